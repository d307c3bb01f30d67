package org.limitset.engine.internal.network;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.ObjIntConsumer;
import java.util.function.Supplier;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.limitset.engine.internal.Lazy;
import org.limitset.engine.internal.Workers;
import org.limitset.engine.internal.distribution.Crests;
import org.limitset.engine.internal.network.pair.Limits;
import org.limitset.engine.internal.network.pair.PairDensity;
import org.limitset.engine.internal.network.vine.Batch;
import org.limitset.engine.internal.network.vine.Order;
import org.limitset.engine.internal.network.vine.Structure;
import org.limitset.engine.internal.network.vine.Vine;
import org.limitset.engine.internal.network.vine.VineEvents;

/**
 * Crests from a vine whose edges are tightened. A long flood has more chances to meet its neighbour's than its one crest
 * has, and the tighter edge gives them back. The higher links stay, and pass that on to stations that no edge joins.
 */
final class VineCrests implements Crests {
    /** An order for each station takes time and memory that grow with the square of their number. */
    private static final int MOST_LEADERS = 100;

    /** So many stations are drawn first, since they cost little and are the likeliest to be higher than a leader. */
    private static final int NEAR = 7;

    private final Vine vine;
    private final List<Supplier<Order>> orders;

    /** Matches each edge to its joint crests, at the level that a station passes with one chance. */
    VineCrests(Vine events, double alone, Joint joint, Workers workers) {
        Structure structure = events.structure();
        List<PairDensity> edges = workers.map(events.edges().size(), e -> {
            Structure.Link link = structure.links().get(e);
            return Tightening.of(events.edges().get(e), alone, joint.chance(link.first(), link.second(), alone));
        });
        this.vine = events.withEdges(edges);
        this.orders = IntStream.range(0, structure.size())
                .<Supplier<Order>>mapToObj(j -> new Lazy<>(() -> new Order(structure, j, new int[] {j}, true)))
                .toList();
    }

    @Override
    public Supplier<double[]> events(RandomGenerator random) {
        return new VineEvents(vine, orders.get(0).get(), random);
    }

    @Override
    public Optional<Leading> leading() {
        return orders.size() <= MOST_LEADERS ? Optional.of(this::ledBy) : Optional.empty();
    }

    private void ledBy(int station, double[] survivals, long[] keys, ObjIntConsumer<double[]> led) {
        Order order = orders.get(station).get();
        int[] all = IntStream.range(0, keys.length).toArray();
        int near = Math.min(NEAR, order.size());
        int[] hopeful = highest(draw(order, near, all, survivals, keys), order, near);
        Batch batch = draw(order, order.size(), hopeful, survivals, keys);
        for (int i : highest(batch, order, order.size())) {
            double[] event = new double[order.size()];
            batch.exponential(i, event);
            led.accept(event, hopeful[i]);
        }
    }

    /** Draws the first stations of some of the events. */
    private Batch draw(Order order, int turns, int[] events, double[] survivals, long[] keys) {
        Batch batch = new Batch(vine, order, events.length);
        double[] chances = Arrays.stream(events).mapToDouble(i -> survivals[i]).toArray();
        SplittableRandom[] randoms = new SplittableRandom[events.length];
        Arrays.setAll(randoms, i -> new SplittableRandom(keys[events[i]]));
        for (int turn = 0; turn < turns; turn++) {
            for (int i = 0; turn > 0 && i < chances.length; i++) {
                chances[i] = 1 - randoms[i].nextDouble();
            }
            batch.draw(turn, Limits.NONE, chances);
        }
        return batch;
    }

    /** Returns the events in which the first station is the highest of those drawn. */
    private static int[] highest(Batch batch, Order order, int turns) {
        double[] first = batch.survivals(order.station(0));
        boolean[] passed = new boolean[batch.count()];
        for (int turn = 1; turn < turns; turn++) {
            double[] other = batch.survivals(order.station(turn));
            for (int i = 0; i < passed.length; i++) {
                passed[i] |= other[i] < first[i];
            }
        }
        return IntStream.range(0, passed.length).filter(i -> !passed[i]).toArray();
    }
}
