package org.limitset.io.internal.questions;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.time.Month;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.limitset.engine.Model;
import org.limitset.engine.result.MarginFit;
import org.limitset.engine.result.StationCurve;
import org.limitset.engine.study.FlowKind;
import org.limitset.engine.study.Study;
import org.limitset.io.internal.results.Found;
import org.limitset.io.internal.results.Question;
import org.limitset.io.internal.results.Result;
import org.limitset.io.internal.results.Section;
import org.limitset.io.internal.results.Sheet;
import org.limitset.io.internal.results.Type;
import org.limitset.io.internal.results.Unit;
import org.limitset.io.internal.results.Words;
import org.limitset.io.internal.text.Json;
import org.limitset.io.internal.text.Keyword;

/** Each station's flood curve, and its tail as a generalised Pareto. */
public final class Margins implements Question<Study, List<StationCurve>> {
    private record Row(StationCurve curve, MarginFit tail) {}

    private record Estimate(StationCurve curve, String name, double value) {}

    @Override
    public String name() {
        return "margins";
    }

    @Override
    public List<Study> requests(Model model, Study study) {
        return List.of(study);
    }

    @Override
    public List<StationCurve> answer(Model model, Study study) {
        return model.curves();
    }

    @Override
    public boolean hasIntervals() {
        return false;
    }

    @Override
    public Result describe(Model model, List<Found<Study, List<StationCurve>>> found) {
        Function<String, Unit> units = Unit.at(model);
        List<StationCurve> curves = found.get(0).answer();
        List<MarginFit> tails = model.margins();
        Sheet<Row> sheet = Sheet.of(
                        name(),
                        IntStream.range(0, curves.size())
                                .mapToObj(j -> new Row(curves.get(j), tails.get(j)))
                                .toList())
                .with("station", "Station", Type.STATION, row -> row.curve.station())
                .with("unit", "Unit", Type.UNIT, row -> units.apply(row.curve.station()))
                .with("threshold", "", Type.FLOW, row -> row.tail.threshold())
                .with("scale", "", Type.FLOW, row -> row.tail.scale())
                .with("shape", "", Type.PARAMETER, row -> row.tail.shape())
                .with("tail_count", "", Type.COUNT, row -> row.tail.tailCount())
                .with("family", "Family", Type.TEXT, row -> row.curve.family())
                .with("years", "Years", Type.COUNT, row -> years(row.curve, true))
                .with("history_years", "", Type.COUNT, row -> years(row.curve, false))
                .with(
                        "",
                        "Of history",
                        Type.COUNT,
                        row -> years(row.curve, false) == 0 ? "" : (Object) years(row.curve, false))
                .with("water_year", "", Type.COUNT, row -> row.curve.waterYear())
                .with(
                        "",
                        "Each from",
                        Type.TEXT,
                        row -> row.curve.years().isEmpty()
                                ? ""
                                : Words.capitalised(Keyword.of(Month.of(row.curve.waterYear()))))
                .with("events_per_flood", "Events per flood", Type.NUMBER, row -> row.curve.eventsPerFlood())
                .with(
                        "",
                        "Parameters",
                        Type.TEXT,
                        row -> estimates(row.curve)
                                .map(each -> each.name + " " + Words.number(each.value))
                                .collect(Collectors.joining(", ")));
        Sheet<Estimate> parameters = Sheet.of(
                        "margin-parameters",
                        curves.stream().flatMap(Margins::estimates).toList())
                .with("station", "", Type.STATION, each -> each.curve.station())
                .with("family", "", Type.TEXT, each -> each.curve.family())
                .with("parameter", "", Type.TEXT, Estimate::name)
                .with("estimate", "", Type.NUMBER, Estimate::value);
        ObjectNode byStation = Json.object();
        sheet.rows()
                .forEach(row -> byStation.set(
                        row.curve.station(),
                        sheet.json(row)
                                .remove(List.of("station", "unit"))
                                .set("parameters", Json.of(row.curve.parameters()))));
        return Result.of("Margins", sheet, parameters)
                .shownAs(curves.isEmpty() ? List.of() : List.of(new Section("Margins", "", sheet).asDetail()))
                .writtenAs("margins", byStation);
    }

    /** Returns all the stations' curves in one line. */
    static String inWords(Model model) {
        List<StationCurve> curves = model.curves();
        if (curves.isEmpty()) {
            return "taken as standard exponential";
        }
        Map<String, Long> counts = curves.stream()
                .collect(Collectors.groupingBy(
                        curve -> inWords(curve, model.study()), LinkedHashMap::new, Collectors.counting()));
        return counts.entrySet().stream()
                .map(each -> each.getKey()
                        + (counts.size() == 1
                                ? ""
                                : " at " + Words.counted(each.getValue().intValue(), "station")))
                .collect(Collectors.joining("; "));
    }

    private static String inWords(StationCurve curve, Study study) {
        String flows = curve.of() == FlowKind.PEAK ? "peaks" : "daily means";
        return curve.family().matches("pooled|separate")
                ? curve.family() + " generalised Pareto tails of " + flows + " above their " + study.tail()
                        + " quantile"
                : "flood curves (" + curve.family() + ") of " + flows + (years(curve, false) > 0 ? " and history" : "");
    }

    private static int years(StationCurve curve, boolean gauged) {
        return (int)
                curve.years().stream().filter(year -> year.gauged() == gauged).count();
    }

    private static Stream<Estimate> estimates(StationCurve curve) {
        return curve.parameters().entrySet().stream().map(each -> new Estimate(curve, each.getKey(), each.getValue()));
    }
}
