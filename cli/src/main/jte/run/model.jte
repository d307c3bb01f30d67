@param org.limitset.cli.report.RunReport report
<section id="model">
  <h2>Model</h2>
  @if(report.joint() && !report.mapped())
    @template.run.network()
  @endif
  <dl>
  @for(java.util.Map.Entry<String, String> step : report.steps().entrySet())
    <dt>${step.getKey()}</dt><dd>${step.getValue()}</dd>
  @endfor
  </dl>
  @if(report.joint() && report.mapped())
    <details><summary>The graph as a diagram</summary>@template.run.network()</details>
  @endif
  @template.part.folded(table = report.parameters(), rows = "parameters")
</section>
