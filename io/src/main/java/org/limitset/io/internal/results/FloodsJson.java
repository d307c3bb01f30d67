package org.limitset.io.internal.results;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.limitset.engine.result.DesignFlood;
import org.limitset.engine.result.Events;
import org.limitset.engine.result.Footprint;
import org.limitset.engine.result.ReturnLevel;
import org.limitset.engine.result.ScenarioSummary;
import org.limitset.engine.result.TotalLevel;
import org.limitset.engine.study.Design;
import org.limitset.io.internal.text.Json;

/** Return levels, totals, design floods, scenarios and footprints, as results.json and the commands give them. */
public final class FloodsJson {

    private FloodsJson() {}

    public static ArrayNode returnLevels(Floods floods) {
        return each(floods.levels().size(), i -> {
            ReturnLevel level = floods.levels().get(i);
            return returnLevel(level.station(), level.years(), floods.level(i), floods.unit(level.station()));
        });
    }

    /** Each total is a return level whose station is the sum, as in a+b. */
    public static ArrayNode totals(Floods floods) {
        return each(floods.totals().size(), i -> {
            TotalLevel total = floods.totals().get(i);
            ObjectNode json =
                    returnLevel(String.join("+", Floods.stations(total)), total.years(), floods.total(i), total.unit());
            json.set("split", Json.array(total.split(), FloodsJson::level));
            return json.set("warnings", Json.texts(total.warnings()));
        });
    }

    public static ArrayNode designs(Floods floods) {
        return each(floods.designs().size(), index -> {
            DesignFlood flood = floods.designs().get(index);
            Design design = flood.design();
            ObjectNode json = Json.object().put("name", design.name());
            json.set("stations", Json.texts(design.stations()));
            json.set("years", period(design.years()));
            json.put("either", design.either());
            json.setAll(points(floods, index, Figure::estimate));
            ObjectNode periods = json.putObject("returnPeriods");
            flood.mostLikely().forEach(level -> periods.set(level.station(), Json.number(level.years())));
            if (floods.bootstrap().isPresent()) {
                json.set("lower", points(floods, index, Figure::lower));
                json.set("upper", points(floods, index, Figure::upper));
            }
            return json.set("warnings", Json.texts(flood.warnings()));
        });
    }

    public static ObjectNode scenario(ScenarioSummary summary, Events events) {
        ObjectNode json = Json.object().put("name", summary.scenario().name());
        json.set("given", Json.texts(summary.scenario().given().keySet()));
        json.set("perEvent", Json.number(summary.perEvent()));
        json.set("returnPeriod", Json.number(1 / events.annual(summary.perEvent())));
        return json.set(
                "stations",
                Json.array(
                        summary.stations(),
                        range -> Json.object()
                                .put("station", range.median().station())
                                .<ObjectNode>set("flow", range(range, ReturnLevel::flow))
                                .set("years", range(range, ReturnLevel::years))));
    }

    static JsonNode footprint(Footprint footprint) {
        ObjectNode json = Json.object().set("years", period(footprint.years()));
        json.set("annualChanceOfAny", Json.number(footprint.extents().get(0).annual()));
        return json.set("extents", Json.array(footprint.extents(), extent -> {
            ObjectNode row = Json.object().put("stations", extent.stations());
            row.set("perEvent", Json.number(extent.perEvent()));
            row.set("annual", Json.number(extent.annual()));
            row.set("returnPeriod", Json.number(1 / extent.annual()));
            return row.put("observed", extent.observed()).set("expected", Json.number(extent.expected()));
        }));
    }

    static ObjectNode level(ReturnLevel level) {
        return Json.object()
                .put("station", level.station())
                .<ObjectNode>set("flow", Json.number(level.flow()))
                .set("years", Json.number(level.years()));
    }

    private static ObjectNode returnLevel(String station, double years, Figure flow, String unit) {
        return Json.object()
                .put("station", station)
                .<ObjectNode>set("years", period(years))
                .<ObjectNode>set("flow", flow.json())
                .put("unit", unit.isEmpty() ? null : unit);
    }

    private static ObjectNode points(Floods floods, int design, ToDoubleFunction<Figure> part) {
        DesignFlood flood = floods.designs().get(design);
        List<String> stations = flood.design().stations();
        IntFunction<JsonNode> point = index -> {
            ObjectNode flows = Json.object();
            for (int j = 0; j < stations.size(); j++) {
                flows.set(stations.get(j), Json.number(part.applyAsDouble(floods.flow(design, index, j))));
            }
            return flows;
        };
        return Json.object()
                .<ObjectNode>set("mostLikely", point.apply(0))
                .set("curve", each(flood.curve().size(), index -> point.apply(index + 1)));
    }

    private static JsonNode range(ScenarioSummary.Range range, ToDoubleFunction<ReturnLevel> scale) {
        return Json.object()
                .<ObjectNode>set("median", Json.number(scale.applyAsDouble(range.median())))
                .<ObjectNode>set("lower", Json.number(scale.applyAsDouble(range.lower())))
                .set("upper", Json.number(scale.applyAsDouble(range.upper())));
    }

    /** A return period that was asked for is written as it was typed: 100, not 100.0. */
    private static JsonNode period(double years) {
        return years == (int) years ? JsonNodeFactory.instance.numberNode((int) years) : Json.number(years);
    }

    private static ArrayNode each(int count, IntFunction<JsonNode> json) {
        return Json.array(IntStream.range(0, count).boxed().toList(), json::apply);
    }
}
