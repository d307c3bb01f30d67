package org.limitset.io.internal.results;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.limitset.engine.Model;
import org.limitset.engine.Replicates;
import org.limitset.engine.result.Table;
import org.limitset.engine.study.BootstrapPlan;
import org.limitset.io.internal.text.Json;

/**
 * The answers to some questions.
 *
 * @param model the model that answered
 * @param byName each question's result, in the order asked
 * @param replicates the bootstrap, if there was one
 */
public record Results(Model model, Map<String, Result> byName, Optional<Replicates<?>> replicates) {
    /** Answers every request once, in parallel, and then puts them all to each of so many replicates. */
    public static Results of(Model model, List<? extends Ask<?, ?>> asks, int count, Watcher watcher) {
        BootstrapPlan plan = model.study().bootstrap().withReplicates(count);
        List<Function<Model, Object>> jobs = new ArrayList<>();
        List<Function<Model, Object>> repeated = new ArrayList<>();
        for (Ask<?, ?> ask : asks) {
            jobs.addAll(jobs(ask));
            repeated.addAll(
                    ask.question().hasIntervals()
                            ? jobs(ask)
                            : Collections.nCopies(ask.requests().size(), any -> ask));
        }
        List<Object> answers = watcher.watch("answers", jobs.size(), step -> model.answers(jobs, step));
        Optional<Replicates<List<Object>>> replicates = count == 0
                ? Optional.empty()
                : Optional.of(watcher.watch(
                        "bootstrap",
                        count,
                        step -> model.replicates(
                                plan,
                                replicate -> repeated.stream()
                                        .map(job -> job.apply(replicate))
                                        .toList(),
                                step)));
        Map<String, Result> byName = new LinkedHashMap<>();
        int first = 0;
        for (Ask<?, ?> ask : asks) {
            byName.put(ask.question().name(), describe(model, ask, first, answers, replicates));
            first += ask.requests().size();
        }
        return new Results(model, byName, replicates.map(all -> all.map(any -> true)));
    }

    /** Returns the result of a question that was asked. */
    public Result get(String name) {
        return Objects.requireNonNull(byName.get(name), name);
    }

    /** Returns what all the results show to a reader. */
    public List<Section> sections() {
        return byName.values().stream()
                .flatMap(result -> result.sections().stream())
                .toList();
    }

    /** Returns the conditions that the answers are for, if there is a trend or a climate allowance. */
    public Optional<String> conditions() {
        return Optional.of(model.change().conditions()).filter(words -> !words.isEmpty());
    }

    /** Returns all their tables, as in the CSV files. Any conditions are the last column. */
    public List<Table> tables() {
        Optional<String> conditions = conditions();
        return byName.values().stream()
                .flatMap(result -> result.sheets().stream())
                .map(sheet -> sheet.table(conditions))
                .toList();
    }

    /** Returns all their members of results.json. */
    public ObjectNode json() {
        ObjectNode json = Json.object();
        byName.values().forEach(result -> json.setAll(result.json()));
        conditions().ifPresent(words -> json.put("conditions", words));
        return json;
    }

    /** Returns the reasons to doubt the answers and their intervals; the model has its own too. */
    public List<String> warnings() {
        return Stream.concat(
                        sections().stream().flatMap(section -> section.warnings().stream()),
                        replicates.stream().flatMap(all -> all.warnings().stream()))
                .distinct()
                .toList();
    }

    private static <R, A> List<Function<Model, Object>> jobs(Ask<R, A> ask) {
        return ask.requests().stream()
                .<Function<Model, Object>>map(request -> model -> ask.question().answer(model, request))
                .toList();
    }

    @SuppressWarnings("unchecked") // the answers from first on came from this question's jobs
    private static <R, A> Result describe(
            Model model,
            Ask<R, A> ask,
            int first,
            List<Object> answers,
            Optional<Replicates<List<Object>>> replicates) {
        return ask.question()
                .describe(
                        model,
                        IntStream.range(first, first + ask.requests().size())
                                .mapToObj(k -> new Found<>(
                                        ask.requests().get(k - first),
                                        (A) answers.get(k),
                                        replicates
                                                .filter(all -> ask.question().hasIntervals())
                                                .map(all -> all.map(each -> (A) each.get(k)))))
                                .toList());
    }
}
