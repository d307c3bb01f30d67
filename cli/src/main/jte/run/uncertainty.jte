@param org.limitset.cli.report.RunReport report
@if(report.has("graph-edges") && report.swept())
  <section id="threshold">
    <h2>Threshold</h2>
    <p>How the fit changes with the quantile level τ of the threshold.</p>
    @template.part.sweep(queries = report.has("queries"), note = report.note("across-tau"))
    <p class="aside">${String.join(" ", report.sweepRemarks())}</p>
  </section>
@endif
@if(report.hasDraws("fit") || report.hasDraws("queries"))
  <section id="bootstrap">
    <h2>Bootstrap</h2>
    <div class="plots">
      @if(report.hasDraws("fit"))
      <div>
        <div class="choosers">@template.part.chooser(name = "parameter", label = "Parameter")</div>
        @template.part.plot(plot = "parameter-draws", title = "Replicates of a parameter", caption = @`
          A good fit has one peak, near the estimate. Two peaks mean that a few events, or two maxima of the likelihood, decide it.`)
      </div>
      @endif
      @if(report.hasDraws("queries"))
        <div>
          <div class="choosers">@template.part.chooser(name = "query", label = "Query")</div>
          @template.part.plot(plot = "answer-draws", title = "Replicates of an answer", caption = @`
            A good answer lies near the middle of its replicates. A long tail to the left usually comes from a level near the end of a station’s fitted tail.`)
        </div>
      @endif
    </div>
  </section>
@endif
