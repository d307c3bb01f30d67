@param java.util.List<String> warnings
<section id="warnings">
  <h2>Warnings</h2>
  @if(warnings.isEmpty())
    <p>None were raised.</p>
  @else
    <ul class="warnings">
    @for(String warning : warnings)
      <li>${warning}</li>
    @endfor
    </ul>
  @endif
</section>
