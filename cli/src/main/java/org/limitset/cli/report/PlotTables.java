package org.limitset.cli.report;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import org.limitset.engine.result.Table;
import org.limitset.io.internal.results.Result;
import org.limitset.io.internal.results.Results;
import org.limitset.io.internal.text.Json;

/** The tables that the plots are drawn from, column by column, as tables.js reads them. */
final class PlotTables {
    /** By table, its columns that no plot needs. Other tables are left out whole, unless their result has a plot. */
    private static final Map<String, List<String>> PLOTTED = Map.ofEntries(
            plotted("designs"),
            plotted("scenarios", "unit", "of", "flow", "flow_lower", "flow_upper", "years_lower", "years_upper"),
            plotted("chi"),
            plotted("annual-maxima", "of"),
            plotted("floods-by-year"),
            plotted("hindcast"),
            plotted("return-curves"),
            plotted("graph-edges"),
            plotted("limit-sets"),
            plotted("contours"),
            plotted("radial-fit"),
            plotted("edge-fit"),
            plotted("pair-chi", "station_x", "station_y", "u"),
            plotted("stations-in-flood"),
            plotted("margin-quantiles"),
            plotted("autocorrelation"),
            plotted("seasons", "days", "daily_max", "events", "event_mean", "event_max"),
            plotted("hydrograph"),
            plotted("dependence"),
            plotted("largest-events"),
            plotted("across-tau", "note"));

    private PlotTables() {}

    private static Map.Entry<String, List<String>> plotted(String table, String... without) {
        return Map.entry(table, List.of(without));
    }

    static JsonNode json(List<Table> tables, Results results) {
        Map<String, List<String>> plotted = new HashMap<>(PLOTTED);
        for (Result result : results.byName().values()) {
            result.plot().ifPresent(plot -> result.sheets().forEach(sheet -> plotted.put(sheet.name(), List.of())));
        }
        ObjectNode json = Json.object();
        for (Table table : tables) {
            List<String> without = plotted.get(table.name());
            if (without != null && !table.rows().isEmpty()) {
                ObjectNode columns = json.putObject(table.name());
                table.columns().stream()
                        .filter(name -> !without.contains(name))
                        .forEach(name -> columns.set(
                                name, column(Frame.of(table), table.columns().indexOf(name))));
            }
        }
        return json;
    }

    /** A column of texts lists each once, and then the runs in which they come. A text may be a list of stations. */
    private static JsonNode column(Frame table, int column) {
        if (table.rows().get(0).get(column) instanceof Number) {
            return PlotNumbers.of(table.numbers(column));
        }
        Map<Object, Integer> texts = new LinkedHashMap<>();
        DoubleStream.Builder codes = DoubleStream.builder();
        DoubleStream.Builder repeats = DoubleStream.builder();
        List<List<Object>> rows = table.rows();
        for (int from = 0, to = 1; to <= rows.size(); to++) {
            Object text = rows.get(from).get(column);
            if (to == rows.size() || !text.equals(rows.get(to).get(column))) {
                codes.add(texts.computeIfAbsent(text, first -> texts.size()));
                repeats.add(to - from);
                from = to;
            }
        }
        ObjectNode json = Json.object();
        json.set("codes", PlotNumbers.of(codes.build().toArray()));
        json.set("repeats", PlotNumbers.of(repeats.build().toArray()));
        return json.set(
                "texts",
                Json.array(
                        texts.keySet(),
                        text -> text instanceof List<?> names
                                ? Json.texts(
                                        names.stream().map(Object::toString).toList())
                                : json.textNode(text.toString())));
    }
}
