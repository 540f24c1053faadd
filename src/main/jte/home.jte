@import org.w3id.tagung.web.page.*
@param String root
@param HomePage page
@template.part.layout(root = root, title = "GND conferences", searchBox = false, content = @`
  <section class="hero">
    <h1>Conferences, and the series they belong to</h1>
    <p class="lead">Follow a series through its editions and venues, in the records of the Gemeinsame Normdatei.</p>
    <form action="${root}/search" role="search">@template.part.searchBox(value = "")</form>
    <p class="counts">@for(Link count : page.counts())@template.part.link(count)@endfor</p>
  </section>
  @template.part.chart(page.years())
  <div class="columns reversed">
    @template.part.panel(page.venues())
    @template.part.panel(page.series())
  </div>
  <h2>Where to start</h2>
  <div class="starts">
    <a class="card" href="${root}/queries"><b>Ask a question</b>Which editions are missing? What took place at the same time?</a>
    <a class="card" href="${root}/sparql"><b>Write SPARQL</b>The GND ontology as the DNB spells it, with dates you can compare.</a>
    <a class="card" href="${root}/validate"><b>Check a record</b>Paste PICA, MARC or Aleph, and see what the rules say.</a>
  </div>
`)
