@import java.util.Map
@import org.limitset.cli.report.Page
@param org.limitset.cli.report.Shown shown
@param String heading
!{org.limitset.io.internal.results.Section section = shown.section();}
<article class="${section.headline().isEmpty() ? "part" : "answer"}">
  <div>
    @if(!section.title().isEmpty() && !heading.startsWith(section.title()))
      <h3>${section.title()}</h3>
    @endif
    <p>${Page.typeset(section.sentence())}</p>
    @for(int k = 0; k < section.headline().size(); k++)
      <p class="${k == 0 ? "headline" : null}">${section.headline().get(k)}</p>
    @endfor
    @template.part.doubts(doubts = shown.doubts())
  </div>
  @if(!section.facts().isEmpty())
    <dl>
    @for(Map.Entry<String, String> fact : section.facts().entrySet())
      <dt>${fact.getKey()}</dt><dd>${Page.typeset(fact.getValue())}</dd>
    @endfor
    </dl>
  @endif
  <p class="unit">${Page.typeset(shown.unit())}</p>
  @template.part.folded(table = shown.table(), preview = !section.detail())
  @for(String note : section.notes())
    <p class="aside">${note}</p>
  @endfor
</article>
