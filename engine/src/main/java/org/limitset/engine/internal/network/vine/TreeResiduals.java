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
 * <p>Where a partner has a gap, a residual passes through a link unchanged.
 */
final class TreeResiduals {
    /** The exponential value above which a station is in flood: about its largest event of a year. */
    private static final float FLOOD = 4;

    /** No rank is known more finely than this, so no residual is taken for rarer. */
    private static final double RAREST = 3e-4;

    /** So many links are one task for a thread. */
    private static final int CHUNK = 128;

    private static final float[] NO_DEPTHS = {};

    private final Workers workers;
    private final float[] weights;
    private final float[][] depths;
    private final int[][] floods;

    /** The present tree's residuals as nearly normal scores, with 0 in gaps. The next tree's are not made from them. */
    private final float[][] normal;

    private Layer layer;
    private Layer spare;
    private int tree;
    private int degrees;

    /** One tree's arrays. */
    private static final class Layer {
        /** The number of its first link. */
        int first;

        /** Two residuals for each link, with NaN in gaps. */
        final float[][] values;

        /** For each residual, the events in which it has a gap. */
        final int[][] gaps;

        /** For each link, the sum of the depths at its given stations and its own two. */
        final float[][] sums;

        Layer(int edges, int events) {
            values = new float[2 * edges][events];
            gaps = new int[2 * edges][];
            sums = new float[edges][events];
        }
    }

    /** Finds the first tree's residuals, as normal scores. */
    TreeResiduals(Observations events, List<Structure.Link> links, List<PairDensity> edges, Workers workers) {
        int stations = events.survivals().length;
        this.workers = workers;
        this.weights = new float[events.size()];
        this.depths = filled(events);
        this.layer = new Layer(edges.size(), events.size());
        this.spare = new Layer(edges.size(), events.size());
        this.normal = new float[2 * edges.size()][events.size()];
        for (int i = 0; i < weights.length; i++) {
            weights[i] = (float) events.weights()[i];
        }
        this.floods = new int[stations][];
        int[][] cells = new int[stations][];
        each(stations, j -> {
            cells[j] = events.cells(j);
            floods[j] = above(depths[j], FLOOD);
            toDepths(depths[j]);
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
                normalise(layer, r);
            }
            combine(depths[link.first()], 1, depths[link.second()], layer.sums[e]);
        });
    }

    /** Turns the first tree's residuals into t scores. */
    void setDegrees(int chosen) {
        degrees = chosen;
        if (chosen > 0) {
            each(layer.values.length, r -> {
                score(Student.of(chosen), spare.values[r], layer.values[r]);
                normalise(layer, r);
            });
        }
    }

    /** Moves to the next tree, whose links begin at some number. */
    void climb(int first, List<Structure.Link> links, double[] correlations, double[] slopes) {
        Layer below = layer;
        Layer next = spare;
        tree++;
        next.first = first;
        each(links.size(), e -> {
            Structure.Link link = links.get(e);
            Step step = Step.of(correlations[e], slopes[e], degrees, tree);
            float[] given = slopes[e] == 0 ? NO_DEPTHS : given(link);
            for (int side = 0; side < 2; side++) {
                int own = (side == 0 ? link.firstInput() : link.secondInput()) - 2 * below.first;
                int partner = link.firstInput() + link.secondInput() - 4 * below.first - own;
                step.condition(below.values[own], below.values[partner], given, next.values[2 * e + side]);
                copy(below.values[own], below.gaps[partner], next.values[2 * e + side]);
                next.gaps[2 * e + side] = below.gaps[own];
                normalise(next, 2 * e + side);
            }
            combine(below.sums[link.firstInput() / 2 - below.first], 1, depths[link.second()], next.sums[e]);
        });
        layer = next;
        spare = below;
    }

    /**
     * Returns what a link of the next tree is estimated from. Ordinary events say less of floods, so each event counts in
     * proportion to the mean level of the given stations. Weighing by those leaves the link's own distribution as it is.
     */
    LinkSample sample(Structure.Link link) {
        int first = link.firstInput() - 2 * layer.first;
        int second = link.secondInput() - 2 * layer.first;
        float[] levels = given(link);
        toLevels(levels, Depth.TOP * link.tree());
        zero(layer.gaps[first], levels);
        zero(layer.gaps[second], levels);
        return new LinkSample(normal[first], normal[second], weights, levels);
    }

    /** Returns what some links of the next tree, at some correlations, miss in their stations' floods. */
    FloodShift inFloods(List<Structure.Link> links, double[] correlations) {
        FloodShift shift = new FloodShift(weights);
        for (int r = 0; r < 2 * links.size(); r++) {
            Structure.Link link = links.get(r / 2);
            int own = (r % 2 == 0 ? link.firstInput() : link.secondInput()) - 2 * layer.first;
            int partner = link.firstInput() + link.secondInput() - 4 * layer.first - own;
            float[] sums = layer.sums[link.firstInput() / 2 - layer.first];
            for (int i : floods[r % 2 == 0 ? link.second() : link.first()]) {
                if (!Float.isNaN(layer.values[own][i] + layer.values[partner][i])) {
                    float flooded = normal[partner][i];
                    shift.add(
                            i,
                            flooded,
                            normal[own][i] - correlations[r / 2] * flooded,
                            (sums[i] - depths[link.first()][i]) / link.tree());
                }
            }
        }
        return shift;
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

    /** Returns the summed depths of the stations that a link of the next tree is given. */
    private float[] given(Structure.Link link) {
        float[] sums = new float[weights.length];
        combine(layer.sums[link.firstInput() / 2 - layer.first], -1, depths[link.first()], sums);
        return sums;
    }

    private void normalise(Layer of, int residual) {
        if (degrees > 0) {
            squash(of.values[residual], 1f / (degrees + tree), normal[residual]);
        } else {
            System.arraycopy(of.values[residual], 0, normal[residual], 0, weights.length);
        }
        zero(of.gaps[residual], normal[residual]);
    }

    /** r / (1 + r²/ν)^¼ is a t score's normal score to first order, and needs no table. */
    private static void squash(float[] scores, float inverse, float[] out) {
        for (int i = 0; i < scores.length; i++) {
            out[i] = scores[i] / (float) Math.sqrt((float) Math.sqrt(1 + inverse * scores[i] * scores[i]));
        }
    }

    private static void toDepths(float[] levels) {
        for (int i = 0; i < levels.length; i++) {
            levels[i] = Depth.of(levels[i]);
        }
    }

    private static void toLevels(float[] depths, float top) {
        for (int i = 0; i < depths.length; i++) {
            depths[i] = Math.abs(top - depths[i]);
        }
    }

    private static void zero(int[] events, float[] values) {
        for (int i : events) {
            values[i] = 0;
        }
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

    private static int[] above(float[] levels, float level) {
        int[] found = new int[levels.length];
        int count = 0;
        for (int i = 0; i < found.length; i++) {
            found[count] = i;
            count += Float.floatToRawIntBits(level - levels[i]) >>> 31;
        }
        return Arrays.copyOf(found, count);
    }

    private static void copy(float[] from, int[] events, float[] to) {
        for (int i : events) {
            to[i] = from[i];
        }
    }

    private static void combine(float[] first, float sign, float[] second, float[] sum) {
        for (int i = 0; i < sum.length; i++) {
            sum[i] = first[i] + sign * second[i];
        }
    }

    /** A gap takes its event's mean, which serves only to say how high the event is. */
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
