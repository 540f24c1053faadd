@param org.w3id.tagung.web.page.RecordCard card
<p class="kicker">${card.kind()}</p>
<h1>${card.label()}</h1>
