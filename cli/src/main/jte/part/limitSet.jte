@template.part.plot(plot = "limit-set", title = "Limit set", shape = "square", caption = @`
  The limit set is the shape that the n events would fill as n grows. One that reaches the corner (1, 1) lets both stations be extreme at once.`)
