@import org.limitset.cli.report.Caveats
@import org.limitset.cli.report.Overview
@import org.limitset.cli.report.Page
@import org.limitset.io.internal.results.Finding
@param Overview overview
@param int warnings
!{java.util.Set<Caveats.Caveat> told = new java.util.HashSet<>();}
<section id="summary">
  <h2>Summary</h2>
  @for(Finding line : overview.findings())
  !{java.util.List<Caveats.Caveat> doubts = overview.doubts(line);}
    <article class="finding">
      <div>
        <h3>${line.title()}</h3>
        <p>${Page.typeset(line.subject())}</p>
      </div>
      <div>
        <div class="values">
        @for(Finding.Value value : line.figures())
          <p class="value">@if(!value.station().isEmpty())<span>${overview.label(value.station())}</span> @endif<span><strong class="headline">${Page.typeset(value.figure())}</strong> ${value.rest()}</span></p>
        @endfor
        </div>
        <p>${line.meaning()}</p>
        @template.part.doubts(doubts = doubts, repeated = !doubts.isEmpty() && !told.add(doubts.get(0)))
      </div>
    </article>
  @endfor
  <p class="aside">${overview.omitted()}</p>
  <h3>What to keep in mind</h3>
  <ul>
    @for(String limit : overview.limits())
      <li>${limit}</li>
    @endfor
    @for(Caveats.Caveat caveat : overview.warnings())
      <li>${caveat.gist()} (<a href="#warning-${caveat.number()}">warning ${caveat.number()}</a>).</li>
    @endfor
    @if(warnings > overview.warnings().size())
      <li>There are ${warnings - overview.warnings().size()} more <a href="#warnings">warnings</a>.</li>
    @endif
  </ul>
</section>
