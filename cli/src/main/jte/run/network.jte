@template.part.plot(plot = "network", title = "The network and its fitted dependence", shape = "wide", caption = @`
  Lines are the edges of the graph, which is not a map, and filled stations are those that the study asks about.
  χ is the chance that one end of an edge is among its top 2% of events when the other is. Neighbours on one river should be near 1.`)
