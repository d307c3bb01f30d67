package org.limitset.cli.report;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.ToDoubleBiFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.limitset.engine.result.Events;
import org.limitset.engine.result.Footprint;
import org.limitset.engine.result.ReturnLevel;
import org.limitset.engine.result.Table;
import org.limitset.io.internal.results.FloodTables;
import org.limitset.io.internal.results.Floods;
import org.limitset.io.internal.results.Outcome;
import org.limitset.io.internal.text.Json;

/** The figures behind the plots of return levels, design floods and footprints. */
final class FloodPlots {

    private FloodPlots() {}

    /** Returns, for each station, its annual maxima, its fitted curve and the study's levels on that. */
    static JsonNode returnLevels(Outcome outcome, List<Table> tables) {
        Map<String, Frame> maxima = Frame.named(tables, "annual-maxima").by("station");
        Map<String, Frame> curves = Frame.named(tables, "return-curves").by("station");
        Map<String, Frame> levels =
                Frame.of(FloodTables.returnLevels(outcome.floods())).by("station");
        return Json.array(outcome.model().events().stations(), station -> {
            ObjectNode json = Json.object();
            json.set("maxima", Frame.jsonOf(maxima.get(station), "years", "flow", "year"));
            json.set("curve", Frame.jsonOf(curves.get(station), "years", "flow"));
            return json.set("levels", Frame.jsonOf(levels.get(station), "years", "flow", "lower", "upper"));
        });
    }

    /** Returns each design's points, the most likely first, station by station. Only a pair is drawn. */
    static JsonNode designs(Outcome outcome) {
        Floods floods = outcome.floods();
        Events events = outcome.model().events();
        ArrayNode designs = Json.object().arrayNode();
        for (int index = 0; index < floods.designs().size(); index++) {
            int design = index;
            List<String> stations = floods.designs().get(design).design().stations();
            List<List<ReturnLevel>> points = floods.points(design);
            Function<ToDoubleBiFunction<Integer, Integer>, JsonNode> pair = value -> Json.array(
                    List.of(0, 1),
                    j -> PlotNumbers.of(IntStream.range(0, points.size())
                            .mapToDouble(point -> value.applyAsDouble(point, j))
                            .toArray()));
            ObjectNode json = designs.addObject().set("stations", Json.texts(stations));
            json.put("years", floods.designs().get(design).design().years());
            json.set(
                    "flow",
                    pair.apply((point, j) -> floods.flow(design, point, j).estimate()));
            json.set(
                    "lower",
                    pair.apply((point, j) -> floods.flow(design, point, j).lower()));
            json.set(
                    "upper",
                    pair.apply((point, j) -> floods.flow(design, point, j).upper()));
            json.set(
                    "exponential",
                    pair.apply((point, j) -> -Math.log(
                            events.perEvent(1 / points.get(point).get(j).years()))));
        }
        return designs;
    }

    /** The record's return periods are the model's, moved by the ratio of the counts, which allows for its gaps. */
    static JsonNode footprints(Outcome outcome) {
        Events events = outcome.model().events();
        return Json.array(outcome.footprints(), footprint -> {
            Function<ToDoubleFunction<Footprint.Extent>, JsonNode> periods =
                    annual -> PlotNumbers.of(footprint.extents().stream()
                            .mapToDouble(extent -> 1 / annual.applyAsDouble(extent))
                            .toArray());
            ObjectNode json = Json.object().put("years", footprint.years());
            json.set("model", periods.apply(Footprint.Extent::annual));
            return json.set(
                    "record",
                    periods.apply(extent -> events.annual(extent.perEvent() * extent.observed() / extent.expected())));
        });
    }
}
