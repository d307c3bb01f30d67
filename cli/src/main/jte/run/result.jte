@import org.limitset.cli.report.Shown
@import org.limitset.io.internal.results.Result
@param org.limitset.cli.report.RunReport report
@param String name
!{Result result = report.result(name);}
!{java.util.List<Shown> parts = report.shown(name);}
<section id="${name}">
  <h2>${result.title()}</h2>
  @for(int k = 0; k < parts.size(); k++)
    @if(parts.get(k).section().detail())
      <details>
        <summary>${parts.get(k).section().title()}</summary>
        @template.part.table(table = parts.get(k).table())
      </details>
    @else
      @template.part.section(shown = parts.get(k), heading = result.title())
      @if(name.equals("designs") && report.hasCurve(report.designAt(k)))
        @template.run.design(report = report, design = report.designAt(k))
      @endif
    @endif
  @endfor
  <p class="aside">${report.note(name)}</p>
  @for(Result.Plot plot : result.plot().stream().toList())
    @if(plot.byStation())
      <div class="choosers">@template.part.chooser(name = "gauged", label = "Station")</div>
    @endif
    @template.part.plot(plot = plot.script(), title = plot.title(), shape = "wide", caption = @`${plot.caption()}`)
  @endfor
</section>
