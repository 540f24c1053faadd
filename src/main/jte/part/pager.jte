@param org.w3id.tagung.web.page.Pager pager
@if(!pager.position().isEmpty())
  <nav class="pager" aria-label="Pages">
    @if(!pager.previous().isEmpty())<a rel="prev" href="${pager.previous()}">← Previous</a>@endif
    <span>${pager.position()}</span>
    @if(!pager.next().isEmpty())<a rel="next" href="${pager.next()}">Next →</a>@endif
  </nav>
@endif
