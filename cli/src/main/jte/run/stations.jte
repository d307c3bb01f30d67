@param org.limitset.cli.report.RunReport report
<section id="stations">
  <h2>Stations</h2>
  <div class="choosers">@template.part.chooser(name = "station", label = "Station")</div>
  <div class="plots">
    @if(report.has("margin-quantiles"))
      @template.part.plot(plot = "margin", title = "QQ plot of the flood curve", caption = @`
        The floods that the curve was fitted to. In a good fit they follow the diagonal and stay inside the pointwise 95% band.`)
    @endif
    @template.part.plot(plot = "autocorrelation", title = "Autocorrelation of events", caption = @`
      Independent events stay inside the 95% band. Wet seasons and long floods raise the first lags.`)
  </div>
  @if(report.has("seasons"))
    @template.part.plot(plot = "seasons", title = "Flow through the year", shape = "wide", caption = @`
      The model treats all events alike. It fits best where the large ones share a season, or have none; <code>events.months</code> keeps one season.`)
  @endif
  @for(org.limitset.cli.report.Shown shown : report.shown("margins"))
    @template.part.section(shown = shown, heading = "")
  @endfor
</section>
