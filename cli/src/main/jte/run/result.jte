@import org.limitset.cli.report.Shown
@param org.limitset.cli.report.RunReport report
@param String name
!{java.util.List<Shown> parts = report.shown(name);}
<section id="${name}">
  <h2>${report.heading(name)}</h2>
  @for(int k = 0; k < parts.size(); k++)
    @if(parts.get(k).section().detail())
      <details>
        <summary>${parts.get(k).section().title()}</summary>
        @template.part.table(table = parts.get(k).table())
      </details>
    @else
      @template.part.section(shown = parts.get(k), heading = report.heading(name))
      @if(name.equals("designs") && report.hasCurve(report.designAt(k)))
        @template.run.design(report = report, design = report.designAt(k))
      @endif
    @endif
  @endfor
  <p class="aside">${report.note(name)}</p>
  @if(name.equals("return-levels"))
    <div class="choosers">@template.part.chooser(name = "gauged", label = "Station")</div>
    @template.part.plot(plot = "return-level", title = "Flood curve and annual maxima", shape = "wide", caption = @`
      In a good fit the curve runs through the annual maxima. The return periods of the highest few are only rough guesses from their ranks, so they may lie well off it.`)
  @elseif(name.equals("footprints"))
    @template.part.plot(plot = "footprint", title = "How often floods are widespread", shape = "wide", caption = @`
      In a good fit the record follows the model until it rests on one or two events. Flows about as rare as the record is long were fitted to it, so it tends to have fewer above them than expected.`)
  @endif
</section>
