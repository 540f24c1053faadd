"use strict";
addEventListener("DOMContentLoaded", () => {
  const PAGE = 100;
  const [filter, rows, more, status, template] =
    ["filter", "rows", "more", "status", "row"].map((id) => document.getElementById(id));
  const { text, severity, rule } = filter.elements;
  const blocks = document.querySelectorAll("script[data-keys]");
  const bars = document.querySelectorAll(".bar");
  let search;

  async function unpack(block) {
    const binary = atob(block.textContent);
    const bytes = new Uint8Array(binary.length);
    for (let i = 0; i < bytes.length; i++) bytes[i] = binary.charCodeAt(i);
    return new Response(new Blob([bytes]).stream().pipeThrough(new DecompressionStream("gzip"))).json();
  }

  // Yields null after each block, so that a search which was overtaken can stop.
  async function* matches(keys, words) {
    for (const block of blocks) {
      const present = block.dataset.keys.split(" ");
      if (!keys.every((key) => !key || present.includes(key))) continue;
      for (const cells of await unpack(block)) {
        if (!keys.every((key, i) => !key || cells[i] === key)) continue;
        const all = words.length ? cells.join(" ").toLowerCase() : "";
        if (words.every((word) => all.includes(word))) yield cells;
      }
      yield null;
    }
  }

  function row(cells) {
    const copy = template.content.cloneNode(true);
    copy.querySelectorAll("td > :not(br)").forEach((slot, i) => (slot.textContent = cells[i]));
    copy.querySelector(".severity").classList.add(cells[0]);
    return copy;
  }

  async function showMore() {
    const mine = search;
    const goal = rows.children.length + PAGE;
    more.hidden = true;
    status.value = status.dataset.searching + "…";
    while (rows.children.length < goal) {
      const next = await mine.next();
      if (mine !== search) return;
      if (next.done) break;
      if (next.value) rows.append(row(next.value));
    }
    more.hidden = rows.children.length < goal;
    status.value = rows.children.length + " " + status.dataset.shown;
  }

  function restart() {
    search = matches([severity.value, rule.value], text.value.toLowerCase().split(/\s+/).filter(Boolean));
    bars.forEach((bar) => bar.setAttribute("aria-pressed", bar.dataset.rule === rule.value));
    rows.replaceChildren();
    showMore();
  }

  for (const bar of bars) {
    rule.add(new Option(bar.dataset.rule));
    bar.addEventListener("click", () => {
      rule.value = rule.value === bar.dataset.rule ? "" : bar.dataset.rule;
      restart();
    });
  }
  filter.addEventListener("input", restart);
  filter.addEventListener("submit", (event) => event.preventDefault());
  more.addEventListener("click", showMore);
  restart();
});
