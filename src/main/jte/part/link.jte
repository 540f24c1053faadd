@param org.w3id.tagung.web.page.Link link
@if(link.href().isEmpty())${link.text()}@else<a href="${link.href()}">${link.text()}</a>@endif
