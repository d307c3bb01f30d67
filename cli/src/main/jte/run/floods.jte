@import org.limitset.cli.report.FloodRows
@import org.limitset.engine.result.Footprint
@import org.limitset.engine.result.ScenarioSummary
@import org.limitset.io.internal.results.Words
@param org.limitset.cli.report.RunReport report
!{org.limitset.io.internal.results.Outcome outcome = report.outcome();}
!{org.limitset.io.internal.results.Floods floods = outcome.floods();}
@if(!floods.designs().isEmpty())
  <section id="designs">
    <h2>Design floods</h2>
    @for(int d = 0; d < floods.designs().size(); d++)
      <h3>${floods.designs().get(d).design().name()}</h3>
      <p>The most likely of the ${FloodRows.request(floods.designs().get(d).design())}.${report.intervals()}</p>
      @template.part.table(table = FloodRows.mostLikely(floods, d), kind = "narrow")
      @if(!floods.designs().get(d).curve().isEmpty())
        <div class="plots" data-design="${floods.designs().get(d).design().name()}">
          @template.part.plot(plot = "design", title = "Pairs of flows that are equally rare", shape = "square", caption = @`
            Every point of the curve is as rare. Design for the one that is worst for the structure; the most likely is only the commonest.
            ${report.bootstrapped() ? "The band is the 95% interval." : ""}`)
          @if(report.hasLimitSet(floods.designs().get(d).design().stations()))
            @template.part.plot(plot = "design-limit-set", title = "The same, beside the limit set", shape = "square", caption = @`
              On this scale the limit set outlines a record of this length. The further the curve lies outside it, the further the model extrapolates.`)
          @endif
        </div>
        @template.part.folded(table = FloodRows.curve(floods, d), rows = "points of the curve")
      @endif
    @endfor
  </section>
@endif
@if(!floods.levels().isEmpty())
  <section id="levels">
    <h2>Return levels</h2>
    <p>The flow that each station exceeds once in so many years.${report.intervals()}</p>
    @template.part.folded(table = FloodRows.levels(floods, outcome.stationsAskedAbout()), rows = "stations", preview = true)
    <div class="choosers">@template.part.chooser(name = "gauged", label = "Station")</div>
    @template.part.plot(plot = "return-level", title = "Return levels and annual maxima", shape = "wide", caption = @`
      In a good fit the curve runs through the annual maxima. The return periods of the highest few are only rough guesses from their ranks, so they may lie well off it.`)
    @if(!floods.totals().isEmpty())
      <h3>Totals</h3>
      @template.part.folded(table = FloodRows.totals(floods), rows = "totals", preview = true)
      <p class="aside">${Words.aboutTotals(outcome.model()).orElse("")}</p>
    @endif
  </section>
@endif
@if(!outcome.scenarios().isEmpty())
  <section id="scenarios">
    <h2>Scenarios</h2>
    @for(ScenarioSummary summary : outcome.scenarios())
      <h3>${summary.scenario().name()}</h3>
      <p>What each station does given ${FloodRows.condition(summary, outcome.model().events())}. The ranges show how such events differ, not how uncertain the fit is.</p>
      @template.part.folded(table = FloodRows.scenario(summary, floods.units()), rows = "stations", preview = true)
    @endfor
  </section>
@endif
@if(!outcome.footprints().isEmpty())
  <section id="footprints">
    <h2>Footprints</h2>
    <div class="plots">
      @for(Footprint footprint : outcome.footprints())
        <div>
          <h3>Stations above their ${Words.exact(footprint.years())}-year flows in one event</h3>
          <p>${FloodRows.anywhere(footprint)}</p>
          @template.part.table(table = FloodRows.footprint(footprint))
        </div>
      @endfor
    </div>
    @template.part.plot(plot = "footprint", title = "How often floods are widespread", shape = "wide", caption = @`
      In a good fit the record follows the model until it rests on one or two events. Flows about as rare as the record is long were fitted to it, so it tends to have fewer above them than expected.`)
  </section>
@endif
