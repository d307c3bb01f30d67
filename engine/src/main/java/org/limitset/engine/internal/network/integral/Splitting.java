package org.limitset.engine.internal.network.integral;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.random.RandomGenerator;
import org.apache.commons.math3.stat.StatUtils;
import org.limitset.engine.internal.Workers;
import org.limitset.engine.internal.distribution.Estimate;
import org.limitset.engine.internal.network.pair.Limits;
import org.limitset.engine.internal.network.vine.Batch;
import org.limitset.engine.internal.network.vine.Order;
import org.limitset.engine.internal.network.vine.Vine;
import org.limitset.engine.internal.network.vine.VineEvents;

/**
 * Unbiased chances of counts that are too rare for plain draws to reach. A population of events grows station by station.
 * At each, every event splits into one in which the station exceeds its level and one in which it does not, with their exact
 * chances as weights. The population is then thinned to its old size, with equal room for each class: a count so far, and a
 * band of the {@link Prospects}. So rare counts keep as many events as common ones, however small their weights become.
 */
final class Splitting {
    /** Independent runs, whose spread gives the error. More would each have too few events for their classes. */
    private static final int RUNS = 8;

    /** On trees, whose truth is known, larger errors than this were often far too small. */
    private static final double ROUGHEST = 0.15;

    /** An answer's events, in all runs together, unless they would hold too few values or too many. */
    private static final int EVENTS = 24_000;

    private static final double FEWEST_VALUES = 1.5e6;
    private static final double MOST_VALUES = 2e7;

    /** Selection alone raises the values too slowly for the widest floods, and has not begun at the first station. */
    private static final int ROOT_POWER = 6;

    private static final int HUB_POWER = 2;

    private final Cover cover;
    private final Order order;
    private final Prospects prospects;
    private final Batch batch;
    private final RandomGenerator random;
    private final int size;

    /** For each event, the chances of being above the ends of its two branches, from the highest end down. */
    private final double[][] ends;

    private final double[] chances;
    private double[] weights;
    private int[] counts;
    private float[] expected;

    private Splitting(Vine vine, Cover cover, Order order, Prospects prospects, int size, long seed) {
        this.cover = cover;
        this.order = order;
        this.prospects = prospects;
        this.batch = new Batch(vine, order, size);
        this.random = new SplittableRandom(seed).split();
        this.size = size;
        this.ends = new double[3][size];
        this.chances = new double[size];
        this.weights = new double[size];
        this.counts = new int[size];
        this.expected = new float[size];
    }

    /** Returns the chances that the limits hold and at least each count of levels is exceeded, for counts from the least. */
    static Estimate[] atLeast(Vine vine, Cover cover, Order order, int least, long events, Workers workers) {
        Prospects prospects = new Prospects(vine, cover, order);
        List<double[]> runs = workers.map(
                RUNS, run -> new Splitting(vine, cover, order, prospects, (int) (events / RUNS), run).run(least));
        Estimate[] found = new Estimate[cover.levels() + 1];
        double[] errors = new double[found.length];
        int best = least;
        for (int k = least; k < found.length; k++) {
            errors[k] = error(runs, k);
            best = errors[k] < errors[best] || Double.isNaN(errors[best]) ? k : best;
        }
        for (int k = 0; k < found.length; k++) {
            // Rarer counts descend from the same events, so an error that falls again toward them does so by chance.
            errors[k] = k > best ? Math.max(errors[k], errors[k - 1]) : errors[k];
            double mean = Math.min(1, StatUtils.mean(column(runs, k)));
            found[k] = Estimate.integrated(mean, k >= least && errors[k] <= ROUGHEST ? errors[k] : Double.NaN);
        }
        return found;
    }

    /** Returns the method for the one count that a cover needs. */
    static Solution.Method method(Order order) {
        return (vine, cover, points) ->
                atLeast(vine, cover, order, cover.needed(), points, Workers.SERIAL)[cover.needed()];
    }

    /** Returns how many events an effort is worth. */
    static long events(Order order, Effort effort) {
        double values = Math.max(FEWEST_VALUES, Math.min(MOST_VALUES, (double) EVENTS * order.size()));
        return (long) (values / order.size() / (effort == Effort.FULL ? 1 : 6));
    }

    /** Runs are products of many factors, and so about lognormal. Their logs tell more of a larger run that was missed. */
    private static double error(List<double[]> runs, int count) {
        double[] logs = Arrays.stream(column(runs, count)).map(Math::log).toArray();
        return Math.sqrt(Math.expm1(StatUtils.variance(logs)) / RUNS);
    }

    private static double[] column(List<double[]> runs, int count) {
        return runs.stream().mapToDouble(run -> run[count]).toArray();
    }

    private double[] run(int least) {
        Arrays.fill(weights, 1.0 / size);
        double[] atLeast = new double[cover.levels() + 2];
        int left = 0;
        for (int turn = 0; turn < order.size(); turn++) {
            left += cover.counted(order.station(turn)).probability() > 0 ? 1 : 0;
        }
        for (int turn = 0; turn < order.size(); turn++) {
            int station = order.station(turn);
            Limits limits = cover.common(station);
            left -= cover.counted(station).probability() > 0 ? 1 : 0;
            batch.chanceAbove(turn, limits.least(), ends[0]);
            batch.chanceAbove(turn, cover.tail(station), ends[1]);
            batch.chanceAbove(turn, limits.most(), ends[2]);
            if (!thin(turn, least - left)) {
                return atLeast;
            }
            batch.draw(turn, Limits.NONE, chances);
            prospects.update(turn, batch, expected);
        }
        for (int i = 0; i < size; i++) {
            atLeast[counts[i]] += weights[i];
        }
        for (int k = cover.levels(); k >= 0; k--) {
            atLeast[k] += atLeast[k + 1];
        }
        return atLeast;
    }

    /**
     * Chooses the branches that go on, and where in them their values lie. Branch 2i is event i above its level, and 2i + 1
     * is the same below it. Returns false if no branch has any weight and a count of at least the given one.
     */
    private boolean thin(int turn, int least) {
        double[] branches = new double[2 * size];
        int[] classes = new int[2 * size];
        double[] totals = new double[(cover.levels() + 2) * prospects.bands()];
        classify(least, branches, classes, totals);
        int filled = 0;
        for (double total : totals) {
            filled += total > 0 ? 1 : 0;
        }
        if (filled == 0) {
            return false;
        }
        int[] chosen = choose(branches, classes, totals, filled);
        int[] originals = new int[size];
        double[] newWeights = new double[size];
        int[] newCounts = new int[size];
        float[] newExpected = new float[size];
        VineEvents.fill(random, chances);
        for (int i = 0; i < size; i++) {
            int event = chosen[i] >> 1;
            int side = chosen[i] & 1;
            originals[i] = event;
            newWeights[i] = totals[classes[chosen[i]]] * filled / size;
            newCounts[i] = counts[event] + 1 - side;
            newExpected[i] = expected[event];
        }
        place(order.parent(turn) < 0 ? ROOT_POWER : prospects.isHub(turn) ? HUB_POWER : 1, chosen, newWeights);
        weights = newWeights;
        counts = newCounts;
        expected = newExpected;
        batch.select(turn, originals);
        return true;
    }

    private void classify(int least, double[] branches, int[] classes, double[] totals) {
        for (int i = 0; i < size; i++) {
            int band = prospects.band(expected[i]);
            for (int side = 0; side < 2; side++) {
                int count = counts[i] + 1 - side;
                double weight = weights[i] * (ends[side + 1][i] - ends[side][i]);
                classes[2 * i + side] = count * prospects.bands() + band;
                branches[2 * i + side] = count >= least && weight > 1e-300 ? weight : 0;
                totals[classes[2 * i + side]] += branches[2 * i + side];
            }
        }
    }

    /** Systematic sampling along the classes, each of which is as long as another, and within them by weight. */
    private int[] choose(double[] branches, int[] classes, double[] totals, int filled) {
        double length = (double) size / filled;
        double[] reached = new double[totals.length];
        double[] scales = new double[totals.length];
        double start = random.nextDouble();
        for (int c = 0; c < totals.length; c++) {
            if (totals[c] > 0) {
                reached[c] = start;
                scales[c] = length / totals[c];
                start += length;
            }
        }
        int[] chosen = new int[size + 1];
        for (int b = 0; b < branches.length; b++) {
            int c = classes[b];
            int from = (int) reached[c];
            reached[c] += branches[b] * scales[c];
            for (int i = (int) reached[c] - 1; i >= from; i--) {
                chosen[i] = b;
            }
        }
        return chosen;
    }

    /** Turns uniform numbers into places within the chosen branches. A power above 1 sends them higher, and weights undo it. */
    private void place(int power, int[] chosen, double[] newWeights) {
        for (int i = 0; i < size; i++) {
            double top = ends[chosen[i] & 1][chosen[i] >> 1];
            double width = ends[(chosen[i] & 1) + 1][chosen[i] >> 1] - top;
            double lower = 1;
            for (int k = 1; k < power; k++) {
                lower *= chances[i];
            }
            chances[i] = top + width * lower * chances[i];
            newWeights[i] *= power * lower;
        }
    }
}
