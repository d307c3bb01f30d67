package org.limitset.cli.serve;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.limitset.api.InputException;
import org.limitset.cli.output.EventSetText;
import org.limitset.cli.output.FloodText;
import org.limitset.cli.output.Summary;
import org.limitset.engine.Model;
import org.limitset.engine.Simulation;
import org.limitset.engine.result.Answer;
import org.limitset.engine.result.Bootstrap;
import org.limitset.engine.result.EventSet;
import org.limitset.engine.result.Table;
import org.limitset.engine.study.BootstrapPlan;
import org.limitset.engine.study.Query;
import org.limitset.engine.study.Study;
import org.limitset.engine.study.Targets;
import org.limitset.io.internal.results.Finding;
import org.limitset.io.internal.results.FloodTables;
import org.limitset.io.internal.results.Floods;
import org.limitset.io.internal.results.Words;
import org.limitset.io.internal.study.StudyJson;
import org.limitset.io.internal.text.Json;

/** The questions to one model. They come in the keys that a study has for them, and are read as a study is. */
final class Questions {
    /** Beyond so many, a batch's warnings are one. */
    private static final int FEW_WARNINGS = 3;

    private final Request request;
    private final Replies replies;
    private final Model model;
    private final int threads;
    private final Study asked;

    Questions(Request request, Replies replies, LoadedModels.Loaded loaded) {
        this.request = request;
        this.replies = replies;
        this.model = loaded.model();
        this.threads = loaded.setup().threads().orElse(Runtime.getRuntime().availableProcessors());
        this.asked = StudyJson.read(request.keys("study"));
    }

    JsonNode probability() {
        List<Finding> findings =
                findings(List.of(model.probability(asked.queries().get(0))));
        replies.warn(findings.get(0).answer().warnings());
        return Columns.result(
                Summary.of(findings.get(0)),
                List.of(AnswerTables.queries(findings), FloodTables.queryLevels(findings)));
    }

    JsonNode probabilities() {
        List<Finding> findings = findings(inParallel(asked.queries()));
        List<String> warnings = findings.stream()
                .flatMap(finding -> finding.answer().warnings().stream())
                .toList();
        replies.warn(
                warnings.size() <= FEW_WARNINGS
                        ? warnings
                        : List.of("the answers have " + warnings.size()
                                + " warnings, which are in the column of that name. The first: " + warnings.get(0)));
        return table(AnswerTables.queries(findings));
    }

    JsonNode levels() {
        List<Double> years = (request.keys("study").has("return-levels") ? asked : model.study()).returnLevels();
        if (years.isEmpty()) {
            throw new InputException("there are no return periods; give years");
        }
        if (asked.totals().isEmpty()) {
            return table(FloodTables.returnLevels(floods(Targets.NONE.withReturnLevels(years))));
        }
        List<Targets.Sum> sums = years.stream()
                .map(period -> new Targets.Sum(asked.totals().get(0), period))
                .toList();
        return table(FloodTables.totals(floods(Targets.NONE.withTotals(sums))));
    }

    JsonNode design() {
        Floods floods = floods(Targets.NONE.withDesigns(asked.designs()));
        return Columns.result(
                FloodText.design(floods, 0), List.of(AnswerTables.mostLikely(floods), AnswerTables.curve(floods)));
    }

    JsonNode scenario() {
        return table(FloodTables.scenarios(
                List.of(model.scenario(asked.scenarios().get(0))),
                Words.units(model.events().flows())));
    }

    JsonNode footprint() {
        return table(FloodTables.footprints(
                asked.footprints().stream().map(model::footprint).toList()));
    }

    JsonNode simulate() {
        if (request.has("years") == request.has("points")) {
            throw new InputException("give either years or points");
        }
        if (request.has("years") ? !asked.scenarios().isEmpty() : request.has("above")) {
            throw new InputException("above goes with years, and given with points");
        }
        Simulation simulation = model.simulation(
                request.has("seed") ? request.whole("seed") : model.study().seed());
        return request.has("years")
                ? years(simulation, request.whole("years"))
                : points(simulation, request.whole("points"));
    }

    private JsonNode years(Simulation all, long count) {
        Simulation kept =
                request.has("above") ? all.above(StudyJson.level(request.json().get("above"), "above")) : all;
        RowStream rows =
                new RowStream(replies, List.of("year", "event"), model.events().stations());
        replies.begin("year", count);
        EventSet set = kept.years(count, List.of(), (year, event, flows) -> {
            replies.reach(year);
            rows.add(List.of(year, event), flows);
        });
        rows.flush();
        replies.warn(new EventSetText(set, model).warnings());
        return Json.object();
    }

    private JsonNode points(Simulation simulation, long count) {
        RowStream rows = new RowStream(replies, List.of(), model.events().stations());
        Consumer<double[]> sink = flows -> {
            replies.step();
            rows.add(List.of(), flows);
        };
        replies.begin("event", count);
        double probability = asked.scenarios().isEmpty()
                ? simulation.points(count, 1, Study.Scale.ORIGINAL, sink)
                : simulation.given(asked.scenarios().get(0), count, Study.Scale.ORIGINAL, sink);
        rows.flush();
        return Json.object().put("probability", probability);
    }

    /** The first query that fails is the one reported, however the threads ran. */
    private List<Answer> inParallel(List<Query> queries) {
        replies.begin("query", queries.size());
        ExecutorService pool = Executors.newFixedThreadPool(threads);
        try {
            List<CompletableFuture<Answer>> answers = queries.stream()
                    .map(query -> CompletableFuture.supplyAsync(() -> model.probability(query), pool))
                    .toList();
            return answers.stream()
                    .map(answer ->
                            answer.whenComplete((done, error) -> replies.step()).join())
                    .toList();
        } catch (CompletionException e) {
            throw e.getCause() instanceof RuntimeException cause ? cause : e;
        } finally {
            pool.shutdownNow();
        }
    }

    private List<Finding> findings(List<Answer> answers) {
        Optional<Bootstrap> bootstrap = bootstrap(Targets.NONE.withQueries(asked.queries()));
        return IntStream.range(0, answers.size())
                .mapToObj(q -> Finding.of(model, asked.queries().get(q), answers.get(q), bootstrap))
                .toList();
    }

    private Floods floods(Targets targets) {
        Floods floods = Floods.of(model, targets);
        replies.warn(floods.warnings());
        return bootstrap(targets).map(floods::with).orElse(floods);
    }

    private Optional<Bootstrap> bootstrap(Targets targets) {
        BootstrapPlan plan = model.study().bootstrap().withReplicates(request.count("replicates"));
        if (plan.replicates() == 0) {
            return Optional.empty();
        }
        replies.begin("bootstrap", plan.replicates());
        Bootstrap bootstrap = model.bootstrap(plan, targets, replies::step);
        replies.warn(bootstrap.warnings());
        return Optional.of(bootstrap);
    }

    private JsonNode table(Table table) {
        replies.rows(table);
        return Json.object();
    }
}
