@param java.util.List<org.limitset.cli.report.Origin> origins
!{java.util.List<String> files = origins.stream().flatMap(origin -> origin.callingThemselvesSynthetic().stream()).distinct().toList();}
@if(!files.isEmpty())
  <p class="notice" id="synthetic"><strong>Synthetic data.</strong> The inputs call themselves synthetic (${String.join(", ", files.subList(0, Math.min(4, files.size())))}${files.size() > 4 ? " and more" : ""}).</p>
@endif
