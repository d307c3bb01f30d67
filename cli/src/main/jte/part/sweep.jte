@param boolean queries
@param String note
<div class="plots">
  <div>
    <div class="choosers">@template.part.chooser(name = "estimate", label = "Estimate")</div>
    @template.part.plot(plot = "sweep-estimate", title = "Estimates across τ", caption = @`
      In a good fit the estimate wanders without a trend, more widely at high τ, where few exceedances are left. A large dot marks a study’s own level.`)
  </div>
  @if(queries)
    <div>
      <div class="choosers">@template.part.chooser(name = "answer", label = "Query")</div>
      @template.part.plot(plot = "sweep-answer", title = "Answers across τ", caption = @`
        A sound answer changes little with τ. If it moves by more than its interval, the choice of threshold matters more than the interval shows. ${note}`)
    </div>
  @endif
</div>
