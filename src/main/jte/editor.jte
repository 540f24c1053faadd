@import org.w3id.tagung.web.page.*
@param String root
@param EditorPage page
@template.part.layout(root = root, title = "SPARQL", head = @`
  <link rel="stylesheet" href="${root}/assets/yasgui.css">
  <script defer src="${root}/assets/yasgui.js"></script>
  <script defer src="${root}/assets/editor.js"></script>
`, content = @`
  <h1>SPARQL</h1>
  <details class="card"><summary>Examples</summary><p class="row">@for(Link example : page.examples())@template.part.link(example)@endfor</p></details>
  <div id="editor">
    <form method="post" action="${root}/sparql" data-name="${page.name()}">
      <textarea name="query" rows="20" aria-label="Query">${page.query()}</textarea>
      <button>Run</button>
    </form>
  </div>
`)
