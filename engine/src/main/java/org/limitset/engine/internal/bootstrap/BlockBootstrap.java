package org.limitset.engine.internal.bootstrap;

import com.google.common.collect.Lists;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.limitset.api.InputException;
import org.limitset.engine.internal.Workers;
import org.limitset.engine.internal.design.DesignPoints;
import org.limitset.engine.internal.design.ReturnLevels;
import org.limitset.engine.internal.design.Total;
import org.limitset.engine.internal.distribution.Gauges;
import org.limitset.engine.internal.model.FittedModel;
import org.limitset.engine.internal.risk.Chi;
import org.limitset.engine.internal.risk.Question;
import org.limitset.engine.internal.risk.Risk;
import org.limitset.engine.result.Bootstrap;
import org.limitset.engine.result.ChiPoint;
import org.limitset.engine.result.CliqueFit;
import org.limitset.engine.result.Draws;
import org.limitset.engine.result.GaugeFit;
import org.limitset.engine.result.ReturnLevel;
import org.limitset.engine.study.BootstrapPlan;
import org.limitset.engine.study.Query;
import org.limitset.engine.study.Study;
import org.limitset.engine.study.Targets;

/** Runs the replicates, and gathers what they give into intervals. */
public final class BlockBootstrap {
    private static final int FEW_REPLICATES = 100;

    private final FittedModel model;
    private final BootstrapPlan plan;
    private final Gauges gauges;
    private final List<Query> queries;
    private final List<Statistic> statistics = new ArrayList<>();

    /** Some numbers that each replicate gives. Afterwards it holds them, as NaN for a replicate that failed. */
    private final class Statistic {
        private final Function<FittedModel, double[]> of;
        private final double[][] byReplicate;

        Statistic(int size, Function<FittedModel, double[]> of) {
            this.of = of;
            this.byReplicate = new double[size][plan.replicates()];
            Arrays.stream(byReplicate).forEach(values -> Arrays.fill(values, Double.NaN));
        }

        List<Draws> percentiles() {
            return Arrays.stream(byReplicate).map(Intervals::percentile).toList();
        }
    }

    private BlockBootstrap(FittedModel model, BootstrapPlan plan, List<Query> queries) {
        this.model = model;
        this.plan = plan;
        this.gauges = model.distribution().gauges();
        this.queries = queries;
    }

    /** Runs a plan, calling {@code progress} from any thread as each replicate ends. */
    public static Bootstrap run(
            FittedModel model,
            BootstrapPlan plan,
            Targets targets,
            List<int[]> chiSets,
            Workers workers,
            Runnable progress) {
        if (plan.replicates() < 1) {
            throw new InputException("a bootstrap needs 1 or more replicates");
        }
        return new BlockBootstrap(model, plan, targets.queries()).run(targets, chiSets, workers, progress);
    }

    private Bootstrap run(Targets targets, List<int[]> chiSets, Workers workers, Runnable progress) {
        List<Question> questions =
                queries.stream().map(query -> Question.of(query, model)).toList();
        Statistic parameters = watch(values(model).length, BlockBootstrap::values);
        Statistic answers = watch(
                queries.size(),
                refit -> IntStream.range(0, queries.size())
                        .mapToDouble(q -> Risk.perEvent(refit, queries.get(q), questions.get(q)))
                        .toArray());
        int points = chiSets.size() * Chi.points();
        Statistic chi = watch(2 * points, refit -> chi(refit, chiSets));
        Function<FittedModel, double[]> flows = refit -> ReturnLevels.of(refit, targets.returnLevels()).stream()
                .mapToDouble(ReturnLevel::flow)
                .toArray();
        Statistic levels = watch(flows.apply(model).length, flows);
        List<Total> sums =
                targets.totals().stream().map(sum -> new Total(model, sum)).toList();
        Statistic totals = watch(
                sums.size(),
                refit -> sums.stream().mapToDouble(sum -> sum.flowIn(refit)).toArray());
        List<Statistic> designs = targets.designs().stream()
                .map(design -> new DesignPoints(model, design, workers))
                .map(design -> watch(design.size(), design::flowsIn))
                .toList();

        Map<Integer, String> failures = replicate(workers, progress);
        Map<String, Draws> perEvent = new LinkedHashMap<>();
        answers.percentiles()
                .forEach(draws -> perEvent.put(queries.get(perEvent.size()).name(), draws));
        List<Draws> curves = chi.percentiles();
        return new Bootstrap(
                plan.replicates(),
                failures,
                Intervals.highestDensity(parameters.byReplicate[0], 0, Double.POSITIVE_INFINITY),
                parameters(parameters.byReplicate),
                Collections.unmodifiableMap(perEvent),
                curves.subList(0, points),
                curves.subList(points, 2 * points),
                warnings(failures, perEvent),
                levels.percentiles(),
                totals.percentiles(),
                IntStream.range(0, designs.size())
                        .mapToObj(d -> Lists.partition(
                                designs.get(d).percentiles(),
                                targets.designs().get(d).stations().size()))
                        .toList());
    }

    private Statistic watch(int size, Function<FittedModel, double[]> of) {
        Statistic statistic = new Statistic(size, of);
        statistics.add(statistic);
        return statistic;
    }

    /** Fills the statistics, and returns why each failed replicate failed. */
    private Map<Integer, String> replicate(Workers workers, Runnable progress) {
        Refitter refitter = new Refitter(model, plan);
        Map<Integer, String> failures = Collections.synchronizedMap(new TreeMap<>());
        workers.map(plan.replicates(), number -> {
            try {
                FittedModel refit = refitter.refit(number);
                List<double[]> found =
                        statistics.stream().map(each -> each.of.apply(refit)).toList();
                for (int s = 0; s < found.size(); s++) {
                    for (int k = 0; k < found.get(s).length; k++) {
                        statistics.get(s).byReplicate[k][number] = found.get(s)[k];
                    }
                }
            } catch (RuntimeException e) {
                failures.put(number, Objects.requireNonNullElse(e.getMessage(), e.toString()));
            }
            progress.run();
            return number;
        });
        return Collections.unmodifiableMap(new TreeMap<>(failures));
    }

    /** Returns the gamma shape, and then every clique's parameters. */
    private static double[] values(FittedModel model) {
        GaugeFit fit = model.distribution().gauges().fit();
        return DoubleStream.concat(
                        DoubleStream.of(fit.a()),
                        fit.cliques().stream()
                                .flatMap(clique -> clique.parameters().values().stream())
                                .mapToDouble(value -> value))
                .toArray();
    }

    /** Returns every empirical point, and then every one of the model. */
    private static double[] chi(FittedModel model, List<int[]> sets) {
        List<ChiPoint> points =
                sets.stream().flatMap(set -> Chi.curve(model, set).stream()).toList();
        return DoubleStream.concat(
                        points.stream().mapToDouble(ChiPoint::empirical),
                        points.stream().mapToDouble(ChiPoint::model))
                .toArray();
    }

    private List<Map<String, Draws>> parameters(double[][] values) {
        List<Map<String, Draws>> cliques = new ArrayList<>();
        int index = 1;
        for (CliqueFit fit : gauges.fit().cliques()) {
            Map<String, Draws> draws = new LinkedHashMap<>();
            for (Map.Entry<String, Double> estimate : fit.parameters().entrySet()) {
                double[] drawn = values[index++];
                draws.put(
                        estimate.getKey(),
                        gauges.free().get(cliques.size()).stream()
                                .filter(free -> free.name().equals(estimate.getKey()))
                                .findFirst()
                                .map(free -> Intervals.highestDensity(drawn, free.lower(), free.upper()))
                                .orElseGet(() -> new Draws(drawn, estimate.getValue(), estimate.getValue())));
            }
            cliques.add(Collections.unmodifiableMap(draws));
        }
        return List.copyOf(cliques);
    }

    private List<String> warnings(Map<Integer, String> failures, Map<String, Draws> perEvent) {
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
