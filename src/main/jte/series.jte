@import org.w3id.tagung.web.page.*
@param String root
@param SeriesPage page
@template.part.layout(root = root, title = page.card().label(), head = @`
  <script defer src="${root}/assets/cytoscape.js"></script>
  <script defer src="${root}/assets/graph.js"></script>
`, content = @`
  @template.part.title(page.card())
  <p class="lead">${page.summary()}</p>
  @if(page.inferred())<p class="note">The data has no record for this series. Tagung groups these events because of their names, numbers and years.</p>@endif
  @if(!page.timeline().isEmpty())
    <section class="card">
      <header><h2>Timeline</h2><span class="note">Missing numbers: @template.part.provenance(page.gaps())</span></header>
      <ol class="timeline">
        @for(SeriesPage.Step step : page.timeline())
          <li class="${step.kind().label()}">
            @if(step.link().href().isEmpty())
              <span><b>${step.year()}</b><span>${step.number()}</span><small>${step.places()}</small></span>
            @else
              <a href="${step.link().href()}" title="${step.link().text()}"><b>${step.year()}</b><span>${step.number()}</span><small>${step.places()}</small></a>
            @endif
          </li>
        @endfor
      </ol>
      <p class="legend"><span class="stated">stated by its record</span><span class="suggested">suggested by Tagung</span><span class="gap">no record known</span></p>
      @template.part.pager(page.pager())
    </section>
  @endif
  <div class="columns">
    <div>
      <section class="card">
        <header><h2>Editions and lineage</h2><span class="note" id="graph-status">Drag a node, or click to open it</span></header>
        <div id="graph" data-graph="${page.graph()}" role="img" aria-label="Graph of the editions and related series that the tables list"></div>
      </section>
      @if(!page.timeline().isEmpty())
        <section class="card">
          <header><h2>Editions</h2>@template.part.provenance(page.editions())</header>
          <table>
            <thead><tr><th scope="col">Edition</th><th scope="col">Membership</th></tr></thead>
            <tbody>
            @for(SeriesPage.Step step : page.editionSteps())
              <tr><td>@template.part.link(step.link())</td><td><span class="badge ${step.kind().label()}">${step.kind().label()}</span> <small>${step.evidence()}</small></td></tr>
            @endfor
            </tbody>
          </table>
        </section>
      @endif
      @for(Panel panel : page.panels())@template.part.panel(panel)@endfor
      @template.part.listing(page.card().listing())
    </div>
    @template.part.facts(page.card())
  </div>
`)
