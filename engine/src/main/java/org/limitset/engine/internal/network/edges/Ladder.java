package org.limitset.engine.internal.network.edges;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.analysis.UnivariateFunction;
import org.apache.commons.math3.analysis.solvers.BrentSolver;
import org.limitset.api.Parameter;
import org.limitset.engine.internal.graph.CliqueForm;

/**
 * A pair under one tail shape, when one parameter is left and it sets the strength of the dependence. The tables are made
 * once, on rungs that are even in that strength, and serve every edge and every replicate. A fit climbs to the best rung and
 * lays a parabola through its neighbours.
 */
final class Ladder {
    /** In strength, which is atanh ρ for the Gaussian. The parabola's error is then a tenth of an estimate's. */
    private static final double STEP = 0.125;

    /** Rounding to this part of a rung adds a spread of 0.009, where a record of 3,000 events leaves about 0.04. */
    private static final int PARTS = 4;

    private static final List<int[]> PAIR = CliqueEdges.positions(2);

    private final EdgeFamily family;
    private final int shape;
    private final Bins bins;
    private final Parameter parameter;
    private final double weakest;
    private final double step;
    private final int last;
    private final AtomicReferenceArray<double[]> logs;
    private final Map<Integer, double[]> scores = new ConcurrentHashMap<>();
    private final Map<Integer, Member> members = new ConcurrentHashMap<>();

    private Ladder(EdgeFamily family, int shape, Bins bins) {
        this.family = family;
        this.shape = shape;
        this.bins = bins;
        this.parameter = family.under(shape).parameters().get(0);
        double low = strength(family, shape, parameter.lower());
        double high = strength(family, shape, parameter.upper());
        this.weakest = Math.min(low, high);
        this.last = Math.max(2, (int) Math.ceil(Math.abs(high - low) / STEP));
        this.step = Math.abs(high - low) / last;
        this.logs = new AtomicReferenceArray<>(last + 1);
    }

    /** Returns what makes the fitter of a pair from its counts, if ladders suit a family of pairs. */
    static Optional<Function<Counts, CliqueFitter>> of(EdgeFamily family, Bins bins) {
        int middle = family.rows() / 2 * family.columns();
        if (!suits(family, middle)) {
            return Optional.empty();
        }
        Map<Integer, Ladder> ladders = new ConcurrentHashMap<>();
        IntFunction<Ladder> under = shape -> ladders.computeIfAbsent(shape, key -> new Ladder(family, shape, bins));
        return Optional.of(seen -> {
            Ladder first = under.apply(middle);
            double near = first.weakest + first.step * first.fit(seen, 1.5).position;
            return shape -> counts -> under.apply(shape).fit(counts.get(0), near);
        });
    }

    /** The strength must move one way over the parameter's range, and far enough to be what the parameter is for. */
    private static boolean suits(EdgeFamily family, int shape) {
        CliqueForm form = family.under(shape);
        if (!form.hasDensity() || form.parameters().size() != 1) {
            return false;
        }
        Parameter parameter = form.parameters().get(0);
        double[] values = IntStream.rangeClosed(0, 16)
                .mapToDouble(k -> parameter.clamp(parameter.lower() + (parameter.upper() - parameter.lower()) * k / 16))
                .toArray();
        if (!Arrays.stream(values)
                .mapToObj(value -> new double[] {value})
                .allMatch(at -> form.admits(at) && form.penalty(at) == 0)) {
            return false;
        }
        double[] strengths = Arrays.stream(values)
                .map(value -> strength(family, shape, value))
                .toArray();
        double rise = strengths[strengths.length - 1] - strengths[0];
        return Math.abs(rise) > 1
                && IntStream.range(1, strengths.length).allMatch(k -> (strengths[k] - strengths[k - 1]) * rise > 0);
    }

    private static double strength(EdgeFamily family, int shape, double value) {
        double twice = 2
                * (1 + family.angular(shape))
                * EdgeFamily.dependence(
                        family.under(shape).density(new double[] {value}, 0, 1).orElseThrow());
        return Math.log(twice + Math.sqrt(twice * twice + 1)) / 2;
    }

    /** Climbs from the rung that is nearest to some strength. */
    private Foothold fit(Counts counts, double near) {
        int rung = inner((near - weakest) / step);
        double before = height(rung - 1, counts);
        double here = height(rung, counts);
        double after = height(rung + 1, counts);
        while (after > here && rung < last - 1) {
            before = here;
            here = after;
            after = height(++rung + 1, counts);
        }
        while (before > here && rung > 1) {
            after = here;
            here = before;
            before = height(--rung - 1, counts);
        }
        double bend = 2 * here - before - after;
        double offset = Math.max(-1, Math.min(1, bend > 0 ? (after - before) / (2 * bend) : after > before ? 1 : -1));
        return new Foothold(rung + offset, parabola(before, here, after, offset));
    }

    private int inner(double position) {
        return (int) Math.max(1, Math.min(last - 1, Math.round(position)));
    }

    private static double parabola(double before, double here, double after, double t) {
        return before * t * (t - 1) / 2 + here * (1 - t * t) + after * t * (t + 1) / 2;
    }

    private double height(int rung, Counts counts) {
        double[] table = logs.get(rung);
        if (table == null) {
            table = Bins.logs(probabilities(rung));
            logs.set(rung, table);
        }
        return counts.sum(table);
    }

    private double[] probabilities(int rung) {
        Member member = rounded(rung);
        return bins.probabilities(member.kernels(PAIR).get(0), member.kappas().get(0));
    }

    private Member rounded(double position) {
        return members.computeIfAbsent((int) Math.round(position * PARTS), part -> at((double) part / PARTS));
    }

    private Member at(double position) {
        UnivariateFunction gap = value -> strength(family, shape, value) - weakest - step * position;
        double low = gap.value(parameter.lower());
        double high = gap.value(parameter.upper());
        double value = position > 0 && position < last && low * high < 0
                ? new BrentSolver(1e-9, 1e-12, 1e-6).solve(1000, gap, parameter.lower(), parameter.upper())
                : Math.abs(low) < Math.abs(high) ? parameter.lower() : parameter.upper();
        return family.member(shape, new double[] {value}, PAIR, new double[1]);
    }

    private final class Foothold implements Candidate.Fitted {
        private final double position;
        private final double logLikelihood;

        Foothold(double position, double logLikelihood) {
            this.position = position;
            this.logLikelihood = logLikelihood;
        }

        @Override
        public double logLikelihood() {
            return logLikelihood;
        }

        @Override
        public double score(List<Counts> counts) {
            int rung = inner(position);
            IntToDoubleFunction at =
                    k -> counts.get(0).sum(scores.computeIfAbsent(k, key -> bins.tailScores(probabilities(k))));
            return parabola(
                    at.applyAsDouble(rung - 1), at.applyAsDouble(rung), at.applyAsDouble(rung + 1), position - rung);
        }

        @Override
        public List<Member> members() {
            return List.of(at(position));
        }

        @Override
        public List<Member> rounded() {
            return List.of(Ladder.this.rounded(position));
        }
    }
}
