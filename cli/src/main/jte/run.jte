@param org.limitset.cli.report.RunReport report
@template.part.page(title = report.title(), figures = report.figures(), content = @`
<header>
  <h1>${report.title()}</h1>
  <p class="subtitle">${report.extent()}</p>
  @template.part.synthetic(origins = java.util.List.of(report.origin()))
  @if(!report.origin().comment().isEmpty())
    <blockquote>${report.origin().comment()}</blockquote>
  @endif
  <nav></nav>
</header>
@template.run.summary(overview = report.overview(), warnings = report.caveats().all().size())
@for(String result : report.results())
  @template.run.result(report = report, name = result)
@endfor
@if(report.has("floods-by-year"))
  @template.run.change(report = report)
@endif
@if(report.has("largest-events"))
  @template.run.map(report = report)
@endif
@template.part.warnings(warnings = report.caveats().all().stream().map(org.limitset.cli.report.Caveats.Caveat::text).toList())
@template.run.model(report = report)
@if(report.has("graph-edges"))
  @template.run.checks(report = report)
  @template.run.dependence(report = report)
@endif
@template.run.stations(report = report)
@template.run.uncertainty(report = report)
<section id="provenance">
  <h2>Provenance</h2>
  @template.part.origin(origin = report.origin())
  <p class="aside">Random numbers follow from the seed ${report.seed()}.</p>
  <details><summary>Versions</summary>@template.part.table(table = report.origin().versions())</details>
</section>
`)
