@param org.limitset.cli.report.Origin origin
<h3>${origin.name()}</h3>
@if(origin.studyText().lines().count() > 60)
  <details><summary>The study</summary><pre>${origin.studyText()}</pre></details>
@else
  <pre>${origin.studyText()}</pre>
@endif
@template.part.table(table = origin.inputs(), kind = "hashes")
