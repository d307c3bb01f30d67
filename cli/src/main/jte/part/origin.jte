@param org.limitset.cli.report.Origin origin
<h3>${origin.name()}</h3>
<pre>${origin.studyText()}</pre>
@template.part.table(table = origin.inputs(), kind = "hashes")
