package org.limitset.cli.report;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.limitset.engine.Model;
import org.limitset.engine.result.CliqueFit;
import org.limitset.engine.result.Table;
import org.limitset.engine.study.Design;
import org.limitset.io.internal.results.Results;
import org.limitset.io.internal.text.Json;

/** The figures behind the plots of one model that both reports draw. */
final class ModelPlots {
    private final Results results;
    private final Model model;
    private final List<Table> tables;
    private final List<String> stations;
    private final List<int[]> pairs;
    private final Cloud events;

    ModelPlots(Results results, List<Table> tables) {
        Map<Object, Integer> positions = new HashMap<>();
        this.results = results;
        this.model = results.model();
        this.tables = tables;
        this.stations = model.events().stations();
        stations.forEach(station -> positions.put(station, positions.size()));
        this.pairs = Stream.concat(
                        Frame.named(tables, "limit-sets").rows().stream()
                                .map(row -> row.subList(0, 2))
                                .distinct(),
                        model.study().designs().stream().map(Design::stations))
                .map(pair -> pair.stream()
                        .mapToInt(station -> positions.getOrDefault(station, 0))
                        .toArray())
                .toList();
        this.events = new Cloud(
                IntStream.range(0, stations.size())
                        .mapToObj(model.exponential()::column)
                        .toList(),
                pairs);
    }

    /** Returns the events on exponential margins. */
    Cloud events() {
        return events;
    }

    /** Returns a cloud of other points, thinned for the same pairs. */
    Cloud cloud(IntFunction<double[]> column) {
        return new Cloud(IntStream.range(0, stations.size()).mapToObj(column).toList(), pairs);
    }

    ObjectNode json(String name) {
        List<CliqueFit> cliques = model.fit().cliques();
        ObjectNode json = Json.object()
                .put("name", name)
                .put("events", model.events().flows().rows())
                .put("tau", model.study().tau());
        json.set("stations", Json.texts(stations));
        json.set("cliques", Json.array(cliques, clique -> Json.texts(clique.stations())));
        json.set(
                "gauges",
                Json.texts(cliques.stream()
                        .map(clique -> clique.gauge().toString())
                        .toList()));
        json.set("stated", Json.array(model.study().gauges().keySet(), Json::texts));
        json.set("exponential", events.json());
        return json.set("tables", PlotTables.json(tables, results));
    }
}
