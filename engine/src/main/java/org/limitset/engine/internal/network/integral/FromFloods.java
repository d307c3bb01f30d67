package org.limitset.engine.internal.network.integral;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.limitset.engine.internal.Workers;
import org.limitset.engine.internal.distribution.Estimate;
import org.limitset.engine.internal.network.vine.Batch;
import org.limitset.engine.internal.network.vine.Order;
import org.limitset.engine.internal.network.vine.Vine;

/**
 * The chances that at least 1, 2, … levels are exceeded, from events that are each drawn outward from one station above its
 * level. An event with n such stations could have come from any of them, and so counts for 1/n.
 *
 * <p>The stations are lined up along the graph, each as wide as its chance, and the line is cut into equal strata. Each
 * stratum has two independent runs from a random station of its own, whose difference gives the error.
 */
final class FromFloods {
    /** Fewer strata would tell the error too roughly. */
    private static final int FEWEST_STRATA = 32;

    /** Up to so many stations, each has a stratum or more. Beyond, the runs would be too short for the vectorised loops. */
    private static final int MOST_STRATA = 64;

    private final Vine vine;
    private final Cover cover;
    private final int[] line;
    private final double[] ends;
    private final int strata;

    FromFloods(Vine vine, Cover cover, Order order) {
        this.vine = vine;
        this.cover = cover;
        this.line = IntStream.range(0, order.size())
                .map(order::station)
                .filter(j -> cover.counted(j).probability() > 0)
                .toArray();
        this.ends = new double[line.length];
        Arrays.setAll(
                ends, k -> (k == 0 ? 0 : ends[k - 1]) + cover.counted(line[k]).probability());
        this.strata = line.length > MOST_STRATA ? FEWEST_STRATA : line.length * ((FEWEST_STRATA - 1) / line.length + 1);
    }

    /** Returns the estimates by count, from 0, drawing about so many events. */
    Estimate[] atLeast(long events, Workers workers) {
        int each = (int) Math.max(1, events / (2L * strata) / Lattice.COPIES) * Lattice.COPIES;
        List<double[][]> runs = workers.map(2 * strata, run -> run(run, each));
        Estimate[] found = new Estimate[cover.levels() + 1];
        for (int k = 0; k < found.length; k++) {
            double sum = 0;
            double squares = 0;
            double variance = 0;
            for (int run = 0; run < runs.size(); run++) {
                sum += runs.get(run)[0][k];
                squares += runs.get(run)[1][k];
                variance += Math.pow(runs.get(run)[0][k] - runs.get(run ^ 1)[0][k], 2) / 2;
            }
            found[k] = Sampled.of(
                    sum * ends[ends.length - 1] / runs.size() / each, Math.sqrt(variance) / sum, sum * sum / squares);
        }
        return found;
    }

    /** Returns the sums of the weights and of their squares, over the events with at least each count. */
    private double[][] run(int number, int events) {
        int stratum = number / 2;
        double place = (stratum + new SplittableRandom(number).nextDouble()) / strata * ends[ends.length - 1];
        int found = Arrays.binarySearch(ends, place);
        int root = line[Math.min(line.length - 1, found < 0 ? -found - 1 : found)];
        Proposal proposal = Proposal.raised(cover.box(root), root, 1);
        Order order = cover.order(vine, root);
        int batches = (events - 1) / Stratum.atOnce(order) + 1;
        Batch batch = new Batch(vine, order, events / batches / Lattice.COPIES * Lattice.COPIES);
        double scale = events / (cover.counted(root).probability() * batches * batch.count());
        double[][] sums = new double[2][cover.levels() + 1];
        for (int b = 0; b < batches; b++) {
            proposal.drawInBox(cover, order, batch, new Lattice(number, (long) b * batch.count()));
            int[] counts = cover.exceeded(batch);
            for (int i = 0; i < counts.length; i++) {
                double weight = scale * batch.weights()[i] / Math.max(1, counts[i]);
                sums[0][counts[i]] += weight;
                sums[1][counts[i]] += weight * weight;
            }
        }
        for (int k = cover.levels() - 1; k >= 0; k--) {
            sums[0][k] += sums[0][k + 1];
            sums[1][k] += sums[1][k + 1];
        }
        return sums;
    }
}
