@param org.limitset.cli.report.RunReport report
<section id="threshold">
  <h2>Threshold</h2>
  <p>The threshold and the gauges, fitted again with the threshold at other quantile levels τ.</p>
  @for(String remark : report.sweepRemarks())
    <p class="aside">${remark}</p>
  @endfor
  @template.part.sweep(queries = !report.answers().isEmpty(), focused = report.focused())
</section>
@if(report.bootstrapped())
  <section id="bootstrap">
    <h2>Bootstrap</h2>
    <div class="plots">
      <div>
        <div class="choosers">@template.part.chooser(name = "parameter", label = "Parameter")</div>
        @template.part.plot(plot = "parameter-draws", title = "Replicates of a parameter", caption = @`
          A good fit has one peak, near the estimate. Two peaks mean that a few events, or two maxima of the likelihood, decide it.`)
      </div>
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
