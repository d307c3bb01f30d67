@param org.limitset.cli.report.RunReport report
<section id="fit">
  <h2>Checks</h2>
  <p>The model that gave the answers, against the events. Bands are pointwise, at 95%.</p>
  <div class="plots">
    @if(report.has("edge-fit"))
      <div class="whole">
        <div class="choosers">@template.part.chooser(name = "edge", label = "Edge, worst first")</div>
        @template.part.plot(plot = "edge-fit", title = "Floods at both ends of an edge", shape = "low", caption = @`
          Events in which both stations are above their quantile u. A good fit stays inside the band. A slope means that the gauge loses dependence at the wrong pace.`)
      </div>
    @endif
    @if(report.has("stations-in-flood"))
      <div>
        <div class="choosers">@template.part.chooser(name = "flood-level", label = "A flood is a station’s")</div>
        @template.part.plot(plot = "stations-in-flood", title = "Stations in flood at once", caption = @`
          A good fit stays inside the band. Events above it, on the right, are floods more widespread than the model expects.`)
      </div>
    @endif
    @if(report.has("pair-chi"))
      @template.part.plot(plot = "pair-chi", title = "Modelled and observed χ of pairs", caption = @`
        χ is the chance that one station is among its top 5% of events if the other is. A good fit scatters about the diagonal, for distant pairs too.`)
    @endif
  </div>
  @if(report.has("radial-fit"))
  <h3>Events beyond the threshold</h3>
  <p>${report.note("radial-fit")}</p>
  <div class="plots three">
    @template.part.plot(plot = "pp", title = "PP plot", caption = @`A good fit follows the diagonal.`)
    @template.part.ppDifference()
    @template.part.plot(plot = "qq", title = "Exponential QQ plot", caption = @`
      A good fit stays inside the band. Points above it, at the top, are floods larger than the model expects.`)
  </div>
  @endif
  @if(!report.swept())
    <p class="aside">${String.join(" ", report.sweepRemarks())}</p>
  @endif
</section>
