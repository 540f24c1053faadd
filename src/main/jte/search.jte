@import org.w3id.tagung.web.page.*
@param String root
@param SearchPage page
@template.part.layout(root = root, title = "Search", searchBox = false, content = @`
  <h1>Search</h1>
  <form action="${root}/search" role="search" class="card">
    @template.part.searchBox(value = page.field("q"))
    <div class="filters">
      <label>Kind <select name="kind">
        <option value="">Any</option>
        <option value="event" selected="${page.field("kind").equals("event")}">Events</option>
        <option value="series" selected="${page.field("kind").equals("series")}">All series</option>
        <option value="series-record" selected="${page.field("kind").equals("series-record")}">Series records</option>
        <option value="inferred" selected="${page.field("kind").equals("inferred")}">Inferred series</option>
      </select></label>
      <label>Year <input name="year" value="${page.field("year")}" placeholder="1990-1999" size="9"></label>
      <label>Place <input name="place" value="${page.field("place")}" placeholder="Leipzig" size="14"></label>
      <label>Country <input name="country" value="${page.field("country")}" placeholder="DE" size="8"></label>
    </div>
  </form>
  <p class="note" role="status">${page.total()} · <a href="${page.json()}">JSON</a></p>
  @if(page.hits().isEmpty())<p>Try fewer words, or take a filter off.</p>@endif
  <ol class="hits">
    @for(SearchPage.Hit hit : page.hits())
      <li>@template.part.link(hit.link()) <span class="badge ${hit.kind()}">${hit.kind().equals("inferred") ? "inferred series" : hit.kind()}</span><br><small>${hit.details()}</small></li>
    @endfor
  </ol>
  @template.part.pager(page.pager())
`)
