@param org.limitset.cli.report.RunReport report
<section id="model">
  <h2>Model</h2>
  @if(report.has("largest-events"))
    <details><summary>The graph as a diagram</summary>@template.run.network()</details>
  @elseif(report.has("graph-edges"))
    @template.run.network()
  @endif
  @for(org.limitset.cli.report.Shown shown : report.shown("fit"))
    @template.part.section(shown = shown, heading = "Model")
  @endfor
</section>
