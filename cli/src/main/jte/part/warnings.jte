@param java.util.List<String> warnings
<section id="warnings">
  <h2>Warnings</h2>
  @if(warnings.isEmpty())
    <p>None were raised.</p>
  @else
    <ol class="warnings">
    @for(int k = 0; k < warnings.size(); k++)
      <li id="warning-${k + 1}">${warnings.get(k)}</li>
    @endfor
    </ol>
  @endif
</section>
