package org.limitset.engine.internal.network.edges;

import java.util.List;
import java.util.function.Function;
import java.util.function.IntToDoubleFunction;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.limitset.engine.internal.Correlation;
import org.limitset.engine.internal.Lazy;

/**
 * The edge of {@code auto} under one tail shape. It has one parameter, so its tables are made once, on rungs that are even in atanh ρ, and
 * serve every edge and every replicate. A fit climbs to the best rung and lays a parabola through its neighbours.
 */
final class Ladder {
    private static final double STEP = 0.125;
    private static final int RUNGS = (int) (Correlation.atanh(EdgeCopula.RHO.upper()) / STEP) + 1;

    private final List<Supplier<Rung>> rungs;

    @SuppressWarnings("ArrayRecordComponent") // never compared or changed
    private record Rung(double[] logs, double[] scores) {}

    Ladder(TailShape shape, Bins bins) {
        rungs = IntStream.range(0, RUNGS)
                .<Supplier<Rung>>mapToObj(k -> new Lazy<>(() -> {
                    double rho = Math.tanh(k * STEP);
                    double[] table =
                            bins.probabilities(shape.copula().orElseThrow().kernel(rho), shape.kappa(rho));
                    return new Rung(Bins.logs(table), bins.tailScores(table));
                }))
                .toList();
    }

    /** Returns the ρ of highest likelihood. */
    double fit(double[] counts) {
        IntToDoubleFunction height = k -> Correlation.of(rungs.get(k).get().logs, counts, 0);
        int low = 1;
        int high = RUNGS - 2;
        while (low < high) {
            int middle = (low + high) / 2;
            boolean rising = height.applyAsDouble(middle + 1) > height.applyAsDouble(middle);
            low = rising ? middle + 1 : low;
            high = rising ? high : middle;
        }
        double before = height.applyAsDouble(low - 1);
        double after = height.applyAsDouble(low + 1);
        double bend = 2 * height.applyAsDouble(low) - before - after;
        double offset = bend > 0 ? (after - before) / (2 * bend) : after > before ? 1 : -1;
        return Math.tanh(STEP * (low + Math.max(-1, Math.min(1, offset))));
    }

    double score(double rho, double[] counts) {
        return between(rho, Rung::scores, counts);
    }

    double logLikelihood(double rho, double[] counts) {
        return between(rho, Rung::logs, counts);
    }

    private double between(double rho, Function<Rung, double[]> table, double[] counts) {
        double position = Correlation.atanh(rho) / STEP;
        int middle = (int) Math.max(1, Math.min(RUNGS - 2, Math.round(position)));
        IntToDoubleFunction at =
                k -> Correlation.of(table.apply(rungs.get(middle + k).get()), counts, 0);
        double t = position - middle;
        return at.applyAsDouble(-1) * t * (t - 1) / 2
                + at.applyAsDouble(0) * (1 - t * t)
                + at.applyAsDouble(1) * t * (t + 1) / 2;
    }
}
