package org.limitset.io.internal.questions;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.limitset.engine.Model;
import org.limitset.engine.result.ReturnLevel;
import org.limitset.engine.result.ScenarioSummary;
import org.limitset.engine.study.Scenario;
import org.limitset.engine.study.Study;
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

/** What every station does when some are above their levels. */
public final class Scenarios implements Question<Scenario, ScenarioSummary> {
    private record Row(Scenario scenario, ScenarioSummary.Range range) {
        String station() {
            return range.median().station();
        }

        boolean given() {
            return scenario.given().containsKey(station());
        }

        Figure figure(ToDoubleFunction<ReturnLevel> scale) {
            return Figure.within(
                    scale.applyAsDouble(range.median()),
                    scale.applyAsDouble(range.lower()),
                    scale.applyAsDouble(range.upper()));
        }
    }

    @Override
    public String name() {
        return "scenarios";
    }

    @Override
    public List<Scenario> requests(Model model, Study study) {
        return study.scenarios();
    }

    @Override
    public ScenarioSummary answer(Model model, Scenario scenario) {
        return model.scenario(scenario);
    }

    @Override
    public boolean hasIntervals() {
        return false;
    }

    @Override
    public Result describe(Model model, List<Found<Scenario, ScenarioSummary>> found) {
        Function<String, Unit> units = Unit.at(model);
        List<ScenarioSummary> summaries = found.stream().map(Found::answer).toList();
        Sheet<Row> sheet = Sheet.of(
                        name(), summaries.stream().flatMap(Scenarios::rows).toList())
                .with("name", "", Type.TEXT, row -> row.scenario.name())
                .with("station", "Station", Type.STATION, Row::station)
                .with("unit", "Unit", Type.UNIT, row -> units.apply(row.station()))
                .with("given", "", Type.COUNT, row -> row.given() ? 1 : 0)
                .withFigure("flow", "Median flow [5% to 95%]", Type.FLOW, row -> row.figure(ReturnLevel::flow))
                .withFigure("years", "Return period, years", Type.NUMBER, row -> row.figure(ReturnLevel::years))
                .with("", " ", Type.TEXT, row -> row.given() ? "(given)" : "");
        return Result.of("Scenarios", sheet)
                .shownAs(label -> summaries.stream()
                        .map(summary -> section(model, summary, sheet, label))
                        .toList())
                .writtenAs("scenarios", Json.array(summaries, summary -> json(summary, sheet)));
    }

    private static Stream<Row> rows(ScenarioSummary summary) {
        return summary.stations().stream().map(range -> new Row(summary.scenario(), range));
    }

    /** Shows the stations of the condition, and then the others from the rarest flood down. */
    private static Section section(
            Model model, ScenarioSummary summary, Sheet<Row> sheet, UnaryOperator<String> label) {
        Scenario scenario = summary.scenario();
        String rarity = Double.isNaN(summary.annual())
                ? Words.number(1 / summary.perEvent()) + " events"
                : Words.period(1 / summary.annual());
        Comparator<Row> order = Comparator.<Row, Boolean>comparing(row -> !row.given())
                .thenComparingDouble(row -> -row.range.median().years());
        return new Section(
                        "Scenario '" + scenario.name() + "'",
                        "given " + Words.condition(scenario, model.events().flows(), label) + ", as happens once in "
                                + rarity,
                        sheet.over(rows(summary).sorted(order).toList()))
                .noting(List.of("The ranges show how such events differ, not how uncertain the fit is."));
    }

    private static JsonNode json(ScenarioSummary summary, Sheet<Row> sheet) {
        ObjectNode json = Json.object().put("name", summary.scenario().name());
        json.set("given", Json.texts(summary.scenario().given().keySet()));
        json.put("perEvent", summary.perEvent()).put("returnPeriod", 1 / summary.annual());
        return json.set(
                "stations",
                Json.array(
                        rows(summary).toList(),
                        row -> sheet.json(row, "station", "flow", "years", "unit")
                                .<ObjectNode>set("flow", range(row.figure(ReturnLevel::flow)))
                                .set("years", range(row.figure(ReturnLevel::years)))));
    }

    private static JsonNode range(Figure figure) {
        return Json.object()
                .put("median", figure.estimate())
                .put("lower", figure.lower())
                .put("upper", figure.upper());
    }
}
