@param String root
@param org.w3id.tagung.web.page.ErrorPage page
@template.part.layout(root = root, title = page.title(), content = @`
  <p class="kicker">Status ${page.status()}</p>
  <h1>${page.title()}</h1>
  <p class="lead">${page.sentence()}</p>
`)
