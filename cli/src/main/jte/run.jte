@param org.limitset.cli.report.RunReport report
@template.part.page(title = "Joint flood probabilities: " + report.origin().name(), figures = report.figures(), content = @`
<header>
  <h1>Joint flood probabilities</h1>
  <p class="subtitle">${report.origin().name()} · ${report.extent()}</p>
  @template.part.synthetic(origins = java.util.List.of(report.origin()))
  @if(!report.origin().comment().isEmpty())
    <blockquote>${report.origin().comment()}</blockquote>
  @endif
  <nav></nav>
</header>
@template.run.answers(report = report)
@template.part.warnings(warnings = report.warnings())
@template.run.model(report = report)
@template.run.dependence(report = report)
@template.run.stations(report = report)
@template.run.uncertainty(report = report)
<section id="provenance">
  <h2>Provenance</h2>
  @template.part.origin(origin = report.origin())
  @template.part.table(table = report.origin().versions())
</section>
`)
