package org.limitset.engine.internal.network.vine;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.Deque;
import java.util.List;
import org.limitset.engine.internal.network.pair.Conditional;

/**
 * An order in which a vine's stations can be drawn, each given a few earlier ones.
 *
 * <p>A station that has one link in each tree can be peeled off, leaving the vine of the others. There are always two
 * such, so the root can be left to last. Drawing is peeling in reverse. Stations that are not wanted are peeled as soon as
 * they can be, and then left out unless a wanted one is drawn from them. What remains is the least vine that holds the
 * wanted stations.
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

        /** The numbers of the station's own residuals. */
        final int[] residuals;

        /** The buffer with the partner's residual, from the second tree on. */
        final int[] partners;

        /** The buffer for this station's residual. */
        final int[] own;

        /** The buffer for the partner's residual given this station too, or −1 if nothing needs it. */
        final int[] updated;

        /** The turns of its partners. Those of the lower trees are the stations that a link is given. */
        final int[] partnerTurns;

        /** The turn of its partner in the first tree, or −1. */
        int parent = -1;

        /** The last turn whose parent it is. */
        int lastChild;

        /** The last turn whose partner it is in any tree. */
        int lastPartner;

        Turn(int station, int[] residuals) {
            this.station = station;
            this.residuals = residuals;
            this.partners = new int[residuals.length];
            this.partnerTurns = new int[residuals.length];
            this.own = new int[residuals.length];
            this.updated = new int[residuals.length];
        }
    }

    /**
     * Finds the order that begins at a root and reaches some stations soonest.
     *
     * @param whole whether the stations that those do not need are drawn too
     */
    public Order(Structure structure, int root, int[] wanted, boolean whole) {
        boolean[] needed = new boolean[structure.size()];
        for (int station : wanted) {
            needed[station] = true;
        }
        for (Turn turn : peel(structure, root, needed)) {
            if (whole || needed[turn.station]) {
                turns.add(turn);
                for (int residual : turn.residuals) {
                    needed[structure.stationOf(residual ^ 1)] = true;
                }
            }
        }
        Collections.reverse(turns);
        turnOf = new int[structure.size()];
        for (int k = 0; k < turns.size(); k++) {
            Turn turn = turns.get(k);
            turnOf[turn.station] = k;
            for (int t = 0; t < turn.residuals.length; t++) {
                turn.partnerTurns[t] = turnOf[structure.stationOf(turn.residuals[t] ^ 1)];
                turns.get(turn.partnerTurns[t]).lastPartner = k;
            }
            if (turn.residuals.length > 0) {
                turn.parent = turn.partnerTurns[0];
                turns.get(turn.parent).lastChild = k;
            }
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

    /** Returns the earlier turn to which the first tree joins one, or −1 if it begins a part of the graph. */
    public int parent(int turn) {
        return turns.get(turn).parent;
    }

    /** Returns the distribution of a turn's station given its parent's. */
    public Conditional givenParent(Vine vine, int turn) {
        int residual = turns.get(turn).residuals[0];
        return vine.edges().get(residual / 2).of(residual % 2 == 0);
    }

    /** Returns whether its stations are joined by edges alone, and so independent given those between them. */
    public boolean isTree() {
        return turns.stream().allMatch(turn -> turn.residuals.length < 2);
    }

    Turn turn(int turn) {
        return turns.get(turn);
    }

    public int turnOf(int station) {
        return turnOf[station];
    }

    int buffers() {
        return buffers;
    }

    /** Returns, for each turn, the buffers that it or a later one reads as they then are. */
    BitSet[] held() {
        BitSet[] held = new BitSet[turns.size()];
        BitSet live = new BitSet();
        for (int k = turns.size() - 1; k >= 0; k--) {
            Turn turn = turns.get(k);
            for (int t = 0; t < turn.own.length; t++) {
                live.clear(turn.own[t]);
                live.clear(turn.updated[t] < 0 ? turn.own[t] : turn.updated[t]);
            }
            for (int t = 1; t < turn.own.length; t++) {
                live.set(turn.partners[t]);
            }
            held[k] = (BitSet) live.clone();
        }
        return held;
    }

    private static List<Turn> peel(Structure structure, int root, boolean[] wanted) {
        int trees = structure.trees();
        int[] inTree = new int[structure.size() * trees];
        int[] surplus = new int[structure.size()];
        for (int r = 2 * structure.links().size() - 1; r >= 0; r--) {
            int station = structure.stationOf(r);
            surplus[station] += inTree[station * trees + structure.treeOf(r)]++ > 0 ? 1 : 0;
        }
        Deque<Integer> ready = new ArrayDeque<>();
        for (int station = 0; station < surplus.length; station++) {
            if (surplus[station] == 0 && station != root) {
                offer(ready, station, wanted);
            }
        }
        List<Turn> peeled = new ArrayList<>();
        boolean[] gone = new boolean[structure.size()];
        int[] left = new int[trees];
        while (!ready.isEmpty()) {
            int station = ready.removeFirst();
            gone[station] = true;
            int count = 0;
            for (int residual : structure.residualsOf(station)) {
                int partner = structure.stationOf(residual ^ 1);
                if (!gone[partner]) {
                    left[count++] = residual;
                    if (--inTree[partner * trees + structure.treeOf(residual)] > 0
                            && --surplus[partner] == 0
                            && partner != root) {
                        offer(ready, partner, wanted);
                    }
                }
            }
            peeled.add(new Turn(station, Arrays.copyOf(left, count)));
        }
        peeled.add(new Turn(root, new int[0]));
        return peeled;
    }

    private static void offer(Deque<Integer> ready, int station, boolean[] wanted) {
        if (wanted[station]) {
            ready.addLast(station);
        } else {
            ready.addFirst(station);
        }
    }

    private void assignBuffers(Structure structure) {
        int[] uses = new int[2 * structure.links().size()];
        for (Turn turn : turns) {
            for (int t = 1; t < turn.residuals.length; t++) {
                uses[structure.inputOf(turn.residuals[t] ^ 1)]++;
            }
        }
        int[] bufferOf = new int[uses.length];
        int[] free = new int[uses.length];
        int spare = 0;
        for (Turn turn : turns) {
            int[] mine = turn.residuals;
            for (int t = 0; t < mine.length; t++) {
                bufferOf[mine[t]] = spare > 0 ? free[--spare] : buffers++;
                bufferOf[mine[t] ^ 1] = uses[mine[t] ^ 1] == 0 ? -1 : spare > 0 ? free[--spare] : buffers++;
                turn.own[t] = bufferOf[mine[t]];
                turn.updated[t] = bufferOf[mine[t] ^ 1];
            }
            for (int t = 0; t < mine.length; t++) {
                if (uses[mine[t]] == 0) {
                    free[spare++] = turn.own[t];
                }
                if (t > 0) {
                    int partner = structure.inputOf(mine[t] ^ 1);
                    turn.partners[t] = bufferOf[partner];
                    if (--uses[partner] == 0) {
                        free[spare++] = bufferOf[partner];
                    }
                }
            }
        }
    }
}
