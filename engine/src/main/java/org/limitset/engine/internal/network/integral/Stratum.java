package org.limitset.engine.internal.network.integral;

import java.util.Arrays;
import org.limitset.engine.internal.network.vine.Batch;
import org.limitset.engine.internal.network.vine.Order;
import org.limitset.engine.internal.network.vine.Vine;

/** The draws from one box so far, and what they say of its share of a probability. */
final class Stratum {
    private final Proposal proposal;
    private final double[] byCopy = new double[Lattice.COPIES];
    private long draws;
    private long work;
    private double relativeSquares;
    private double largest;

    Stratum(Proposal proposal) {
        this.proposal = proposal;
    }

    /** Returns the most events of a batch. A larger one makes more use of each edge's table, while its own values fit the cache. */
    static int atOnce(Order order) {
        return order.size() <= 64 ? 4096 : 1024;
    }

    /** Draws at least so many more events, in equal batches that are each a multiple of 16. */
    void add(Vine vine, Cover cover, Order order, long count) {
        long batches = (count - 1) / atOnce(order) + 1;
        Batch batch = new Batch(vine, order, (int) ((count - 1) / (batches * Lattice.COPIES) + 1) * Lattice.COPIES);
        for (long end = draws + count; draws < end; draws += batch.count()) {
            proposal.draw(cover, order, batch, new Lattice(proposal.box(), draws));
            for (int i = 0; i < batch.count(); i++) {
                double weight = batch.weights()[i];
                byCopy[i % Lattice.COPIES] += weight;
                if (weight > largest) {
                    relativeSquares *= largest / weight * (largest / weight);
                    largest = weight;
                }
                relativeSquares += weight > 0 ? weight / largest * (weight / largest) : 0;
            }
        }
        work = draws * order.size();
    }

    Proposal proposal() {
        return proposal;
    }

    long draws() {
        return draws;
    }

    /** Returns how many values have been drawn. */
    long work() {
        return work;
    }

    double mean() {
        return Arrays.stream(byCopy).sum() / draws;
    }

    /** Returns the variance of the mean, over the square of a probability. */
    double variance(double relativeTo) {
        double mean = mean();
        return Arrays.stream(byCopy)
                        .map(sum -> Math.pow((sum * Lattice.COPIES / draws - mean) / relativeTo, 2))
                        .sum()
                / (Lattice.COPIES * (Lattice.COPIES - 1));
    }

    /** Returns the sum of the squares of the draws' shares in a probability. */
    double squares(double relativeTo) {
        return relativeSquares * Math.pow(largest / draws / relativeTo, 2);
    }

    /** Returns a weight that few draws exceed, and those by little. */
    double bound() {
        return largest == 0 ? 0 : largest * Math.min(1, 4 * relativeSquares * largest / (mean() * draws));
    }
}
