@import org.limitset.cli.report.Candidate
@param org.limitset.cli.report.ComparisonReport report
@template.part.page(title = "Models compared: " + report.names(), figures = report.figures(), content = @`
<header>
  <h1>Models compared</h1>
  <p class="subtitle">${report.names()}</p>
  @template.part.synthetic(origins = report.origins())
  <nav></nav>
</header>
<section id="studies">
  <h2>Studies</h2>
  @template.part.table(table = report.studies())
  @for(String remark : report.comparison().remarks())
    <p>${remark}</p>
  @endfor
  @if(!report.answers().rows().isEmpty())
    <h3>Answers</h3>
    @template.part.table(table = report.answers())
    <p class="aside">These are estimates without intervals, which <code>limitset run</code> gives. ${report.note("queries")}</p>
  @endif
</section>
@template.part.warnings(warnings = report.comparison().warnings())
@if(!report.withMargins().isEmpty())
<section id="margins">
  <h2>Margins</h2>
  <p>${org.limitset.cli.report.ComparisonReport.MARGINS}</p>
  @for(Candidate candidate : report.withMargins())
    <h3>${candidate.name()}</h3>
    @template.part.table(table = candidate.marginRanking())
  @endfor
</section>
@endif
@if(!report.joint().isEmpty())
<section id="pairs">
  <h2>Limit sets and fit</h2>
  @template.part.pair()
  <div class="plots">
    @template.part.limitSet()
    @template.part.ppDifference(shape = "square")
  </div>
</section>
<section id="chi">
  <h2>Tail dependence</h2>
  @template.part.chi(note = report.note("chi"), bands = @``)
</section>
<section id="threshold">
  <h2>Threshold</h2>
  @template.part.sweep(queries = !report.answers().rows().isEmpty(), note = report.note("across-tau"))
  @for(Candidate candidate : report.joint())
    <h3>${candidate.name()}</h3>
    @template.part.table(table = candidate.acrossTau())
    @for(String remark : candidate.sweepRemarks())
      <p class="aside">${remark}</p>
    @endfor
  @endfor
</section>
<section id="families">
  <h2>Gauge families</h2>
  @for(Candidate candidate : report.joint())
    <h3>${candidate.name()}</h3>
    @if(report.firstRankedAlike(candidate).equals(candidate.name()))
      <p>${candidate.note("families")}</p>
      @for(String remark : candidate.familyText().remarks())
        <p>${remark}</p>
      @endfor
      @for(java.util.Map.Entry<String, org.limitset.cli.report.TextTable> ranking : candidate.familyText().tables().entrySet())
        <h4>${ranking.getKey()}</h4>
        @template.part.table(table = ranking.getValue(), kind = ranking.getValue().numeric(ranking.getValue().headings().size() - 1) ? "" : "ranking")
      @endfor
    @else
      <p>The same as for ${report.firstRankedAlike(candidate)}.</p>
    @endif
  @endfor
</section>
@endif
<section id="provenance">
  <h2>Provenance</h2>
  @for(org.limitset.cli.report.Origin origin : report.origins())
    @template.part.origin(origin = origin)
  @endfor
  @template.part.table(table = report.origins().get(0).versions())
</section>
`)
