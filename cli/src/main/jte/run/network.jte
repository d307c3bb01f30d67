@template.part.plot(plot = "network", title = "The network and its fitted dependence", shape = "wide", caption = @`
  Lines are the edges of the graph, which is not a map, and filled stations are those that the study asks about. The coefficient of tail dependence η runs
  from 0.5, for independence, to 1, for stations that can be extreme together. Neighbours on one river should be near 1.`)
