package org.limitset.engine.internal.network.vine;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.limitset.engine.internal.network.pair.Conditional;
import org.limitset.engine.internal.network.pair.PairDensity;
import org.limitset.engine.internal.network.pair.Student;

/**
 * The observed residuals that one tree of a vine gives, from which the next tree's links are estimated.
 *
 * <p>Ordinary events are more dependent than floods, so a link is estimated only from the events in which its given
 * stations are high on average. Choosing by those stations leaves the link's own distribution as it is. Where a partner has
 * a gap, a residual passes through a link unchanged.
 */
final class TreeResiduals {
    /** The mean exponential value above which the given stations are high: about their top fifth. Tuned on real and synthetic networks. */
    private static final double HIGH = 1.6;

    /** No rank is known more finely than this, so no residual is taken for rarer. */
    private static final double RAREST = 3e-4;

    private final Observations events;
    private final double[][] exponential;
    private final int firstLink;
    private final double[][] values;

    /** For each link of the tree, the sum of the exponential values at its given stations and its own two. */
    private final double[][] sums;

    /** The same for each link of the tree below, or for each station. */
    private final double[][] sumsBelow;

    private final int firstLinkBelow;
    private final int tree;
    private final int degrees;

    /**
     * The residuals of a candidate link, as nearly normal scores, in the events that it is estimated from.
     *
     * @param first those of one station
     * @param second those of the other
     * @param weights the events' weights
     * @param weight their sum
     */
    @SuppressWarnings("ArrayRecordComponent") // never compared or changed
    record Sample(double[] first, double[] second, double[] weights, double weight) {

        int count() {
            return weights.length;
        }

        /** Centres and scales both series in place, and returns their correlation. */
        double standardise() {
            standardise(first);
            standardise(second);
            double sum = 0;
            for (int i = 0; i < weights.length; i++) {
                sum += weights[i] * first[i] * second[i];
            }
            return weights.length < 3 ? 0 : Math.max(-0.99, Math.min(0.99, sum / weight));
        }

        private void standardise(double[] series) {
            double sum = 0;
            double squares = 0;
            for (int i = 0; i < weights.length; i++) {
                sum += weights[i] * series[i];
                squares += weights[i] * series[i] * series[i];
            }
            double mean = sum / weight;
            double variance = squares / weight - mean * mean;
            double scale = variance > 1e-12 ? 1 / Math.sqrt(variance) : 0;
            for (int i = 0; i < weights.length; i++) {
                series[i] = (series[i] - mean) * scale;
            }
        }
    }

    private TreeResiduals(
            TreeResiduals like, int firstLink, double[][] values, double[][] sums, int tree, int degrees) {
        boolean same = tree == like.tree;
        this.events = like.events;
        this.exponential = like.exponential;
        this.firstLink = firstLink;
        this.values = values;
        this.sums = sums;
        this.sumsBelow = same ? like.sumsBelow : like.sums;
        this.firstLinkBelow = same ? like.firstLinkBelow : like.firstLink;
        this.tree = tree;
        this.degrees = degrees;
    }

    /** Finds the first tree's residuals, as normal scores. */
    TreeResiduals(Observations events, List<Structure.Link> links, List<PairDensity> edges) {
        int[][] cells = IntStream.range(0, events.survivals().length)
                .mapToObj(events::cells)
                .toArray(int[][]::new);
        this.events = events;
        this.exponential = filled(events);
        this.firstLink = 0;
        this.values = new double[2 * edges.size()][events.size()];
        this.sums = new double[edges.size()][];
        this.sumsBelow = exponential;
        this.firstLinkBelow = 0;
        this.tree = 0;
        this.degrees = 0;
        for (int r = 0; r < values.length; r++) {
            Structure.Link link = links.get(r / 2);
            int own = r % 2 == 0 ? link.first() : link.second();
            int[] given = cells[link.first() + link.second() - own];
            Conditional conditional = edges.get(r / 2).of(r % 2 == 0);
            for (int i = 0; i < given.length; i++) {
                double survival = events.survivals()[own][i];
                double p = cells[own][i] < 0 || given[i] < 0
                        ? Double.NaN
                        : conditional.above(given[i], cells[own][i], survival);
                values[r][i] = Double.isNaN(p)
                        ? p
                        : Student.NORMAL.score(p < RAREST ? RAREST : p > 1 - RAREST ? 1 - RAREST : p);
            }
        }
        Arrays.setAll(
                sums,
                e -> plus(
                        exponential[links.get(e).first()],
                        exponential[links.get(e).second()]));
    }

    /** Returns the first tree's residuals as t scores. */
    TreeResiduals withDegrees(int chosen) {
        Student scale = Student.of(chosen);
        double[][] scores = new double[values.length][events.size()];
        for (int r = 0; r < scores.length; r++) {
            for (int i = 0; i < events.size(); i++) {
                scores[r][i] = Double.isNaN(values[r][i]) ? Double.NaN : scale.score(Student.NORMAL.tail(values[r][i]));
            }
        }
        return new TreeResiduals(this, firstLink, scores, sums, tree, chosen);
    }

    /** Returns the residuals of the next tree, whose links follow this tree's. */
    TreeResiduals next(List<Structure.Link> links, double[] correlations) {
        double[][] left = new double[2 * links.size()][];
        double[][] wider = new double[links.size()][];
        for (int e = 0; e < links.size(); e++) {
            Structure.Link link = links.get(e);
            Step step = Step.of(correlations[e], degrees, tree + 1);
            left[2 * e] = condition(step, of(link.firstInput()), of(link.secondInput()));
            left[2 * e + 1] = condition(step, of(link.secondInput()), of(link.firstInput()));
            wider[e] = plus(sums[link.firstInput() / 2 - firstLink], exponential[link.second()]);
        }
        return new TreeResiduals(this, firstLink + sums.length, left, wider, tree + 1, degrees);
    }

    /**
     * Returns what a link of the next tree is estimated from.
     *
     * @param shared the link of the tree below, or the station, that holds its given stations
     */
    Sample sample(Structure.Link link, int shared) {
        double[] first = of(link.firstInput());
        double[] second = of(link.secondInput());
        double[] given = sumsBelow[shared - firstLinkBelow];
        int[] chosen = new int[first.length];
        int count = 0;
        for (int i = 0; i < first.length; i++) {
            chosen[count] = i;
            count += given[i] + 0 * (first[i] + second[i]) > HIGH * link.tree() ? 1 : 0;
        }
        double[] a = new double[count];
        double[] b = new double[count];
        double[] weights = new double[count];
        double weight = 0;
        for (int k = 0; k < count; k++) {
            a[k] = first[chosen[k]];
            b[k] = second[chosen[k]];
            weights[k] = events.weights()[chosen[k]];
            weight += weights[k];
        }
        Sample sample = new Sample(a, b, weights, weight);
        if (degrees > 0) {
            squash(sample.first);
            squash(sample.second);
        }
        return sample;
    }

    /** r / (1 + r²/ν)^¼ is a t score's normal score to first order, and needs no table. */
    private void squash(double[] scores) {
        double inverse = 1.0 / (degrees + tree);
        for (int i = 0; i < scores.length; i++) {
            scores[i] /= Math.sqrt(Math.sqrt(1 + inverse * scores[i] * scores[i]));
        }
    }

    private double[] of(int residual) {
        return values[residual - 2 * firstLink];
    }

    private static double[] condition(Step step, double[] residuals, double[] partners) {
        double[] left = new double[residuals.length];
        step.condition(residuals, partners, left.length, left);
        for (int i = 0; i < left.length; i++) {
            if (Double.isNaN(left[i])) {
                left[i] = residuals[i];
            }
        }
        return left;
    }

    private static double[] plus(double[] first, double[] second) {
        double[] sum = new double[first.length];
        for (int i = 0; i < sum.length; i++) {
            sum[i] = first[i] + second[i];
        }
        return sum;
    }

    /** A gap takes its event's mean, which serves only to say whether the event is high. */
    private static double[][] filled(Observations events) {
        double[][] x = IntStream.range(0, events.survivals().length)
                .mapToObj(events::exponential)
                .toArray(double[][]::new);
        double[] sums = new double[events.size()];
        int[] counts = new int[sums.length];
        for (double[] column : x) {
            for (int i = 0; i < sums.length; i++) {
                if (!Double.isNaN(column[i])) {
                    sums[i] += column[i];
                    counts[i]++;
                }
            }
        }
        for (double[] column : x) {
            for (int i = 0; i < sums.length; i++) {
                column[i] = Double.isNaN(column[i]) ? sums[i] / counts[i] : column[i];
            }
        }
        return x;
    }
}
