package org.limitset.engine.internal.network.integral;

import java.util.Arrays;
import org.limitset.engine.internal.Workers;
import org.limitset.engine.internal.distribution.Clause;
import org.limitset.engine.internal.distribution.Region;
import org.limitset.engine.internal.network.vine.Batch;
import org.limitset.engine.internal.network.vine.Order;
import org.limitset.engine.internal.network.vine.Vine;

/** The probabilities that at least 1, 2, … of some equal levels are exceeded, all from one set of draws. */
public final class Extents {
    private static final double VALUES = 1e6;

    /** A larger network has only so many of its stations, evenly spaced, take their turn as the one known to flood. */
    private static final int MOST_ROOTS = 400;

    /** A probability with a larger relative standard error is not reported. */
    private static final double TOO_ROUGH = 0.3;

    private Extents() {}

    /** Returns them, with NaN for those that are too small to tell. */
    public static double[] of(Vine vine, Clause levels, Workers workers) {
        int size = levels.stations().length;
        Cover cover = new Cover(Region.of(new Clause(levels.stations(), levels.levels(), 1)));
        if (cover.isBox()) {
            return new double[] {Math.exp(-levels.levels()[0])};
        }
        int roots = Math.min(size, MOST_ROOTS);
        long draws =
                Math.max(Lattice.COPIES, Math.min(1 << 14, Long.highestOneBit((long) (1.4 * VALUES / size / roots))));
        double[] sums = new double[size + 2];
        double[] squares = new double[size + 2];
        workers.inOrder(roots, root -> draw(vine, cover, (int) (root * size / roots), draws), found -> {
            for (int k = 0; k <= size; k++) {
                sums[k] += found[0][k];
                squares[k] += found[1][k];
            }
        });
        for (int k = size; k >= 1; k--) {
            sums[k] += sums[k + 1];
            squares[k] += squares[k + 1];
        }
        double[] atLeast = new double[size];
        Arrays.fill(atLeast, Double.NaN);
        for (int k = 1; k <= size && Math.sqrt(squares[k]) < TOO_ROUGH * sums[k]; k++) {
            atLeast[k - 1] = Math.min(1, sums[k] / draws * size / roots);
        }
        return atLeast;
    }

    /** Returns the sums of the weights and of their squares, by the number of levels exceeded. */
    private static double[][] draw(Vine vine, Cover cover, int box, long draws) {
        Proposal proposal = Proposal.plain(cover, box, true);
        Order order = proposal.order(vine, cover, false);
        Batch batch = new Batch(vine, order, (int) Math.min(draws, 256));
        double[][] found = new double[2][cover.stations().length + 1];
        for (long first = 0; first < draws; first += batch.count()) {
            proposal.draw(cover, order, batch, new Lattice(box, first));
            int[] counts = cover.exceeded(batch);
            for (int i = 0; i < counts.length; i++) {
                found[0][counts[i]] += batch.weights()[i];
                found[1][counts[i]] += batch.weights()[i] * batch.weights()[i];
            }
        }
        return found;
    }
}
