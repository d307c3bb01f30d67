package org.limitset.engine.internal.network.vine;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.Deque;
import java.util.List;
import java.util.function.IntConsumer;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;

/**
 * An order in which a vine's stations can be drawn, each given a few earlier ones.
 *
 * <p>A station that has one link in each tree can be peeled off, leaving the vine of the others. There are always two
 * such, so the root can be left to last. Drawing is peeling in reverse. Stations that are not wanted are peeled as soon as
 * they can be, and then left out unless a wanted one is drawn from them.
 */
public final class Order {
    private final List<Turn> turns = new ArrayList<>();
    private final int[] turnOf;
    private int buffers;

    /**
     * How one station is drawn. The arrays have an entry per tree. Buffers hold residuals, and are used again once no
     * later turn needs them, which keeps a large network's in the cache.
     */
    static final class Turn {
        final int station;
        final int[] links;

        /** The buffer with the partner's residual, from the second tree on. */
        final int[] partners;

        /** The buffer for this station's residual. */
        final int[] own;

        /** The buffer for the partner's residual given this station too, or −1 if nothing needs it. */
        final int[] updated;

        Turn(int station, int[] links) {
            this.station = station;
            this.links = links;
            this.partners = new int[links.length];
            this.own = new int[links.length];
            this.updated = new int[links.length];
        }
    }

    /**
     * Finds the order that begins at a root and reaches some stations soonest.
     *
     * @param whole whether the stations that those do not need are drawn too
     */
    public Order(Structure structure, int root, int[] wanted, boolean whole) {
        BitSet needed = new BitSet();
        Arrays.stream(wanted).forEach(needed::set);
        for (Turn turn : peel(structure, root, needed)) {
            if (whole || needed.get(turn.station)) {
                turns.add(turn);
                for (int e : turn.links) {
                    needed.set(structure.links().get(e).first());
                    needed.set(structure.links().get(e).second());
                }
            }
        }
        Collections.reverse(turns);
        turnOf = new int[structure.size()];
        for (int k = 0; k < turns.size(); k++) {
            turnOf[turns.get(k).station] = k;
        }
        assignBuffers(structure);
    }

    /** Returns the order of all stations. */
    public static Order whole(Structure structure) {
        return new Order(structure, 0, new int[] {0}, true);
    }

    /** Returns how many stations are drawn. */
    public int size() {
        return turns.size();
    }

    public int station(int turn) {
        return turns.get(turn).station;
    }

    Turn turn(int turn) {
        return turns.get(turn);
    }

    int turnOf(int station) {
        return turnOf[station];
    }

    int buffers() {
        return buffers;
    }

    private static List<Turn> peel(Structure structure, int root, BitSet wanted) {
        List<Structure.Link> links = structure.links();
        int trees = structure.trees();
        int[] inTree = new int[structure.size() * trees];
        int[] surplus = new int[structure.size()];
        for (Structure.Link link : links) {
            surplus[link.first()] += inTree[link.first() * trees + link.tree()]++ > 0 ? 1 : 0;
            surplus[link.second()] += inTree[link.second() * trees + link.tree()]++ > 0 ? 1 : 0;
        }
        Deque<Integer> ready = new ArrayDeque<>();
        IntConsumer offer = station -> {
            if (station != root && wanted.get(station)) {
                ready.addLast(station);
            } else if (station != root) {
                ready.addFirst(station);
            }
        };
        IntStream.range(0, surplus.length).filter(j -> surplus[j] == 0).forEach(offer);
        List<Turn> peeled = new ArrayList<>();
        boolean[] gone = new boolean[links.size()];
        int[] left = new int[trees];
        while (!ready.isEmpty()) {
            int station = ready.removeFirst();
            int count = 0;
            for (int e : structure.linksOf(station)) {
                if (!gone[e]) {
                    gone[e] = true;
                    left[count++] = e;
                    Structure.Link link = links.get(e);
                    int partner = link.first() + link.second() - station;
                    if (--inTree[partner * trees + link.tree()] > 0 && --surplus[partner] == 0) {
                        offer.accept(partner);
                    }
                }
            }
            peeled.add(new Turn(station, Arrays.copyOf(left, count)));
        }
        peeled.add(new Turn(root, new int[0]));
        return peeled;
    }

    private void assignBuffers(Structure structure) {
        List<Structure.Link> links = structure.links();
        int[] uses = new int[2 * links.size()];
        for (Turn turn : turns) {
            for (int t = 1; t < turn.links.length; t++) {
                Structure.Link link = links.get(turn.links[t]);
                turn.partners[t] = link.first() == turn.station ? link.secondInput() : link.firstInput();
                uses[turn.partners[t]]++;
            }
        }
        int[] bufferOf = new int[uses.length];
        Deque<Integer> free = new ArrayDeque<>();
        IntUnaryOperator take = residual -> bufferOf[residual] = free.isEmpty() ? buffers++ : free.pop();
        for (Turn turn : turns) {
            int[] mine = new int[turn.links.length];
            for (int t = 0; t < mine.length; t++) {
                mine[t] = 2 * turn.links[t] + (links.get(turn.links[t]).first() == turn.station ? 0 : 1);
                turn.own[t] = take.applyAsInt(mine[t]);
                turn.updated[t] = uses[mine[t] ^ 1] > 0 ? take.applyAsInt(mine[t] ^ 1) : -1;
            }
            for (int t = 0; t < mine.length; t++) {
                if (uses[mine[t]] == 0) {
                    free.push(turn.own[t]);
                }
                if (t > 0) {
                    int residual = turn.partners[t];
                    turn.partners[t] = bufferOf[residual];
                    if (--uses[residual] == 0) {
                        free.push(bufferOf[residual]);
                    }
                }
            }
        }
    }
}
