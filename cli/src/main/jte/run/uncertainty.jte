@param org.limitset.cli.report.RunReport report
@if(report.joint() && report.has("across-tau"))
  <section id="threshold">
    <h2>Threshold</h2>
    <p>How the fit changes with the quantile level τ of the threshold.</p>
    @for(String remark : report.sweepRemarks())
      <p class="aside">${remark}</p>
    @endfor
    @if(report.swept())
      @template.part.sweep(queries = !report.answers().isEmpty(), note = report.note("across-tau"))
    @endif
  </section>
@endif
@if(report.bootstrapped() && (report.hasParameterDraws() || !report.answers().isEmpty()))
  <section id="bootstrap">
    <h2>Bootstrap</h2>
    <div class="plots">
      @if(report.hasParameterDraws())
      <div>
        <div class="choosers">@template.part.chooser(name = "parameter", label = "Parameter")</div>
        @template.part.plot(plot = "parameter-draws", title = "Replicates of a parameter", caption = @`
          A good fit has one peak, near the estimate. Two peaks mean that a few events, or two maxima of the likelihood, decide it.`)
      </div>
      @endif
      @if(!report.answers().isEmpty())
        <div>
          <div class="choosers">@template.part.chooser(name = "query", label = "Query")</div>
          @template.part.plot(plot = "answer-draws", title = "Replicates of an answer", caption = @`
            A good answer lies near the middle of its replicates. A long tail to the left usually comes from a level near the end of a station’s fitted tail.`)
        </div>
      @endif
    </div>
  </section>
@endif
