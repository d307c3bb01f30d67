@param org.limitset.cli.report.TextTable table
@param String kind = ""
<div class="table ${kind}">
<table>
  <thead><tr>
  @for(int c = 0; c < table.headings().size(); c++)
    <th class="${table.numeric(c) ? "number" : null}">${table.headings().get(c)}</th>
  @endfor
  </tr></thead>
  <tbody>
  @for(java.util.List<String> row : table.rows())
    <tr>@for(int c = 0; c < row.size(); c++)<td class="${table.numeric(c) ? "number" : null}">${row.get(c)}</td>@endfor</tr>
  @endfor
  </tbody>
</table>
</div>
