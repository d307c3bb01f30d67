@import org.limitset.io.internal.results.Words
@import org.limitset.io.internal.text.Keyword
@param org.limitset.cli.report.RunReport report
<section id="answers">
  <h2>Answers</h2>
  @for(org.limitset.cli.report.PlainAnswer answer : report.answers())
    <article class="answer">
      <div>
        <h3>${answer.finding().query().name()}</h3>
        <p>${answer.finding().question()}</p>
        <p class="headline">${answer.headline()}</p>
        <p>${answer.meaning()}</p>
        <p class="aside">${answer.levels()}</p>
        <p class="aside">${answer.finding().note().orElse("")}</p>
        @if(!answer.finding().answer().warnings().isEmpty())
          <p class="doubt">There is reason to doubt this answer: see the <a href="#warnings">warnings</a>.</p>
        @endif
      </div>
      <table>
        <thead><tr><th></th><th class="number">Estimate</th>@if(report.bootstrapped())<th class="number">95% interval</th>@endif</tr></thead>
        <tbody>
        @for(java.util.Map.Entry<String, org.limitset.io.internal.results.Figure> figure : answer.figures().entrySet())
          <tr>
            <td>${figure.getKey()}</td>
            <td class="number">${Words.number(figure.getValue().estimate())}</td>
            @if(report.bootstrapped())
              <td class="number">${Words.number(figure.getValue().lower())} to ${Words.number(figure.getValue().upper())}</td>
            @endif
          </tr>
        @endfor
          <tr><td>Estimator</td><td class="number">${Keyword.of(answer.finding().answer().estimator())}</td>@if(report.bootstrapped())<td></td>@endif</tr>
        @if(answer.check().isPresent())
          <tr><td>Focused check</td><td class="number">${answer.check().orElseThrow()}</td>@if(report.bootstrapped())<td></td>@endif</tr>
        @endif
        </tbody>
      </table>
    </article>
  @endfor
  <p class="aside">${report.note("queries")}</p>
</section>
