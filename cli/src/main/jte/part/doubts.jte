@import org.limitset.cli.report.Caveats
@param java.util.List<Caveats.Caveat> doubts
@if(!doubts.isEmpty())
  <p class="doubt">${doubts.get(0).gist()} (<a href="#warning-${doubts.get(0).number()}">warning ${doubts.get(0).number()}</a>).
  @if(doubts.size() > 1)
    See also warning${doubts.size() > 2 ? "s" : ""}
    @for(int k = 1; k < doubts.size(); k++)<a href="#warning-${doubts.get(k).number()}">${doubts.get(k).number()}</a>${k + 1 < doubts.size() ? ", " : "."}@endfor
  @endif
  </p>
@endif
