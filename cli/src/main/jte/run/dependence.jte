@param org.limitset.cli.report.RunReport report
<section id="pairs">
  <h2>Pairs</h2>
  <p>The fit to the whole network, seen from two stations at a time.</p>
  @template.part.pair()
  <div class="plots">
    @template.part.limitSet()
    @template.part.plot(plot = "simulated", title = "Simulated and observed events", shape = "square", caption = @`
      Events simulated beyond the threshold should fill the same shape as the large observed ones.`)
    @if(report.matched())
      @template.part.plot(plot = "matched", title = "Matched events and daily flows", caption = @`
        Matching joins peaks that come days apart, so good events lie along the outer edge of the days, and nearer the diagonal. The days are a sample that favours the highest.`)
      @template.part.plot(plot = "hydrograph", title = "The network’s largest event", caption = @`
        Large dots are the flows that make up the event. With a good window, which is shaded and moved by any travel times, each is the crest of its station’s flood.`)
    @endif
  </div>
</section>
@if(report.has("chi"))
  <section id="chi">
    <h2>Tail dependence</h2>
    @template.part.chi(note = report.note("chi"), bands = @`${report.bootstrapped() ? "Bands are 95% bootstrap intervals, and should overlap." : "A bootstrap adds bands."}`)
  </section>
@endif
