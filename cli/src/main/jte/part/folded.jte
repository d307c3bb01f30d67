@param org.limitset.cli.report.TextTable table
@param String rows
@param boolean preview = false
@if(table.isLong())
  @if(preview)
    @template.part.table(table = table.start())
  @endif
  <details>
    <summary>All ${table.rows().size()} ${rows}</summary>
    @template.part.table(table = table)
  </details>
@elseif(!table.rows().isEmpty())
  @template.part.table(table = table)
@endif
