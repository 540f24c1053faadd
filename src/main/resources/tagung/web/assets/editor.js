"use strict";
// Puts YASGUI in place of the plain form, without the parts of it that call other servers.
(() => {
  const editor = document.getElementById("editor");
  const form = editor.querySelector("form");
  const query = form.elements.query.value;
  Yasgui.Yasqe.defaults.autocompleters = ["variables"];
  Yasgui.Yasqe.defaults.value = query;
  editor.replaceChildren();
  const yasgui = new Yasgui(editor, {
    requestConfig: { endpoint: form.action, method: "POST" },
    copyEndpointOnNewTab: true,
    populateFromUrl: true,
  });
  // An example opens in a tab of its own, so that it never overwrites what the user has written.
  if (form.dataset.name) {
    const tab = yasgui.getTab().getQuery() === query ? yasgui.getTab() : yasgui.addTab(true);
    tab.setName(form.dataset.name);
    tab.setQuery(query);
  }
})();
