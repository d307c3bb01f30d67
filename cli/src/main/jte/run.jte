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
  @if(!report.bootstrapped())
    <p class="aside">All estimates here are uncertain, and have no intervals; <code>--replicates 1000</code> adds them.</p>
  @endif
</header>
@if(!report.answers().isEmpty())
  @template.run.answers(report = report)
@endif
@template.part.warnings(warnings = report.warnings())
@template.run.floods(report = report)
@if(report.mapped())
  @template.run.map(report = report)
@endif
@template.run.model(report = report)
@if(report.joint())
  @template.run.checks(report = report)
  @template.run.dependence(report = report)
@endif
@template.run.stations(report = report)
@template.run.uncertainty(report = report)
<section id="provenance">
  <h2>Provenance</h2>
  @template.part.origin(origin = report.origin())
  <details><summary>Versions</summary>@template.part.table(table = report.origin().versions())</details>
</section>
`)
