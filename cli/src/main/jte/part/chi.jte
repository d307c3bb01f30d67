@param String note
@param gg.jte.Content bands
<p>χ(u) is the chance that all stations of a set are above their u quantile, given that one of them is. ${note}</p>
<div class="choosers">@template.part.chooser(name = "set", label = "Stations")</div>
@template.part.plot(plot = "chi", title = "Tail dependence χ", shape = "wide", caption = @`
  In a good fit the model follows the events’ own curve, which turns ragged and then ends as the data run out. ${bands}`)
