@import org.limitset.cli.report.Caveats
@param java.util.List<Caveats.Caveat> doubts
@param boolean repeated = false
@if(repeated)
  <p class="doubt">See @for(int k = 0; k < doubts.size(); k++)<a href="#warning-${doubts.get(k).number()}">warning ${doubts.get(k).number()}</a>${k + 1 < doubts.size() ? ", " : "."}@endfor</p>
@elseif(!doubts.isEmpty())
  <p class="doubt">${doubts.get(0).gist()} (<a href="#warning-${doubts.get(0).number()}">warning ${doubts.get(0).number()}</a>).
  @if(doubts.size() > 1)
    See also warning${doubts.size() > 2 ? "s" : ""}
    @for(int k = 1; k < doubts.size(); k++)<a href="#warning-${doubts.get(k).number()}">${doubts.get(k).number()}</a>${k + 1 < doubts.size() ? ", " : "."}@endfor
  @endif
  </p>
@endif
