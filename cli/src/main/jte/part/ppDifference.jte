@param String shape = ""
@template.part.plot(plot = "pp-difference", shape = shape, title = "PP plot, less the diagonal", caption = @`
  A good fit stays near zero and mostly inside the band; a long excursion means that the model has the wrong shape there.`)
