package org.limitset.engine.internal.bootstrap;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.limitset.api.InputException;
import org.limitset.api.Parameter;
import org.limitset.engine.internal.Workers;
import org.limitset.engine.internal.graph.GraphicalForm;
import org.limitset.engine.internal.model.FitDescription;
import org.limitset.engine.internal.model.FittedModel;
import org.limitset.engine.internal.risk.Chi;
import org.limitset.engine.internal.risk.Question;
import org.limitset.engine.internal.risk.Risk;
import org.limitset.engine.result.Bootstrap;
import org.limitset.engine.result.ChiPoint;
import org.limitset.engine.result.CliqueFit;
import org.limitset.engine.result.Draws;
import org.limitset.engine.study.BootstrapPlan;
import org.limitset.engine.study.Query;
import org.limitset.engine.study.Study;

/** Runs the replicates, and gathers what they give into intervals. */
public final class BlockBootstrap {
    private static final int FEW_REPLICATES = 100;

    private final FittedModel model;
    private final List<Query> queries;
    private final List<int[]> chiSets;
    private final Refitter refitter;

    /** What one replicate gave. The arrays are empty if it failed. */
    @SuppressWarnings("ArrayRecordComponent") // never compared or changed
    private record Replicate(
            Optional<String> failure,
            double a,
            double[] values,
            double[] perEvent,
            double[] empiricalChi,
            double[] modelChi) {}

    private BlockBootstrap(FittedModel model, BootstrapPlan plan, List<Query> queries, List<int[]> chiSets) {
        this.model = model;
        this.queries = queries;
        this.chiSets = chiSets;
        this.refitter = new Refitter(model, plan);
    }

    /** Runs a plan, calling {@code progress} from any thread as each replicate ends. */
    public static Bootstrap run(
            FittedModel model,
            BootstrapPlan plan,
            List<Query> queries,
            List<int[]> chiSets,
            Workers workers,
            Runnable progress) {
        if (plan.replicates() < 1) {
            throw new InputException("a bootstrap needs 1 or more replicates");
        }
        queries.forEach(query -> Question.of(query, model));
        BlockBootstrap bootstrap = new BlockBootstrap(model, plan, queries, chiSets);
        return bootstrap.gather(plan, workers.map(plan.replicates(), number -> {
            Replicate replicate = bootstrap.replicate(number);
            progress.run();
            return replicate;
        }));
    }

    private Replicate replicate(int number) {
        try {
            FittedModel refit = refitter.refit(number);
            Risk risk = new Risk(refit, refitter.truth(refit));
            List<ChiPoint> chi = chiSets.stream()
                    .flatMap(set -> Chi.curve(refit, risk, set).stream())
                    .toList();
            return new Replicate(
                    Optional.empty(),
                    refit.dependence().a(),
                    refit.dependence().values(),
                    queries.stream().mapToDouble(risk::perEvent).toArray(),
                    chi.stream().mapToDouble(ChiPoint::empirical).toArray(),
                    chi.stream().mapToDouble(ChiPoint::model).toArray());
        } catch (RuntimeException e) {
            double[] none = {};
            return new Replicate(
                    Optional.of(Objects.requireNonNullElse(e.getMessage(), e.toString())),
                    Double.NaN,
                    none,
                    none,
                    none,
                    none);
        }
    }

    private Bootstrap gather(BootstrapPlan plan, List<Replicate> replicates) {
        Map<Integer, String> failures = new TreeMap<>();
        IntStream.range(0, replicates.size())
                .forEach(i -> replicates.get(i).failure().ifPresent(reason -> failures.put(i, reason)));
        Map<String, Draws> perEvent = new LinkedHashMap<>();
        for (int q = 0; q < queries.size(); q++) {
            perEvent.put(queries.get(q).name(), Intervals.percentile(column(replicates, Replicate::perEvent, q)));
        }
        return new Bootstrap(
                replicates.size(),
                Collections.unmodifiableMap(failures),
                Intervals.highestDensity(
                        replicates.stream().mapToDouble(Replicate::a).toArray(), 0, Double.POSITIVE_INFINITY),
                parameters(replicates),
                Collections.unmodifiableMap(perEvent),
                chi(replicates, Replicate::empiricalChi),
                chi(replicates, Replicate::modelChi),
                warnings(plan, failures, perEvent));
    }

    private List<Map<String, Draws>> parameters(List<Replicate> replicates) {
        GraphicalForm form = model.dependence().form();
        List<CliqueFit> fits = FitDescription.cliques(model);
        List<Map<String, Draws>> cliques = new ArrayList<>();
        int index = 0;
        for (int c = 0; c < form.cliques(); c++) {
            Map<String, Draws> draws = new LinkedHashMap<>();
            fits.get(c)
                    .parameters()
                    .forEach((name, value) -> draws.put(
                            name, new Draws(column(replicates, replicate -> new double[] {value}, 0), value, value)));
            for (Parameter free : form.clique(c).parameters()) {
                draws.put(
                        free.name(),
                        Intervals.highestDensity(
                                column(replicates, Replicate::values, index++), free.lower(), free.upper()));
            }
            cliques.add(Collections.unmodifiableMap(draws));
        }
        return List.copyOf(cliques);
    }

    private List<Draws> chi(List<Replicate> replicates, Function<Replicate, double[]> part) {
        return IntStream.range(0, chiSets.size() * Chi.points())
                .mapToObj(k -> Intervals.percentile(column(replicates, part, k)))
                .toList();
    }

    private static double[] column(List<Replicate> replicates, Function<Replicate, double[]> part, int index) {
        return replicates.stream()
                .mapToDouble(replicate -> replicate.failure().isPresent() ? Double.NaN : part.apply(replicate)[index])
                .toArray();
    }

    private List<String> warnings(BootstrapPlan plan, Map<Integer, String> failures, Map<String, Draws> perEvent) {
        List<String> warnings = new ArrayList<>();
        failures.values().stream()
                .findFirst()
                .ifPresent(first -> warnings.add(failures.size() + " of " + plan.replicates()
                        + " bootstrap replicates failed and are left out of the intervals, which may be too narrow for it. The first: "
                        + first));
        perEvent.forEach((name, draws) -> {
            long undefined = Arrays.stream(draws.values()).filter(Double::isNaN).count() - failures.size();
            if (undefined > 0) {
                warnings.add("query '" + name + "' is undefined in " + undefined + " of " + plan.replicates()
                        + " replicates, where its condition is impossible; its interval leaves them out");
            }
        });
        if (plan.replicates() < FEW_REPLICATES) {
            warnings.add("intervals from only " + plan.replicates()
                    + " replicates are rough and tend to be too narrow; use several hundred");
        }
        if (plan.refit() == BootstrapPlan.Refit.DEPENDENCE && model.study().scale() == Study.Scale.ORIGINAL) {
            warnings.add(
                    "with 'refit: dependence' the intervals leave out the margins' uncertainty, which is usually most of it");
        }
        return List.copyOf(warnings);
    }
}
