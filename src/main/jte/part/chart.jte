@import org.w3id.tagung.web.page.Chart
@param Chart chart
<section class="card">
  <header><h2>${chart.title()}</h2>@template.part.provenance(chart.provenance())</header>
  @if(!chart.bars().isEmpty())
    <p class="note">Up to ${String.format(java.util.Locale.ROOT, "%,d", chart.most())} a year</p>
    <svg class="chart" viewBox="0 0 ${chart.width()} ${chart.most()}" preserveAspectRatio="none" role="img" aria-label="${chart.title()}, ${chart.firstYear()} to ${chart.lastYear()}">
      @for(Chart.Bar bar : chart.bars())
        <a href="${bar.href()}" tabindex="-1"><rect x="${bar.year() - chart.firstYear()}" y="${chart.most() - bar.count()}" width="0.86" height="${bar.count()}"><title>${bar.year()}: ${bar.count()}</title></rect></a>
      @endfor
    </svg>
    <div class="axis">@for(int year : chart.ticks())<span>${year}</span>@endfor</div>
  @endif
  @if(!chart.note().isEmpty())<p class="note">${chart.note()}</p>@endif
</section>
