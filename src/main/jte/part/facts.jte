@import org.w3id.tagung.web.page.*
@param RecordCard card
@if(!card.href().isEmpty())
  <aside class="card" aria-label="Facts">
    <dl>
      @for(Fact fact : card.facts())
        <dt>${fact.name()}</dt>
        @for(Link value : fact.values())<dd>@template.part.link(value)</dd>@endfor
      @endfor
      <dt>Linked data</dt>
      <dd class="row"><a href="${card.href()}.ttl">Turtle</a> <a href="${card.href()}.jsonld">JSON-LD</a> <a href="${card.href()}.nt">N-Triples</a> <a href="${card.href()}.rdf">RDF/XML</a></dd>
    </dl>
  </aside>
@endif
