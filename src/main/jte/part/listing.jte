@import org.w3id.tagung.web.page.Listing
@param Listing listing
@if(!listing.lines().isEmpty() || listing.findings() > 0)
  <section class="card listing">
    <header>
      <h2>${listing.heading().isEmpty() ? "Source record" : listing.heading()}</h2>
      <span class="note">${listing.findings() == 0 ? "No findings" : listing.findings() == 1 ? "1 finding" : listing.findings() + " findings"}</span>
    </header>
    @for(Listing.Remark remark : listing.general())@template.part.remark(remark)@endfor
    @for(Listing.Line line : listing.lines())
      <div class="${line.remarks().isEmpty() ? "field" : "field marked"}">
        <code>${line.text()}</code>
        @if(!line.remarks().isEmpty())<div>@for(Listing.Remark remark : line.remarks())@template.part.remark(remark)@endfor</div>@endif
      </div>
    @endfor
  </section>
@endif
