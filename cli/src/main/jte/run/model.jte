@param org.limitset.cli.report.RunReport report
<section id="model">
  <h2>Model</h2>
  @template.part.plot(plot = "network", title = "The network and its fitted dependence", shape = "wide", caption = @`
    Lines are the edges of the graph, which is not a map, and filled stations are named in a query. The coefficient of tail dependence η runs
    from 0.5, for independence, to 1, for stations that can be extreme together. Neighbours on one river should be near 1.`)
  <dl>
  @for(java.util.Map.Entry<String, String> step : report.steps().entrySet())
    <dt>${step.getKey()}</dt><dd>${step.getValue()}</dd>
  @endfor
  </dl>
  <h3>Parameters</h3>
  @template.part.table(table = report.parameters())
</section>
