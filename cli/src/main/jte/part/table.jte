@import org.limitset.cli.report.Page
@param org.limitset.cli.report.TextTable table
@param String kind = ""
!{boolean scrolls = table.rows().size() > 40;}
<div class="table ${kind}${scrolls ? " long" : ""}">
<table>
  <thead><tr>
  @for(int c = 0; c < table.headings().size(); c++)
    <th class="${table.numeric(c) ? "number" : null}">${Page.typeset(table.headings().get(c))}</th>
  @endfor
  </tr></thead>
  <tbody>
  @for(java.util.List<String> row : table.rows())
    <tr>@for(int c = 0; c < row.size(); c++)<td class="${table.numeric(c) ? "number" : null}">@template.part.cell(text = Page.typeset(row.get(c)), numeric = table.numeric(c))</td>@endfor</tr>
  @endfor
  </tbody>
</table>
</div>
@if(scrolls)
  <p class="aside scrolls">The table scrolls through its ${table.rows().size()} rows.</p>
@endif
