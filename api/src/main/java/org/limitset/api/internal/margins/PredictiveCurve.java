package org.limitset.api.internal.margins;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.limitset.api.FloodCurve;
import org.limitset.api.InputException;

/**
 * One station's distribution function, averaged over its posterior at some flows. Below the flow that counts as small, the
 * curve runs straight to the record's smallest flood, and then to its dry years.
 */
final class PredictiveCurve {
    /** The steps of Gumbel's variate between flows: fine up to about 3,000 years, and then coarse up to a hundred million. */
    private static final double FINE = 0.4;

    private static final double FINE_UNTIL = 8;
    private static final double COARSE = 1.5;
    private static final double FARTHEST = 18;
    private static final double FINEST = 1e-6;
    private static final int MOST_FLOWS = 100;

    /** A dry year's flow on the scale of logs, as a share of the median flood. */
    private static final double DRY = 1e-9;

    private final Posterior posterior;
    private final double[] flows;

    /** Those two points: their flows, and their ranks as shares of that of the first flow. */
    private final List<double[]> small = new ArrayList<>();

    private final FloodCurve ofRecord;
    private volatile float @Nullable [][] survivals;

    PredictiveCurve(Posterior posterior, double[] weights) {
        Likelihood likelihood = posterior.likelihood;
        this.posterior = posterior;
        double[] maxima = Maxima.sorted(likelihood.record.maxima());
        Arrays.setAll(maxima, i -> maxima[i] / likelihood.typical);
        double first = likelihood.small / likelihood.typical;
        long below = Arrays.stream(maxima).filter(flow -> flow < first).count();
        long dry = Arrays.stream(maxima).filter(flow -> flow <= 0).count();
        if (dry < below) {
            small.add(new double[] {maxima[(int) dry], (dry + 0.5) / (below + 0.5)});
        }
        if (dry > 0) {
            small.add(new double[] {DRY, dry / (below + 0.5)});
        }
        int[] kept = IntStream.range(0, weights.length)
                .filter(k -> weights[k] > 1e-7)
                .toArray();
        double[][] values = Arrays.stream(kept).mapToObj(posterior::parameters).toArray(double[][]::new);
        double[] at = new double[MOST_FLOWS];
        double[] beyond = new double[MOST_FLOWS];
        int size = 0;
        double step = 0.02;
        double last = Double.NEGATIVE_INFINITY;
        for (int tries = 0; size < MOST_FLOWS && last < FARTHEST && tries < 3 * MOST_FLOWS; tries++) {
            at[size] = size == 0 ? first : at[size - 1] * Math.exp(step);
            beyond[size] = 0;
            for (int k = 0; k < kept.length; k++) {
                beyond[size] += weights[kept[k]] * (1 - likelihood.family.distribution(at[size], values[k]));
            }
            double variate = variate(beyond[size]);
            double shortfall = size == 0 ? 1 : (last < FINE_UNTIL ? FINE : COARSE) / (variate - last);
            // A step that leapt too far is taken again, as levels above a distant datum need.
            if (!(shortfall < 0.5) || step < FINEST || last == Double.NEGATIVE_INFINITY) {
                last = variate;
                size++;
            }
            step = Math.min(1, step * (Double.isNaN(shortfall) ? 1 : Math.max(0.2, Math.min(3, shortfall))));
        }
        this.flows = Arrays.copyOf(at, size);
        this.ofRecord = margin(beyond, parameters(weights));
    }

    FloodCurve ofRecord() {
        return ofRecord;
    }

    /** Returns the margin that other weights give. A replicate's parameters are not reported. */
    FloodCurve under(double[] weights) {
        float[][] each = survivals();
        double[] beyond = new double[flows.length];
        for (int k = 0; k < weights.length; k++) {
            float[] survival = each[k];
            double weight = weights[k];
            for (int i = 0; weight > 1e-7 && i < beyond.length; i++) {
                beyond[i] += weight * survival[i];
            }
        }
        return margin(beyond, Map.of());
    }

    private FloodCurve margin(double[] beyond, Map<String, Double> parameters) {
        double[] at = new double[small.size() + flows.length + 1];
        double[] variates = new double[at.length];
        int size = 0;
        for (int i = -small.size(); i < flows.length; i++) {
            at[size] = posterior.likelihood.typical * (i < 0 ? small.get(-1 - i)[0] : flows[i]);
            variates[size] = variate(i < 0 ? 1 - (1 - beyond[0]) * small.get(-1 - i)[1] : beyond[i]);
            boolean rises = size == 0 || (variates[size] > variates[size - 1] && at[size] > at[size - 1]);
            size += rises && Double.isFinite(variates[size]) ? 1 : 0;
        }
        if (size < 2) {
            throw new InputException("margin '" + posterior.likelihood.family.name()
                    + "' gives a distribution function that does not rise from 0 to 1");
        }
        return new TabulatedCurve(Arrays.copyOf(at, size), Arrays.copyOf(variates, size), parameters);
    }

    private Map<String, Double> parameters(double[] weights) {
        double[] means = new double[posterior.likelihood.declared.size()];
        for (int k = 0; k < weights.length; k++) {
            double[] values = posterior.parameters(k);
            for (int p = 0; values != null && p < means.length; p++) {
                means[p] += weights[k] * values[p];
            }
        }
        return Likelihood.described(posterior.likelihood.declared, means, posterior.likelihood.typical);
    }

    private float[][] survivals() {
        float[][] each = survivals;
        if (each == null) {
            each = new float[Posterior.POINTS][flows.length];
            for (int k = 0; k < each.length; k++) {
                double[] values = posterior.parameters(k);
                for (int i = 0; values != null && i < flows.length; i++) {
                    each[k][i] = (float) (1 - posterior.likelihood.family.distribution(flows[i], values));
                }
            }
            survivals = each;
        }
        return each;
    }

    private static double variate(double survival) {
        return -Math.log(-Math.log1p(-survival));
    }
}
