package org.limitset.io.internal.results;

import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.limitset.api.Flows;
import org.limitset.engine.Model;
import org.limitset.engine.Replicates;
import org.limitset.engine.result.Answer;
import org.limitset.engine.result.Bootstrap;
import org.limitset.engine.result.Draws;
import org.limitset.engine.result.Footprint;
import org.limitset.engine.result.ScenarioSummary;
import org.limitset.engine.result.Table;
import org.limitset.engine.study.Design;
import org.limitset.engine.study.Query;
import org.limitset.engine.study.Study;
import org.limitset.io.internal.model.Provenance;

/**
 * All that a run found.
 *
 * @param model the fitted model
 * @param flows the data as they were read
 * @param answers one per query of the study
 * @param floods the study's return levels, totals and design floods
 * @param scenarios one per scenario of the study
 * @param footprints one per return period of the study's; none for one station, or without a yearly rate
 * @param bootstrap the intervals, if any were asked for
 * @param provenance what it was made from
 * @param warnings those of the readers, the model, the answers and the bootstrap
 * @param results the answers to all that the study asks
 */
public record Outcome(
        Model model,
        Flows flows,
        List<Answer> answers,
        Floods floods,
        List<ScenarioSummary> scenarios,
        List<Footprint> footprints,
        Optional<Bootstrap> bootstrap,
        Provenance provenance,
        List<String> warnings,
        Results results) {
    static final String REPLICATES = "replicates";

    /** Answers all that the model's study asks, without intervals. */
    public static Outcome of(Model model, Flows flows, Provenance provenance, List<String> ofReaders) {
        return of(Results.of(model, Ask.by(model, model.study()), 0, Watcher.NONE), flows, provenance, ofReaders);
    }

    /** Gathers every warning after those of the readers. */
    public static Outcome of(Results results, Flows flows, Provenance provenance, List<String> ofReaders) {
        Model model = results.model();
        List<String> all = Stream.of(ofReaders, model.warnings(), results.warnings())
                .flatMap(List::stream)
                .toList();
        OldViews old = new OldViews(results);
        return new Outcome(
                model,
                flows,
                old.answers("queries", Answer.class),
                old.floods(),
                old.answers("scenarios", ScenarioSummary.class),
                old.answers("footprints", Footprint.class),
                old.bootstrap(),
                provenance,
                all,
                results);
    }

    /** Returns every table of estimates, as in the CSV files. */
    public List<Table> tables() {
        return Stream.concat(results.tables().stream(), results.replicates().map(this::replicates).stream())
                .toList();
    }

    /** The parameters and the queries come before the reason for any failure, and the rest after. */
    private Table replicates(Replicates<?> all) {
        List<Result.Named> numbers = new ArrayList<>(results.get("fit").numbers());
        numbers.addAll(results.get("queries").numbers());
        int failure = 1 + numbers.size();
        results.byName()
                .forEach((name, result) -> numbers.addAll(name.matches("fit|queries") ? List.of() : result.numbers()));
        List<String> headings = new ArrayList<>(List.of("replicate"));
        List<IntFunction<Object>> columns = new ArrayList<>(List.of(i -> i + 1));
        numbers.forEach(number -> number.figure().draws().map(Draws::values).ifPresent(values -> {
            headings.add(number.name());
            columns.add(i -> values[i]);
        }));
        headings.add(failure, "failure");
        columns.add(failure, i -> all.failures().getOrDefault(i, ""));
        return new Table(
                REPLICATES,
                headings,
                IntStream.range(0, all.count())
                        .mapToObj(i ->
                                columns.stream().map(column -> column.apply(i)).toList())
                        .toList());
    }

    /** Returns this outcome with the intervals of the study's targets. */
    public Outcome with(Bootstrap intervals) {
        List<String> all = new ArrayList<>(warnings);
        all.addAll(intervals.warnings());
        return new Outcome(
                model,
                flows,
                answers,
                floods.with(intervals),
                scenarios,
                footprints,
                Optional.of(intervals),
                provenance,
                all,
                results);
    }

    /** Returns the stations that the study's queries, designs, scenarios and totals name. */
    public List<String> stationsAskedAbout() {
        return stationsAskedAbout(model.study());
    }

    /** Returns the same for any study. */
    public static List<String> stationsAskedAbout(Study study) {
        return Stream.<Stream<? extends Collection<String>>>of(
                        study.queries().stream().map(Query::stations),
                        study.designs().stream().map(Design::stations),
                        study.scenarios().stream()
                                .map(scenario -> scenario.given().keySet()),
                        study.totals().stream())
                .flatMap(groups -> groups.flatMap(Collection::stream))
                .distinct()
                .toList();
    }

    /** Returns each query with its answer and its interval. */
    public List<Finding> findings() {
        return IntStream.range(0, answers.size())
                .mapToObj(q -> Finding.of(model, model.study().queries().get(q), answers.get(q), bootstrap))
                .toList();
    }

    /** Returns the gamma shape per station. */
    public Figure shape() {
        return Figure.of(model.fit().a(), bootstrap.map(Bootstrap::a));
    }

    /** Returns one clique's parameters, in their family's order. */
    public Map<String, Figure> parameters(int clique) {
        Map<String, Figure> figures = new LinkedHashMap<>();
        model.fit()
                .cliques()
                .get(clique)
                .parameters()
                .forEach((name, estimate) -> figures.put(
                        name,
                        Figure.of(
                                estimate,
                                bootstrap.map(
                                        draws -> draws.parameters().get(clique).get(name)))));
        return figures;
    }

    /** Returns the empirical χ at one of the model's χ points. */
    public Figure empiricalChi(int point) {
        return Figure.of(
                model.chi().get(point).empirical(),
                bootstrap.map(draws -> draws.empiricalChi().get(point)));
    }

    /** Returns the model's χ at one of its χ points. */
    public Figure modelChi(int point) {
        return Figure.of(
                model.chi().get(point).model(),
                bootstrap.map(draws -> draws.modelChi().get(point)));
    }
}
