"use strict";
// Draws a series: its lineage in a row on top, and its editions winding below in their order.
(() => {
  const container = document.getElementById("graph");
  const status = document.getElementById("graph-status");
  const hint = status.textContent;
  const { nodes, edges } = JSON.parse(container.dataset.graph);
  const colour = (name) => getComputedStyle(container).getPropertyValue("--" + name).trim();
  const isEdition = (node) => node.kind === "stated" || node.kind === "suggested";
  const editions = nodes.filter(isEdition);
  const lineage = nodes.filter((node) => !isEdition(node));
  const perRow = Math.max(1, Math.min(editions.length, Math.floor(container.clientWidth / 68)));
  container.style.height = Math.min(640, 150 + 62 * Math.ceil(editions.length / perRow)) + "px";

  // Each predecessor moves one place before its successor; a circle stops at the last round.
  const rank = new Map(lineage.map((node) => [node.id, 0]));
  const successions = edges.filter((edge) => edge.kind === "successor");
  lineage.forEach(() => successions.forEach((edge) =>
    rank.set(edge.target, Math.max(rank.get(edge.target), rank.get(edge.source) + 1))));
  const own = lineage[0];
  lineage.sort((a, b) => rank.get(a.id) - rank.get(b.id));

  const position = (node) => {
    if (!isEdition(node)) return { x: 210 * (lineage.indexOf(node) - lineage.indexOf(own)), y: 0 };
    const at = editions.indexOf(node);
    const row = Math.floor(at / perRow);
    const column = row % 2 ? perRow - 1 - (at % perRow) : at % perRow;
    return { x: 68 * (column - (perRow - 1) / 2), y: 95 + 62 * row };
  };

  const graph = cytoscape({
    container,
    elements: [...nodes.map((data) => ({ data, position: position(data) })), ...edges.map((data) => ({ data }))],
    layout: { name: "preset", padding: 14 },
    maxZoom: 1.15,
    userZoomingEnabled: false,
    style: [
      { selector: "node", style: { label: "data(caption)", "text-valign": "center", "font-size": 12, width: 42, height: 42,
          color: colour("card"), "background-color": colour("accent") } },
      { selector: "node[kind='series'], node[kind='inferred']", style: { shape: "round-rectangle", width: 170, height: 48,
          "text-wrap": "wrap", "text-max-width": 160 } },
      { selector: "node[kind='suggested'], node[kind='inferred']", style: { color: colour("ink"), "background-color": colour("card"),
          "border-width": 2, "border-style": "dashed", "border-color": colour("guess") } },
      { selector: "edge", style: { width: 1, "line-color": colour("line"), "curve-style": "straight" } },
      { selector: "edge[kind='suggested']", style: { "line-style": "dashed" } },
      { selector: "edge[kind='next'], edge[kind='successor']", style: { width: 1.5, "line-color": colour("soft"),
          "target-arrow-shape": "triangle", "target-arrow-color": colour("soft") } },
    ],
  });
  graph.on("tap", "node", (event) => event.target.data("href") && location.assign(event.target.data("href")));
  graph.on("mouseover", "node", (event) => (status.textContent = event.target.data("label")));
  graph.on("mouseout", "node", () => (status.textContent = hint));
})();
