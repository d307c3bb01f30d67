package org.limitset.io.internal.questions;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.limitset.engine.Model;
import org.limitset.engine.result.Answer;
import org.limitset.engine.result.ReturnLevel;
import org.limitset.engine.study.Keys;
import org.limitset.engine.study.Query;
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
import org.limitset.io.internal.text.Keyword;

/** The chances that queries ask for. */
public final class Queries implements Question<Queries.Request, Queries.Chances> {
    private static final int LEVELS_SHOWN = 8;

    /**
     * One query.
     *
     * @param query the query
     * @param life a number of years, if its chance within them is wanted too
     */
    public record Request(Query query, Optional<Integer> life) {}

    /**
     * Its chances.
     *
     * @param answer those in an event and in a year
     * @param life that within the life, or NaN
     */
    public record Chances(Answer answer, double life) {}

    private record Row(
            Query query,
            Answer answer,
            Figure perEvent,
            Figure annual,
            Optional<Integer> years,
            Figure life,
            List<String> warnings) {
        Figure period() {
            return annual.map(chance -> 1 / chance);
        }

        boolean yearly() {
            return !Double.isNaN(answer.annual());
        }

        List<Stated> levels() {
            int exceeded = query.exceed().size();
            int known = exceeded + query.below().size();
            return IntStream.range(0, answer.levels().size())
                    .mapToObj(k -> new Stated(
                            query,
                            k < exceeded ? "exceed" : k < known ? "below" : "given",
                            answer.levels().get(k)))
                    .toList();
        }
    }

    private record Stated(Query query, String role, ReturnLevel level) {}

    @Override
    public String name() {
        return "queries";
    }

    @Override
    public List<Request> requests(Model model, Study study) {
        return study.queries().stream()
                .map(query -> new Request(query, study.find(Keys.LIFE)))
                .toList();
    }

    @Override
    public Chances answer(Model model, Request request) {
        return new Chances(
                model.probability(request.query),
                request.life
                        .map(years -> model.lifeChance(request.query, years))
                        .orElse(Double.NaN));
    }

    @Override
    public Result describe(Model model, List<Found<Request, Chances>> found) {
        Function<String, Unit> units = Unit.at(model);
        List<Row> rows = found.stream().map(Queries::row).toList();
        Sheet<Row> queries = Sheet.of(name(), rows)
                .with("name", "", Type.TEXT, row -> row.query.name())
                .with(
                        "question",
                        "",
                        Type.TEXT,
                        row -> Words.question(row.query, model.events().flows()))
                .with("estimator", "", Type.TEXT, row -> Keyword.of(row.answer.estimator()))
                .with("effective_angles", "", Type.NUMBER, row -> row.answer.effectiveAngles())
                .withFigure("per_event", "", Type.NUMBER, Row::perEvent)
                .withFigure("annual", "", Type.NUMBER, Row::annual)
                .withFigure("return_period", "", Type.NUMBER, Row::period)
                .with("check_per_event", "", Type.NUMBER, row -> row.answer.check())
                .with("check_return_period", "", Type.NUMBER, row -> 1 / row.answer.annualCheck());
        if (rows.stream().anyMatch(row -> row.years.isPresent())) {
            queries = queries.withFigure("life", "", Type.NUMBER, Row::life)
                    .with("life_years", "", Type.COUNT, row -> row.years.orElse(0));
        }
        Sheet<Stated> levels = Sheet.of(
                        "query-levels",
                        rows.stream().flatMap(row -> row.levels().stream()).toList())
                .with("name", "", Type.TEXT, row -> row.query.name())
                .with("role", "", Type.TEXT, Stated::role)
                .with("station", "", Type.STATION, row -> row.level.station())
                .with("unit", "", Type.UNIT, row -> units.apply(row.level.station()))
                .with("flow", "", Type.FLOW, row -> row.level.flow())
                .with("years", "", Type.PERIOD, row -> row.level.years());
        return Result.of("Answers", queries, levels)
                .shownAs(label -> rows.stream()
                        .map(row -> section(model, row, units, label))
                        .toList())
                .writtenAs("queries", Json.array(rows, row -> json(row, levels)))
                .naming(rows.stream()
                        .map(row -> new Result.Named(row.query.name(), row.perEvent, true, true))
                        .toList());
    }

    private static Row row(Found<Request, Chances> found) {
        Query query = found.request().query;
        List<String> warnings = new ArrayList<>(found.answer().answer.warnings());
        found.replicates().ifPresent(all -> warnings.addAll(all.warnings(Chances::answer)));
        return new Row(
                query,
                found.answer().answer,
                found.figure(chances -> chances.answer.perEvent()),
                found.annual(chances -> chances.answer.annual()),
                found.request().life,
                found.figure(Chances::life),
                warnings);
    }

    private static JsonNode json(Row row, Sheet<Stated> levels) {
        Answer answer = row.answer;
        ObjectNode json = Json.object()
                .put("name", answer.name())
                .put("estimator", Keyword.of(answer.estimator()))
                .put("uncorrected", answer.uncorrected())
                .put("correction", answer.correction());
        json.set("perEvent", row.perEvent.json());
        json.set("annual", row.annual.json());
        json.put("returnPeriod", answer.returnPeriod());
        if (row.annual.bootstrapped()) {
            json.set("returnPeriodInterval", row.period().json().without("estimate"));
        }
        json.put("effectiveAngles", answer.effectiveAngles()).put("numericalError", answer.numericalError());
        json.set("levels", levels.over(row.levels()).json("station", "flow", "years", "role", "unit"));
        json.putNull("check");
        if (!Double.isNaN(answer.check())) {
            json.putObject("check")
                    .put("estimator", Keyword.of(Study.Estimator.FOCUSED))
                    .put("probability", answer.check())
                    .put("returnPeriod", 1 / answer.annualCheck());
        }
        json.set("warnings", Json.texts(answer.warnings()));
        row.years.ifPresent(years -> json.set("life", row.life.json().put("years", years)));
        return json;
    }

    private static Section section(Model model, Row row, Function<String, Unit> units, UnaryOperator<String> label) {
        Answer answer = row.answer;
        Map<String, String> facts = new LinkedHashMap<>();
        if (row.yearly()) {
            facts.put("return period", row.period().text(Words::number) + " years");
            facts.put("annual probability", row.annual.text(Words::number));
            row.years.ifPresent(
                    years -> facts.put("within " + Words.counted(years, "year"), row.life.text(Words::number)));
        }
        facts.put(row.query.given().isEmpty() ? "per event" : "probability", row.perEvent.text(Words::number));
        answer.levels().stream()
                .limit(LEVELS_SHOWN)
                .forEach(level -> facts.merge(
                        "level at " + label.apply(level.station()),
                        Words.level(level, units.apply(level.station()).text()),
                        (one, other) -> one + " and " + other));
        if (answer.levels().size() > LEVELS_SHOWN) {
            facts.put("", "and " + (answer.levels().size() - LEVELS_SHOWN) + " more levels");
        }
        row.query.total().ifPresent(total -> {
            List<Unit> parts = total.stations().stream().map(units).toList();
            facts.put(
                    "total",
                    (Words.flow(total.above()) + " "
                                    + Unit.ofSum(parts.get(0).name(), parts).text())
                            .strip());
        });
        if (answer.perEvent() > 0 && !Words.error(answer.numericalError()).isEmpty()) {
            facts.put("numerical error", Words.error(answer.numericalError()));
        }
        facts.put("estimator", answer.method());
        if (!Double.isNaN(answer.check()) && answer.estimator() != Study.Estimator.FOCUSED) {
            facts.put(
                    "check",
                    (row.yearly() ? Words.period(1 / answer.annualCheck()) : Words.number(answer.check()))
                            + ", by the focused estimator");
        }
        boolean adds =
                row.query.total().filter(total -> total.stations().size() > 1).isPresent();
        return new Section(
                        answer.name(), Words.question(row.query, model.events().flows(), label), Sheet.NONE)
                .stating(headline(row), facts)
                .noting(adds ? Totals.notes(model) : List.of())
                .about(row.query.stations(), row.warnings);
    }

    /** Returns the answer as it would be said to someone who has not read the rest. */
    private static List<String> headline(Row row) {
        double chance = row.answer.perEvent();
        String share =
                chance > 0.01 ? Words.percent(chance) + " of events" : "1 in " + Words.number(1 / chance) + " events";
        if (!(chance > 0)) {
            return chance == 0
                    ? List.of("Never, in this model")
                    : List.of("No answer", "The model gives the condition a probability of 0.");
        }
        if (!row.query.given().isEmpty()) {
            return List.of(share + " that meet the condition", "A conditional probability has no return period.");
        }
        if (!row.yearly()) {
            return List.of(
                    share,
                    "The number of events in a year is unknown; a return period needs data.events-per-year in the study.");
        }
        double annual = row.answer.annual();
        return List.of(
                annual < 1e-9
                        ? "Rarer than once in a billion years"
                        : annual > 0.5 ? "In most years" : "Once in " + Words.period(1 / annual),
                "The chance in any one year is " + row.annual.text(Words::percent)
                        + row.years
                                .map(years -> ", and within " + Words.counted(years, "year") + " "
                                        + row.life.text(Words::percent))
                                .orElse("")
                        + ".");
    }
}
