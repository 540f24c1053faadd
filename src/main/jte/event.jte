@import org.w3id.tagung.web.page.*
@param String root
@param EventPage page
@template.part.layout(root = root, title = page.card().label(), content = @`
  @template.part.title(page.card())
  @for(EventPage.Membership membership : page.memberships())
    <nav class="card editions" aria-label="Editions">
      <div>@for(Link previous : membership.previous())<small>Previous edition</small><a rel="prev" href="${previous.href()}">${previous.text()}</a>@endfor</div>
      <div>
        <small>Series <span class="badge ${membership.evidence().isEmpty() ? "stated" : "suggested"}">${membership.evidence().isEmpty() ? "stated" : "suggested"}</span></small>
        <b>@template.part.link(membership.series())</b><small>${membership.evidence()}</small>
      </div>
      <div>@for(Link next : membership.next())<small>Next edition</small><a rel="next" href="${next.href()}">${next.text()}</a>@endfor</div>
    </nav>
  @endfor
  <div class="columns facts-first">
    <div>
      @for(Panel panel : page.panels())@template.part.panel(panel)@endfor
      @template.part.listing(page.card().listing())
    </div>
    @template.part.facts(page.card())
  </div>
`)
