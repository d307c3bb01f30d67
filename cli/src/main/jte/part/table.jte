@param org.limitset.cli.report.TextTable table
@param String kind = ""
!{boolean scrolls = table.rows().size() > 40;}
<div class="table ${kind}${scrolls ? " long" : ""}">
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
@if(scrolls)
  <p class="aside scrolls">The table scrolls through its ${table.rows().size()} rows.</p>
@endif
