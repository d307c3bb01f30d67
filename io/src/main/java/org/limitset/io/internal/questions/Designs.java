package org.limitset.io.internal.questions;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.limitset.engine.Model;
import org.limitset.engine.result.DesignFlood;
import org.limitset.engine.result.ReturnLevel;
import org.limitset.engine.study.Design;
import org.limitset.engine.study.Study;
import org.limitset.io.internal.results.Figure;
import org.limitset.io.internal.results.Finding;
import org.limitset.io.internal.results.Found;
import org.limitset.io.internal.results.Question;
import org.limitset.io.internal.results.Result;
import org.limitset.io.internal.results.Section;
import org.limitset.io.internal.results.Sheet;
import org.limitset.io.internal.results.Type;
import org.limitset.io.internal.results.Unit;
import org.limitset.io.internal.results.Words;
import org.limitset.io.internal.text.Json;

/** Design floods. Point 0 is a design's most likely one, and the rest are its curve. */
public final class Designs implements Question<Design, DesignFlood> {
    private record Row(Design design, int point, ReturnLevel level, Figure flow) {}

    private record Flood(DesignFlood answer, List<List<Row>> points) {}

    @Override
    public String name() {
        return "designs";
    }

    @Override
    public List<Design> requests(Model model, Study study) {
        return study.designs();
    }

    @Override
    public DesignFlood answer(Model model, Design design) {
        return model.design(design);
    }

    @Override
    public Result describe(Model model, List<Found<Design, DesignFlood>> found) {
        Function<String, Unit> units = Unit.at(model);
        Sheet<Row> sheet = Sheet.<Row>of(name(), List.of())
                .with("name", "", Type.TEXT, row -> row.design.name())
                .with("years", "", Type.GIVEN, row -> row.design.years())
                .with("exceeded", "", Type.TEXT, row -> row.design.either() ? "either" : "together")
                .with("point", "", Type.COUNT, Row::point)
                .with("station", "Station", Type.STATION, row -> row.level.station())
                .with("unit", "Unit", Type.UNIT, row -> units.apply(row.level.station()))
                .with("station_years", "", Type.PERIOD, row -> row.level.years())
                .withFigure("flow", "Most likely flow", Type.FLOW, Row::flow)
                .with("", "Its own return period", Type.PERIOD, row -> row.level.years());
        List<Flood> floods = found.stream()
                .map(each -> new Flood(each.answer(), points(each)))
                .toList();
        return Result.of(
                        "Design floods",
                        sheet.over(floods.stream()
                                .flatMap(flood -> flood.points.stream())
                                .flatMap(List::stream)
                                .toList()))
                .shownAs(label -> floods.stream()
                        .flatMap(flood -> sections(flood, sheet, units, label))
                        .toList())
                .writtenAs("designs", Json.array(floods, flood -> json(flood.answer, flood.points, sheet, units)))
                .finding(floods.stream().map(flood -> finding(flood, units)));
    }

    private static List<List<Row>> points(Found<Design, DesignFlood> found) {
        List<List<ReturnLevel>> points = found.answer().points();
        return IntStream.range(0, points.size())
                .mapToObj(p -> IntStream.range(0, points.get(p).size())
                        .mapToObj(j -> new Row(
                                found.request(),
                                p,
                                points.get(p).get(j),
                                found.figure(
                                        flood -> flood.points().get(p).get(j).flow())))
                        .toList())
                .toList();
    }

    private static Finding finding(Flood flood, Function<String, Unit> units) {
        Design design = flood.answer.design();
        List<Finding.Value> flows = flood.points.get(0).stream()
                .map(row -> Finding.Value.of(row.level.station(), row.flow, units.apply(row.level.station())))
                .toList();
        return new Finding(
                title(design),
                "The most likely " + inWords(design) + ".",
                flows,
                "",
                design.stations(),
                flood.answer.warnings());
    }

    private static String title(Design design) {
        return "Design flood '" + design.name() + "'";
    }

    private static String inWords(Design design) {
        return (design.either() ? "flows of which at least one is exceeded" : "flows that are exceeded together")
                + " once in " + Words.exact(design.years()) + " years";
    }

    private static Stream<Section> sections(
            Flood flood, Sheet<Row> sheet, Function<String, Unit> units, UnaryOperator<String> label) {
        Design design = flood.answer.design();
        String request = inWords(design) + ", at "
                + design.stations().stream().map(label).collect(Collectors.joining(", "));
        Section likeliest = new Section(title(design), request, sheet.over(flood.points.get(0)))
                .about(design.stations(), flood.answer.warnings());
        List<List<Row>> curve = flood.points.subList(1, flood.points.size());
        return curve.isEmpty() ? Stream.of(likeliest) : Stream.of(likeliest, curve(design, curve, units, label));
    }

    private static Section curve(
            Design design, List<List<Row>> points, Function<String, Unit> units, UnaryOperator<String> label) {
        Sheet<List<Row>> pairs = Sheet.of("designs", points);
        for (int j : new int[] {0, 1}) {
            String station = design.stations().get(j);
            String unit = units.apply(station).text();
            pairs = pairs.withFigure(
                            "",
                            label.apply(station) + (unit.isEmpty() ? "" : ", " + unit),
                            Type.FLOW,
                            point -> point.get(j).flow)
                    .with(
                            "",
                            "Its return period",
                            Type.PERIOD,
                            point -> point.get(j).level.years());
        }
        return new Section("All these pairs of flows are as rare", "", pairs).asDetail();
    }

    private static JsonNode json(
            DesignFlood flood, List<List<Row>> points, Sheet<Row> sheet, Function<String, Unit> units) {
        List<Row> likeliest = points.get(0);
        ObjectNode json = sheet.json(likeliest.get(0), "name")
                .set("stations", Json.texts(flood.design().stations()));
        json.setAll(sheet.json(likeliest.get(0), "years")
                .put("either", flood.design().either()));
        json.setAll(flows(points, Figure::estimate));
        json.set("returnPeriods", byStation(likeliest, row -> row.level.years()));
        if (likeliest.get(0).flow.bootstrapped()) {
            json.set("lower", flows(points, Figure::lower));
            json.set("upper", flows(points, Figure::upper));
        }
        json.set("warnings", Json.texts(flood.warnings()));
        return json.set(
                "of",
                byStation(
                        likeliest,
                        row -> Optional.of(units.apply(row.level.station()).of())
                                .filter(of -> !of.isEmpty())));
    }

    private static ObjectNode flows(List<List<Row>> points, Function<Figure, Double> part) {
        ArrayNode all = Json.array(points, point -> byStation(point, row -> part.apply(row.flow)));
        return Json.object().<ObjectNode>set("mostLikely", all.remove(0)).set("curve", all);
    }

    private static JsonNode byStation(List<Row> point, Function<Row, Object> value) {
        ObjectNode json = Json.object();
        point.forEach(row -> json.set(row.level.station(), Json.of(value.apply(row))));
        return json;
    }
}
