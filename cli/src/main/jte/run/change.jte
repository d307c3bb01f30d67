@param org.limitset.cli.report.RunReport report
<section id="change">
  <h2>Change over time</h2>
  @for(org.limitset.cli.report.Shown shown : report.shown("trend"))
    @template.part.section(shown = shown, heading = "Change over time")
  @endfor
  <div class="plots">
    @template.part.plot(plot = "floods-by-year", title = "Floods by year", caption = @`
      Each year’s largest floods, as a multiple of their stations’ median floods. Without change they scatter about 1, though wet and dry years may come in runs.`)
    @if(report.has("hindcast"))
      @template.part.plot(plot = "hindcast", title = "Early years’ curves against later years", caption = @`
        Without change, the later years pass each level about as often as is due. Stations share their floods, so one wet year can add many.`)
    @endif
  </div>
</section>
