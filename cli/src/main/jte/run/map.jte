@param org.limitset.cli.report.RunReport report
<section id="map">
  <h2>Map</h2>
  <div class="choosers">
    @template.part.chooser(name = "layer", label = "Show")
    @template.part.chooser(name = "view", label = "for")
  </div>
  @template.part.plot(plot = "map", title = "The stations", shape = "wide", caption = @`
    Places are from ${report.origin().locations()}. Lines are the edges of the graph, not the rivers’ courses.`)
</section>
