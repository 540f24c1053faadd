@param String root
@param String title
@param boolean searchBox = true
@param gg.jte.Content head = null
@param gg.jte.Content content
<!doctype html>
<html lang="en">
<head>
  <meta charset="utf-8">
  <meta name="viewport" content="width=device-width, initial-scale=1">
  <title>${title} · Tagung</title>
  <link rel="icon" href="${root}/assets/icon.svg">
  ${head}
  <link rel="stylesheet" href="${root}/assets/tagung.css">
  <script defer src="${root}/assets/suggest.js"></script>
</head>
<body>
<a class="skip" href="#content">Skip to the content</a>
<header class="top">
  <a class="brand" href="${root}/"><img src="${root}/assets/icon.svg" alt="" width="28" height="28">Tagung</a>
  @if(searchBox)
    <form action="${root}/search" role="search">@template.part.searchBox(value = "")</form>
  @endif
  <nav aria-label="Site">
    <a href="${root}/search">Browse</a>
    <a href="${root}/queries">Queries</a>
    <a href="${root}/sparql">SPARQL</a>
    <a href="${root}/quality">Quality</a>
    <a href="${root}/validate">Validate</a>
  </nav>
</header>
<main id="content">${content}</main>
<footer>
  <span>GND data: Deutsche Nationalbibliothek and the GND network, CC0.</span>
  <a href="${root}/.well-known/void">Dataset</a>
  <a href="${root}/ontology">Vocabulary</a>
  <a href="${root}/shapes">Shapes</a>
  <a href="${root}/openapi.json">API</a>
  <a href="${root}/reconcile">Reconciliation</a>
</footer>
</body>
</html>
