package org.limitset.engine.internal.network.vine;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntConsumer;
import org.limitset.api.internal.Student;
import org.limitset.engine.internal.Workers;
import org.limitset.engine.internal.network.pair.Conditional;
import org.limitset.engine.internal.network.pair.PairDensity;

/**
 * The observed residuals that one tree of a vine gives, from which the next tree's links are estimated. It climbs from
 * tree to tree in the same memory.
 *
 * <p>Ordinary events are more dependent than floods, so a link is estimated only from the events in which its given
 * stations are high on average. Choosing by those stations leaves the link's own distribution as it is. Where a partner has
 * a gap, a residual passes through a link unchanged.
 */
final class TreeResiduals {
    /** The mean exponential value above which the given stations are high: about their top fifth. Tuned on real and synthetic networks. */
    private static final float HIGH = 1.6f;

    /** The exponential value above which a station is in flood: about its largest event of a year. */
    private static final float FLOOD = 4;

    /** No rank is known more finely than this, so no residual is taken for rarer. */
    private static final double RAREST = 3e-4;

    /** So many links are one task for a thread. */
    private static final int CHUNK = 128;

    private static final int[] NO_EVENTS = {};

    private final Workers workers;
    private final float[] weights;
    private final float[][] exponential;
    private final int[][] floods;
    private Layer layer;
    private Layer spare;
    private int tree;
    private int degrees;

    /** One tree's arrays. */
    private static final class Layer {
        /** The number of its first link, and of the first of the tree below. */
        int first;

        int firstBelow;

        /** Two residuals for each link, with NaN in gaps. */
        final float[][] values;

        /** For each residual, the events in which it has a gap. */
        final int[][] gaps;

        /** For each link, the sum of the exponential values at its given stations and its own two. */
        final float[][] sums;

        /** For each link of the tree below, or each station, the events in which its stations are high. */
        final int[][] high;

        Layer(int stations, int edges, int events) {
            values = new float[2 * edges][events];
            gaps = new int[2 * edges][];
            sums = new float[edges][events];
            high = new int[stations][];
        }
    }

    /** Finds the first tree's residuals, as normal scores. */
    TreeResiduals(Observations events, List<Structure.Link> links, List<PairDensity> edges, Workers workers) {
        int stations = events.survivals().length;
        this.workers = workers;
        this.weights = new float[events.size()];
        this.exponential = filled(events);
        this.layer = new Layer(stations, edges.size(), events.size());
        this.spare = new Layer(stations, edges.size(), events.size());
        for (int i = 0; i < weights.length; i++) {
            weights[i] = (float) events.weights()[i];
        }
        this.floods = new int[stations][];
        int[][] cells = new int[stations][];
        each(stations, j -> {
            cells[j] = events.cells(j);
            floods[j] = above(exponential[j], FLOOD);
            layer.high[j] = above(exponential[j], HIGH);
        });
        each(edges.size(), e -> {
            Structure.Link link = links.get(e);
            for (int r = 2 * e; r < 2 * e + 2; r++) {
                int own = r % 2 == 0 ? link.first() : link.second();
                int[] given = cells[link.first() + link.second() - own];
                // The chances wait in the spare layer until the degrees of freedom are known.
                chances(edges.get(e).of(r % 2 == 0), given, cells[own], events.survivals()[own], spare.values[r]);
                layer.gaps[r] = r % 2 == 0 ? gaps(given, cells[own]) : layer.gaps[r - 1];
                score(Student.NORMAL, spare.values[r], layer.values[r]);
            }
            add(exponential[link.first()], exponential[link.second()], layer.sums[e]);
        });
    }

    /** Turns the first tree's residuals into t scores. */
    void setDegrees(int chosen) {
        degrees = chosen;
        if (chosen > 0) {
            each(layer.values.length, r -> score(Student.of(chosen), spare.values[r], layer.values[r]));
        }
    }

    /** Moves to the next tree, whose links begin at some number. */
    void climb(int first, List<Structure.Link> links, double[] correlations) {
        Layer below = layer;
        Layer next = spare;
        tree++;
        next.first = first;
        next.firstBelow = below.first;
        // Only a link that two links of this tree share can be given in the next.
        int[] uses = new int[first - below.first];
        for (Structure.Link link : links) {
            uses[link.firstInput() / 2 - below.first]++;
            uses[link.secondInput() / 2 - below.first]++;
        }
        each(uses.length, e -> next.high[e] = uses[e] < 2 ? NO_EVENTS : above(below.sums[e], HIGH * (tree + 1)));
        each(links.size(), e -> {
            Structure.Link link = links.get(e);
            Step step = Step.of(correlations[e], degrees, tree);
            for (int side = 0; side < 2; side++) {
                int own = (side == 0 ? link.firstInput() : link.secondInput()) - 2 * below.first;
                int partner = link.firstInput() + link.secondInput() - 4 * below.first - own;
                step.condition(below.values[own], below.values[partner], next.values[2 * e + side]);
                copy(below.values[own], below.gaps[partner], next.values[2 * e + side]);
                next.gaps[2 * e + side] = below.gaps[own];
            }
            add(below.sums[link.firstInput() / 2 - below.first], exponential[link.second()], next.sums[e]);
        });
        layer = next;
        spare = below;
    }

    /**
     * Returns what a link of the next tree is estimated from.
     *
     * @param shared the link of the tree below, or the station, that holds its given stations
     */
    LinkSample sample(Structure.Link link, int shared) {
        float[] first = layer.values[link.firstInput() - 2 * layer.first];
        float[] second = layer.values[link.secondInput() - 2 * layer.first];
        int[] high = layer.high[shared - layer.firstBelow];
        float[] a = new float[high.length];
        float[] b = new float[high.length];
        float[] counted = new float[high.length];
        int count = 0;
        for (int i : high) {
            a[count] = first[i];
            b[count] = second[i];
            counted[count] = weights[i];
            count += Float.isNaN(first[i] + second[i]) ? 0 : 1;
        }
        if (degrees > 0) {
            squash(a, 1f / (degrees + tree));
            squash(b, 1f / (degrees + tree));
        }
        return new LinkSample(a, b, counted, count);
    }

    /**
     * Returns what to add to the correlations of some links of the next tree, so that in each station's floods its partners'
     * residuals have the mean that the links give them. Stations share their seasons and wet spells more than their floods, so
     * correlations from high events alone would join distant floods too often. One shift serves a whole tree, and counts only
     * as far as it passes two standard errors.
     */
    double drift(List<Structure.Link> links, double[] correlations) {
        double[] byEvent = new double[weights.length];
        double slope = 0;
        float inverse = degrees > 0 ? 1f / (degrees + tree) : 0;
        for (int r = 0; r < 2 * links.size(); r++) {
            Structure.Link link = links.get(r / 2);
            float[] own = layer.values[(r % 2 == 0 ? link.firstInput() : link.secondInput()) - 2 * layer.first];
            float[] partner = layer.values[(r % 2 == 0 ? link.secondInput() : link.firstInput()) - 2 * layer.first];
            for (int i : floods[r % 2 == 0 ? link.second() : link.first()]) {
                if (!Float.isNaN(own[i] + partner[i])) {
                    float flooded = squashed(partner[i], inverse);
                    byEvent[i] += squashed(own[i], inverse) - correlations[r / 2] * flooded;
                    slope += weights[i] * flooded;
                }
            }
        }
        double sum = 0;
        double variance = 0;
        for (int i = 0; i < byEvent.length; i++) {
            sum += weights[i] * byEvent[i];
            variance += weights[i] * byEvent[i] * byEvent[i];
        }
        return slope > 0 && sum * sum > 4 * variance ? (sum - 4 * variance / sum) / slope : 0;
    }

    /** Runs a task for each of some numbers, on several threads if they are many. */
    void each(int count, IntConsumer task) {
        workers.map((count + CHUNK - 1) / CHUNK, chunk -> {
            for (int k = chunk * CHUNK; k < Math.min(count, (chunk + 1) * CHUNK); k++) {
                task.accept(k);
            }
            return chunk;
        });
    }

    /** r / (1 + r²/ν)^¼ is a t score's normal score to first order, and needs no table. */
    private static void squash(float[] scores, float inverse) {
        for (int i = 0; i < scores.length; i++) {
            scores[i] = squashed(scores[i], inverse);
        }
    }

    private static float squashed(float score, float inverse) {
        return score / (float) Math.sqrt((float) Math.sqrt(1 + inverse * score * score));
    }

    private static void chances(Conditional conditional, int[] given, int[] cells, double[] survivals, float[] out) {
        for (int i = 0; i < out.length; i++) {
            double p = (cells[i] | given[i]) < 0 ? Double.NaN : conditional.above(given[i], cells[i], survivals[i]);
            out[i] = (float) (p < RAREST ? RAREST : p > 1 - RAREST ? 1 - RAREST : p);
        }
    }

    private static void score(Student scale, float[] chances, float[] out) {
        for (int i = 0; i < out.length; i++) {
            out[i] = Float.isNaN(chances[i]) ? Float.NaN : (float) scale.score(chances[i]);
        }
    }

    private static int[] gaps(int[] firstCells, int[] secondCells) {
        int[] found = new int[firstCells.length];
        int count = 0;
        for (int i = 0; i < found.length; i++) {
            found[count] = i;
            count += (firstCells[i] | secondCells[i]) >>> 31;
        }
        return Arrays.copyOf(found, count);
    }

    private static int[] above(float[] sums, float level) {
        int[] found = new int[sums.length];
        int count = 0;
        for (int i = 0; i < found.length; i++) {
            found[count] = i;
            count += Float.floatToRawIntBits(level - sums[i]) >>> 31;
        }
        return Arrays.copyOf(found, count);
    }

    private static void copy(float[] from, int[] events, float[] to) {
        for (int i : events) {
            to[i] = from[i];
        }
    }

    private static void add(float[] first, float[] second, float[] sum) {
        for (int i = 0; i < sum.length; i++) {
            sum[i] = first[i] + second[i];
        }
    }

    /** A gap takes its event's mean, which serves only to say whether the event is high. */
    private static float[][] filled(Observations events) {
        float[][] x = new float[events.survivals().length][events.size()];
        double[] sums = new double[events.size()];
        int[] counts = new int[sums.length];
        for (int j = 0; j < x.length; j++) {
            tally(events.survivals()[j], x[j], sums, counts);
        }
        for (int j = 0; j < x.length; j++) {
            fill(events.survivals()[j], x[j], sums, counts);
        }
        return x;
    }

    private static void tally(double[] survivals, float[] x, double[] sums, int[] counts) {
        for (int i = 0; i < x.length; i++) {
            if (!Double.isNaN(survivals[i])) {
                x[i] = (float) Logarithm.size(survivals[i]);
                sums[i] += x[i];
                counts[i]++;
            }
        }
    }

    private static void fill(double[] survivals, float[] x, double[] sums, int[] counts) {
        for (int i = 0; i < x.length; i++) {
            if (Double.isNaN(survivals[i])) {
                x[i] = (float) (sums[i] / Math.max(1, counts[i]));
            }
        }
    }
}
