@param org.limitset.cli.report.TextTable table
@param boolean preview = false
@if(table.isLong())
  @if(preview)
    @template.part.table(table = table.start())
    <p class="aside printed">These are the first of ${table.rows().size()} rows; the run’s CSV files have all.</p>
  @endif
  <details>
    <summary>All ${table.rows().size()} rows</summary>
    @template.part.table(table = table)
  </details>
@elseif(!table.rows().isEmpty())
  @template.part.table(table = table)
@endif
