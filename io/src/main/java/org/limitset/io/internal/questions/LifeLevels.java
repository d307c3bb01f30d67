package org.limitset.io.internal.questions;

import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.limitset.engine.Model;
import org.limitset.engine.result.ReturnLevel;
import org.limitset.engine.study.Keys;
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

/** Each station's flow that has some chance of being passed within a structure's life. */
public final class LifeLevels implements Question<LifeLevels.Request, List<ReturnLevel>> {
    /**
     * What is asked.
     *
     * @param life in years
     * @param risk the chance
     */
    public record Request(int life, double risk) {}

    private record Row(Request request, ReturnLevel level, Figure flow) {}

    @Override
    public String name() {
        return "life-levels";
    }

    @Override
    public List<Request> requests(Model model, Study study) {
        return study
                .find(Keys.RISK)
                .map(risk -> new Request(study.find(Keys.LIFE).orElseThrow(), risk))
                .stream()
                .toList();
    }

    @Override
    public List<ReturnLevel> answer(Model model, Request request) {
        return model.lifeLevels(request.life, request.risk);
    }

    @Override
    public Result describe(Model model, List<Found<Request, List<ReturnLevel>>> found) {
        Function<String, Unit> units = Unit.at(model);
        List<Row> rows = found.stream()
                .flatMap(each -> IntStream.range(0, each.answer().size())
                        .mapToObj(j -> new Row(
                                each.request(),
                                each.answer().get(j),
                                each.figure(levels -> levels.get(j).flow()))))
                .toList();
        Sheet<Row> sheet = Sheet.of(name(), rows)
                .with("station", "Station", Type.STATION, row -> row.level.station())
                .with("unit", "Unit", Type.UNIT, row -> units.apply(row.level.station()))
                .with("years", "", Type.PERIOD, row -> row.level.years())
                .withFigure("flow", "Flow", Type.FLOW, Row::flow)
                .with("", "Its return period at the start", Type.PERIOD, row -> row.level.years())
                .with("life", "", Type.COUNT, row -> row.request.life)
                .with("risk", "", Type.GIVEN, row -> row.request.risk);
        return Result.of("Flows for a life", sheet)
                .shownAs(found.stream()
                        .map(Found::request)
                        .map(request -> new Section(
                                "Flows for a life",
                                "the flow that each station has a chance of " + Words.exact(request.risk)
                                        + " to exceed within " + Words.counted(request.life, "year"),
                                sheet.over(rows.stream()
                                        .filter(row -> row.request.equals(request))
                                        .toList())))
                        .toList());
    }
}
