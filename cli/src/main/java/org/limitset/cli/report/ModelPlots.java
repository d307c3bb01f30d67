package org.limitset.cli.report;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.limitset.engine.result.ChiPoint;
import org.limitset.engine.result.Table;
import org.limitset.engine.study.Design;
import org.limitset.io.internal.results.Figure;
import org.limitset.io.internal.results.Outcome;
import org.limitset.io.internal.text.Json;

/** The figures behind the plots of one model that both reports draw. */
final class ModelPlots {
    private final Outcome outcome;
    private final List<Table> tables;
    private final List<String> stations;
    private final List<Frame> limitSets;
    private final List<int[]> pairs;
    private final Cloud events;

    ModelPlots(Outcome outcome, List<Table> tables) {
        List<String> names = outcome.model().events().stations();
        this.outcome = outcome;
        this.tables = tables;
        this.stations = names;
        this.limitSets = Frame.named(tables, "limit-sets").groups("station_x", "station_y");
        this.pairs = Stream.concat(
                        limitSets.stream().map(set -> List.of(set.text("station_x"), set.text("station_y"))),
                        outcome.model().study().designs().stream().map(Design::stations))
                .map(pair -> new int[] {names.indexOf(pair.get(0)), names.indexOf(pair.get(1))})
                .toList();
        this.events = new Cloud(
                IntStream.range(0, names.size())
                        .mapToObj(outcome.model().exponential()::column)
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
        ObjectNode json = Json.object()
                .put("name", name)
                .put("events", outcome.model().events().flows().rows())
                .put("isRadial", outcome.model().network().isEmpty())
                .put("tau", outcome.model().study().tau());
        json.set("stations", Json.texts(stations));
        json.set("cliques", Json.array(outcome.model().fit().cliques(), clique -> Json.texts(clique.stations())));
        json.set(
                "gauges",
                Json.texts(outcome.model().fit().cliques().stream()
                        .map(clique -> clique.gauge().toString())
                        .toList()));
        json.set(
                "limitSets",
                Json.array(
                        limitSets,
                        set -> set.json("x", "y")
                                .set("pair", Json.texts(List.of(set.text("station_x"), set.text("station_y"))))));
        json.set("exponential", events.json());
        Frame radial = Frame.named(tables, "radial-fit");
        json.set("radial", radial.json(radial.columns().toArray(String[]::new)));
        json.set("chi", chi());
        json.set(
                "sweep",
                Json.array(
                        Frame.named(tables, "across-tau")
                                .where("quantity", "fit", "parameter", "query")
                                .groups("quantity", "stations", "name")
                                .stream()
                                .filter(series -> outcome.model().network().isEmpty()
                                        || !SweepText.label(series).equals("shape a"))
                                .toList(),
                        series -> series.json("tau", "estimate")
                                .put("quantity", series.text("quantity"))
                                .put("label", SweepText.label(series))));
        return json;
    }

    private JsonNode chi() {
        List<ChiPoint> points = outcome.model().chi();
        Map<List<String>, List<Integer>> curves = IntStream.range(0, points.size())
                .boxed()
                .collect(Collectors.groupingBy(k -> points.get(k).stations(), LinkedHashMap::new, Collectors.toList()));
        return Json.array(curves.entrySet(), curve -> {
            ObjectNode json = Json.object().set("stations", Json.texts(curve.getKey()));
            json.set(
                    "u",
                    PlotNumbers.of(curve.getValue().stream()
                            .mapToDouble(k -> points.get(k).u())
                            .toArray()));
            json.set(
                    "empirical",
                    figures(curve.getValue().stream().map(outcome::empiricalChi).toList()));
            return json.set(
                    "model",
                    figures(curve.getValue().stream().map(outcome::modelChi).toList()));
        });
    }

    private static JsonNode figures(List<Figure> figures) {
        return Json.array(
                List.<ToDoubleFunction<Figure>>of(Figure::estimate, Figure::lower, Figure::upper),
                part -> PlotNumbers.of(figures.stream().mapToDouble(part).toArray()));
    }
}
