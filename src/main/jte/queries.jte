@import org.w3id.tagung.query.StoredQuery
@import org.w3id.tagung.web.page.*
@param String root
@param QueriesPage page
@template.part.layout(root = root, title = page.title(), content = @`
  <h1>${page.title()}</h1>
  <div class="starts">
    @for(StoredQuery query : page.queries())
      <form class="card" action="${root}/queries/${query.name()}">
        @if(page.answer().isEmpty())<h2>${query.title()}</h2>@endif
        <p class="note">${query.description()}</p>
        <div class="filters">
          @for(StoredQuery.Parameter parameter : query.parameters())
            <label>${parameter.name()} <input name="${parameter.name()}" value="${page.value(query, parameter.name())}" required="${parameter.required()}" title="${parameter.description()}" size="${parameter.name().matches("from|to") ? 8 : 22}"></label>
          @endfor
          <button>Run</button>
        </div>
      </form>
    @endfor
  </div>
  @for(Panel panel : page.answer())@template.part.panel(panel)@endfor
`)
