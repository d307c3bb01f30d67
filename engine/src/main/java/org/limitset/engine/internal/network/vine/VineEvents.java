package org.limitset.engine.internal.network.vine;

import java.util.function.Supplier;
import java.util.random.RandomGenerator;
import org.limitset.engine.internal.network.pair.Limits;

/** Endless plain events from a vine, on the exponential scale. */
public final class VineEvents implements Supplier<double[]> {
    private final Order order;
    private final Batch batch;
    private final RandomGenerator random;
    private final double[] chances;
    private final double[] event;
    private int next;

    public VineEvents(Vine vine, Order order, RandomGenerator random) {
        this.order = order;
        this.batch = new Batch(vine, order, atOnce(order.size()));
        this.random = random;
        this.chances = new double[batch.count()];
        this.event = new double[order.size()];
        this.next = batch.count();
    }

    /** Returns how many events to draw together: the more, the more use is made of each edge's table while it is in the cache. */
    static int atOnce(int stations) {
        return stations > 2000 ? 256 : 1024;
    }

    /** Returns the next event, in an array that the next call uses again. */
    @Override
    public double[] get() {
        if (next == chances.length) {
            for (int turn = 0; turn < order.size(); turn++) {
                fill(random, chances);
                batch.draw(turn, Limits.NONE, chances);
            }
            next = 0;
        }
        batch.exponential(next++, event);
        return event;
    }

    /** Writes independent uniform numbers, which are neither 0 nor 1. */
    public static void fill(RandomGenerator random, double[] numbers) {
        for (int i = 0; i < numbers.length; i++) {
            numbers[i] = ((random.nextLong() >>> 12) + 0.5) * 0x1p-52;
        }
    }
}
