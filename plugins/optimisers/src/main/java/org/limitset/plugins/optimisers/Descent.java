package org.limitset.plugins.optimisers;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.limitset.api.Objective;
import org.limitset.api.Parameter;
import org.limitset.plugins.internal.matrices.Cholesky;

/** One quasi-Newton minimisation in progress: the current point, and the steps that move it. */
final class Descent {
    private static final int MAX_STALLED_STEPS = 8;
    private static final double STALLED_GAIN = 1e-7;
    /** At a kink, bisecting finer than this share of a coordinate's scale costs many evaluations and gains nothing. */
    private static final double RESOLUTION = 1e-7;

    private final Objective objective;
    private final List<Parameter> parameters;
    private final double tolerance;
    private final Probe first;
    private int iterationsLeft;
    private Probe current;

    private static final class Probe {
        final double[] point;
        final double[] gradient;
        final double value;

        Probe(Objective objective, double[] point) {
            this.point = point;
            this.gradient = new double[point.length];
            this.value = objective.value(point, gradient);
        }
    }

    Descent(Objective objective, double[] start, double tolerance, int maxIterations) {
        this.objective = objective;
        this.parameters = objective.parameters();
        this.tolerance = tolerance;
        this.iterationsLeft = maxIterations;
        this.first = new Probe(objective, start.clone());
        this.current = first;
    }

    /** The last steps may gain less than rounding loses, so the start stands unless it was beaten. */
    double[] point() {
        return current.value <= first.value ? current.point : first.point;
    }

    double[] gradient() {
        return current.gradient;
    }

    double value() {
        return current.value;
    }

    boolean finished() {
        return iterationsLeft == 0 || objective.firstOrderGap(current.point, current.gradient) <= tolerance;
    }

    /** Steps until finished, or until the curvature leads nowhere. */
    void run(Curvature curvature) {
        int stalled = 0;
        while (!finished() && stalled < MAX_STALLED_STEPS) {
            iterationsLeft--;
            Optional<Probe> found = curvature
                    .direction(parameters, current.point, current.gradient)
                    .flatMap(this::search);
            if (found.isEmpty()) {
                return;
            }
            Probe next = found.get();
            curvature.update(minus(next.point, current.point), minus(next.gradient, current.gradient));
            stalled = current.value - next.value < STALLED_GAIN ? stalled + 1 : 0;
            current = next;
        }
    }

    /** Doubles and bisects the step, along the path that the bounds bend, until the weak Wolfe conditions hold. */
    private Optional<Probe> search(double[] direction) {
        double tooShort = 0;
        double tooLong = Double.POSITIVE_INFINITY;
        double length = 1;
        double rounding = 1e-14 * Math.abs(current.value);
        Probe accepted = current;
        for (int trial = 0; trial < 40; trial++) {
            double[] point = new double[direction.length];
            for (int k = 0; k < point.length; k++) {
                point[k] = parameters.get(k).clamp(current.point[k] + length * direction[k]);
            }
            if (within(point, accepted.point, trial == 0 ? 0 : RESOLUTION)) {
                break;
            }
            double[] step = minus(point, current.point);
            double promised = Cholesky.dot(current.gradient, step, step.length);
            Probe probe = new Probe(objective, point);
            if (promised < 0 && probe.value <= current.value + 1e-4 * promised + rounding) {
                accepted = probe;
                if (Cholesky.dot(probe.gradient, step, step.length) >= 0.9 * promised) {
                    break;
                }
                tooShort = length;
            } else {
                tooLong = length;
            }
            length = Double.isFinite(tooLong) ? (tooShort + tooLong) / 2 : 2 * length;
        }
        return accepted.equals(current) ? Optional.empty() : Optional.of(accepted);
    }

    private boolean within(double[] a, double[] b, double share) {
        for (int k = 0; k < a.length; k++) {
            if (Math.abs(a[k] - b[k]) > share * Scales.of(parameters.get(k), a[k])) {
                return false;
            }
        }
        return true;
    }

    private static double[] minus(double[] a, double[] b) {
        double[] difference = new double[a.length];
        Arrays.setAll(difference, k -> a[k] - b[k]);
        return difference;
    }
}
