@param org.w3id.tagung.web.page.Provenance of
<span class="provenance"><a href="${of.query()}">Query</a> <a href="${of.csv()}" download>CSV</a></span>
