package org.limitset.cli.report;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.limitset.engine.Model;
import org.limitset.engine.result.Table;
import org.limitset.io.internal.results.Outcome;
import org.limitset.io.internal.study.Locations;
import org.limitset.io.internal.text.Json;

/** The figures behind the report's map. */
final class MapPlot {

    private MapPlot() {}

    /** A scenario and an event have a value for each of the model's stations, in their order. */
    static JsonNode json(Outcome outcome, List<Table> tables, List<Locations.Place> places) {
        Model model = outcome.model();
        ObjectNode json = Json.object();
        json.set(
                "places",
                Json.array(
                        places,
                        place -> Json.object()
                                .put("station", place.station())
                                .put("label", place.label())
                                .put("latitude", place.latitude())
                                .put("longitude", place.longitude())));
        json.set(
                "dependence",
                pairs(Frame.named(tables, "dependence"), model.events().stations()));
        json.set(
                "scenarios",
                Json.array(
                        outcome.scenarios(),
                        summary -> Json.object()
                                .put("name", summary.scenario().name())
                                .<ObjectNode>set(
                                        "given",
                                        Json.texts(summary.scenario().given().keySet()))
                                .set(
                                        "years",
                                        PlotNumbers.of(summary.stations().stream()
                                                .mapToDouble(
                                                        range -> range.median().years())
                                                .toArray()))));
        json.put("yearly", !Double.isNaN(model.events().eventsPerYear()));
        return json.set(
                "events",
                Json.array(
                        Frame.named(tables, "largest-events").groups("source", "rank"),
                        event -> event.json("exponential", "years")
                                .put("source", event.text("source"))
                                .put("date", event.text("date"))));
    }

    /** Returns the pairs by their stations' positions, with χ in hundredths. */
    private static JsonNode pairs(Frame dependence, List<String> stations) {
        Map<Object, Integer> positions = new HashMap<>();
        stations.forEach(station -> positions.put(station, positions.size()));
        ObjectNode json = Json.object();
        for (int c = 0; c < dependence.columns().size(); c++) {
            int column = c;
            json.set(
                    dependence.columns().get(c),
                    PlotNumbers.of(dependence.rows().stream()
                            .map(row -> row.get(column))
                            .mapToDouble(cell -> cell instanceof Double chi
                                    ? Math.floor(100 * chi)
                                    : positions.getOrDefault(cell, -1))
                            .toArray()));
        }
        return json;
    }
}
