@template.part.plot(plot = "limit-set", title = "Limit set", shape = "square", caption = @`
  The curve is where the pair’s gauge equals 1. In a good fit it follows the outer edge of the events, with only a few beyond it.
  A curve that reaches the corner (1, 1) lets both stations be extreme at once.`)
