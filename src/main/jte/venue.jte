@import org.w3id.tagung.web.page.*
@param String root
@param VenuePage page
@template.part.layout(root = root, title = page.card().label(), content = @`
  @template.part.title(page.card())
  <p class="lead">@template.part.link(page.all())</p>
  @template.part.chart(page.years())
  <div class="columns">
    <div>
      @for(Panel panel : page.panels())@template.part.panel(panel)@endfor
      @template.part.listing(page.card().listing())
    </div>
    @template.part.facts(page.card())
  </div>
`)
