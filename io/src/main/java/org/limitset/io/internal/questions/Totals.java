package org.limitset.io.internal.questions;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.limitset.engine.Model;
import org.limitset.engine.result.Events;
import org.limitset.engine.result.ReturnLevel;
import org.limitset.engine.result.TotalLevel;
import org.limitset.engine.study.Study;
import org.limitset.engine.study.Targets;
import org.limitset.io.internal.results.Figure;
import org.limitset.io.internal.results.Found;
import org.limitset.io.internal.results.Question;
import org.limitset.io.internal.results.Result;
import org.limitset.io.internal.results.Section;
import org.limitset.io.internal.results.Sheet;
import org.limitset.io.internal.results.Type;
import org.limitset.io.internal.results.Unit;
import org.limitset.io.internal.results.Words;
import org.limitset.io.internal.text.Json;

/** The T-year sums of flows, and each station's typical share. */
public final class Totals implements Question<Targets.Sum, TotalLevel> {
    private record Row(Targets.Sum sum, TotalLevel total, Figure flow, Unit unit, ReturnLevel part) {}

    @Override
    public String name() {
        return "totals";
    }

    @Override
    public List<Targets.Sum> requests(Model model, Study study) {
        return study.totals().stream()
                .flatMap(sum -> study.returnLevels().stream().map(years -> new Targets.Sum(sum, years)))
                .toList();
    }

    @Override
    public TotalLevel answer(Model model, Targets.Sum sum) {
        return model.total(sum);
    }

    @Override
    public Result describe(Model model, List<Found<Targets.Sum, TotalLevel>> found) {
        Function<String, Unit> units = Unit.at(model);
        List<List<Row>> byTotal = found.stream().map(each -> rows(each, units)).toList();
        List<Row> totals = byTotal.stream().map(rows -> rows.get(0)).toList();
        Sheet<Row> sheet = Sheet.of(
                        name(), byTotal.stream().flatMap(List::stream).toList())
                .with("total", "", Type.TEXT, row -> String.join("+", row.sum.stations()))
                .with("unit", "", Type.UNIT, Row::unit)
                .with("years", "", Type.GIVEN, row -> row.sum.years())
                .withFigure("flow", "", Type.FLOW, Row::flow)
                .with("station", "", Type.STATION, row -> row.part.station())
                .with("station_flow", "", Type.FLOW, row -> row.part.flow())
                .with("station_years", "", Type.PERIOD, row -> row.part.years());
        return Result.of("Totals", sheet)
                .shownAs(label -> found.isEmpty() ? List.of() : List.of(section(model, totals, units, label)))
                .writtenAs("totals", Json.array(totals, row -> json(row, sheet)));
    }

    private static Section section(
            Model model, List<Row> totals, Function<String, Unit> units, UnaryOperator<String> label) {
        Sheet<Row> sheet = Sheet.of("totals", totals)
                .with(
                        "",
                        "Sum",
                        Type.TEXT,
                        row -> Words.some(row.sum.stations().stream().map(label).toList(), " + "))
                .with("", "Once in", Type.GIVEN, row -> Words.exact(row.sum.years()) + " years")
                .withFigure("", "Flow", Type.FLOW, Row::flow)
                .with("", "Unit", Type.UNIT, Row::unit)
                .with("", "Typical split (each station's return period)", Type.TEXT, row -> split(row, units, label));
        return new Section("Totals", "", sheet)
                .noting(notes(model))
                .about(
                        totals.stream()
                                .flatMap(row -> row.sum.stations().stream())
                                .distinct()
                                .toList(),
                        totals.stream()
                                .flatMap(row -> row.total.warnings().stream())
                                .distinct()
                                .toList());
    }

    /** Returns what a sum of flows means, if events join the peaks of several days. */
    static List<String> notes(Model model) {
        Events events = model.events();
        return !events.flows().dates().isEmpty()
                        && (model.study().events().window() > 0
                                || !events.lags().isEmpty())
                ? List.of(
                        "A total adds each station's peak within one event. Those may come on different days, so the sum on any one day is often lower.")
                : List.of();
    }

    private static List<Row> rows(Found<Targets.Sum, TotalLevel> found, Function<String, Unit> units) {
        TotalLevel total = found.answer();
        Figure flow = found.figure(TotalLevel::flow);
        Unit unit = Unit.ofSum(
                total.unit(), found.request().stations().stream().map(units).toList());
        return total.split().stream()
                .map(part -> new Row(found.request(), total, flow, unit, part))
                .toList();
    }

    private static String split(Row row, Function<String, Unit> units, UnaryOperator<String> label) {
        return Words.some(
                row.total.split().stream()
                        .map(part -> {
                            Unit own = units.apply(part.station());
                            return label.apply(part.station()) + " "
                                    + Words.level(part, own.equals(row.unit) ? "" : own.text());
                        })
                        .toList(),
                ", ");
    }

    /** A total is a return level whose station is the sum, as in a+b. */
    private static JsonNode json(Row row, Sheet<Row> sheet) {
        ObjectNode json = Json.object().put("station", String.join("+", row.sum.stations()));
        json.setAll(sheet.json(row, "years", "flow", "unit"));
        json.set(
                "split",
                Json.array(
                        row.total.split(),
                        part -> Json.object()
                                .put("station", part.station())
                                .put("flow", part.flow())
                                .put("years", part.years())));
        json.set("warnings", Json.texts(row.total.warnings()));
        return json.set("of", json.remove("of"));
    }
}
