package org.limitset.engine.internal.network.vine;

import java.util.function.Supplier;
import java.util.random.RandomGenerator;
import org.limitset.engine.internal.network.pair.Limits;

/** Endless plain events from a vine, on the exponential scale. */
public final class VineEvents implements Supplier<double[]> {
    private static final int AT_ONCE = 256;

    private final Order order;
    private final Batch batch;
    private final RandomGenerator random;
    private final double[] chances = new double[AT_ONCE];
    private final double[][] events;
    private int next = AT_ONCE;

    public VineEvents(Vine vine, Order order, RandomGenerator random) {
        this.order = order;
        this.batch = new Batch(vine, order, AT_ONCE);
        this.random = random;
        this.events = new double[AT_ONCE][order.size()];
    }

    /** Returns the next event, in an array that will be used again. */
    @Override
    public double[] get() {
        if (next == AT_ONCE) {
            for (int turn = 0; turn < order.size(); turn++) {
                draw(turn);
            }
            next = 0;
        }
        return events[next++];
    }

    private void draw(int turn) {
        for (int i = 0; i < AT_ONCE; i++) {
            chances[i] = 1 - random.nextDouble();
        }
        batch.draw(turn, Limits.NONE, chances);
        int station = order.station(turn);
        double[] survivals = batch.survivals(station);
        for (int i = 0; i < AT_ONCE; i++) {
            events[i][station] = -Math.log(survivals[i]);
        }
    }
}
