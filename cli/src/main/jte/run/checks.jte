@param org.limitset.cli.report.RunReport report
<section id="fit">
@if(report.radial())
  <h2>Radial fit</h2>
  <p>An event’s radius is the sum of its stations’ values on exponential margins. These plots test the truncated gamma distribution
    of the radii beyond the threshold, in the fit to the whole network. Bands are pointwise, at 95%.</p>
  <div class="plots three">
    @template.part.plot(plot = "pp", title = "PP plot", caption = @`A good fit follows the diagonal.`)
    @template.part.ppDifference()
    @template.part.plot(plot = "qq", title = "Exponential QQ plot", caption = @`
      A good fit stays inside the band. Points above it, at the top, are floods larger than the model expects.`)
  </div>
@else
  <h2>Checks</h2>
  <p>The model that gave the answers, against the events. A station is in flood when it is above its quantile u. Bands are pointwise, at 95%.</p>
  <div class="plots">
    <div>
      <div class="choosers">@template.part.chooser(name = "edge", label = "Edge, worst first")</div>
      @template.part.plot(plot = "edge-fit", title = "Floods at both ends of an edge", caption = @`
        A good fit stays inside the band. A slope means that the gauge loses dependence at the wrong pace.`)
    </div>
    <div>
      <div class="choosers">@template.part.chooser(name = "chi-level", label = "u")</div>
      @template.part.plot(plot = "pair-chi", title = "Modelled and observed χ of pairs", caption = @`
        χ is the chance that one station is in flood if the other is. A good fit scatters about the diagonal, for distant pairs too.`)
    </div>
    <div>
      <div class="choosers">@template.part.chooser(name = "flood-level", label = "u")</div>
      @template.part.plot(plot = "stations-in-flood", title = "Stations in flood at once", caption = @`
        A good fit stays inside the band. Events above it, on the right, are floods more widespread than the model expects.`)
    </div>
    <div class="unchosen">
      @template.part.plot(plot = "qq", title = "Each event’s rarest flow", caption = @`
        An exponential QQ plot of the events beyond the threshold. Points above the band, at the top, are floods larger than the model expects.
        With many stations they fall below it, since pooled margins allow for floods beyond those that they were fitted to.`)
    </div>
  </div>
@endif
</section>
