@param org.limitset.cli.report.RunReport report
@param org.limitset.engine.study.Design design
<div class="plots" data-design="${design.name()}">
  @template.part.plot(plot = "design", title = "Pairs of flows that are equally rare", shape = "square", caption = @`
    Every point of the curve is as rare. Design for the one that is worst for the structure; the most likely is only the commonest.
    ${report.bootstrapped() ? "The band is the 95% interval." : ""}`)
  @if(report.hasLimitSet(design.stations()))
    @template.part.plot(plot = "design-limit-set", title = "The same, beside the limit set", shape = "square", caption = @`
      The further the curve lies outside the events, the further the model extrapolates.`)
  @endif
</div>
