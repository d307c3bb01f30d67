package org.limitset.cli.serve;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.StringWriter;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.limitset.cli.output.RunFiles;
import org.limitset.cli.serve.LoadedModels.Loaded;
import org.limitset.engine.Model;
import org.limitset.engine.result.Table;
import org.limitset.io.internal.model.ModelJson;
import org.limitset.io.internal.results.Ask;
import org.limitset.io.internal.results.Outcome;
import org.limitset.io.internal.results.Unit;
import org.limitset.io.internal.study.Locations.Place;

/** What plots and reports are drawn from. None of it is made until a client asks. */
final class Checks {
    private Checks() {}

    static ObjectNode report(Loaded loaded) {
        return report(loaded.outcome(Ask.by(loaded.model(), loaded.model().study()), ModelJson.NAME), loaded.places());
    }

    /** Returns the report, and all the tables of a run. */
    static ObjectNode report(Outcome outcome, List<Place> places) {
        StringWriter html = new StringWriter();
        List<Table> tables = new ArrayList<>(outcome.tables());
        tables.addAll(RunFiles.report(outcome, places, html));
        return Columns.result("", tables).put("report", html.toString());
    }

    /** Returns the stations, and their events as flows and on the exponential scale. */
    static JsonNode events(Loaded loaded) {
        Model model = loaded.model();
        Function<String, Unit> units = Unit.at(model);
        Map<String, Place> places = loaded.places().stream().collect(Collectors.toMap(Place::station, place -> place));
        List<String> stations = model.events().stations();
        List<List<Object>> rows = stations.stream()
                .map(name -> {
                    Place place = places.getOrDefault(name, new Place(name, "", Double.NaN, Double.NaN));
                    Unit unit = units.apply(name);
                    return List.<Object>of(
                            name, place.label(), unit.name(), unit.of(), place.latitude(), place.longitude());
                })
                .toList();
        ObjectNode reply = Columns.result(
                "",
                List.of(new Table(
                        "stations", List.of("station", "name", "unit", "of", "latitude", "longitude"), rows)));
        reply.withObjectProperty("tables")
                .<ObjectNode>set("events", Columns.json(stations, model.events().flows()::column))
                .set("exponential", Columns.json(stations, model.exponential()::column));
        return reply.put("conditions", model.change().conditions());
    }
}
