package org.limitset.engine.internal.network.vine;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.SplittableRandom;
import org.limitset.api.InputException;

/**
 * The links of a truncated regular vine, tree by tree, without their parameters.
 *
 * <p>Link e turns two <em>residuals</em>, those of its stations given its other stations, into two more: number 2e, of
 * its first station given all the rest, and number 2e + 1, of its second.
 */
public final class Structure {
    private final int size;
    private final List<Link> links;
    private final int[] stationOf;
    private final int[] inputOf;
    private final int[] treeOf;
    private final int[][] residualsOf;

    /**
     * A pair of stations, given some others.
     *
     * @param first one station
     * @param second the other
     * @param given the others, in increasing order; there are as many as the trees below it
     * @param firstInput the first station's residual given those; in the first tree, −1
     * @param secondInput the second's, likewise
     */
    @SuppressWarnings("ArrayRecordComponent") // internal, and never compared or changed
    public record Link(int first, int second, int[] given, int firstInput, int secondInput) {
        public int tree() {
            return given.length;
        }

        /** Returns all its stations, in increasing order. */
        int[] stations() {
            int[] all = Arrays.copyOf(given, given.length + 2);
            all[given.length] = first;
            all[given.length + 1] = second;
            Arrays.sort(all);
            return all;
        }
    }

    Structure(int size, List<Link> links) {
        this.size = size;
        this.links = List.copyOf(links);
        this.stationOf = new int[2 * links.size()];
        this.inputOf = new int[stationOf.length];
        this.treeOf = new int[links.size()];
        int[] counts = new int[size];
        for (int r = 0; r < stationOf.length; r++) {
            Link link = links.get(r / 2);
            stationOf[r] = r % 2 == 0 ? link.first : link.second;
            inputOf[r] = r % 2 == 0 ? link.firstInput : link.secondInput;
            treeOf[r / 2] = link.tree();
            counts[stationOf[r]]++;
        }
        this.residualsOf = new int[size][];
        Arrays.setAll(residualsOf, j -> new int[counts[j]]);
        for (int r = stationOf.length - 1; r >= 0; r--) {
            residualsOf[stationOf[r]][--counts[stationOf[r]]] = r;
        }
    }

    /** Returns the structure whose links are each given as two stations and then the others, the lowest tree first. */
    public static Structure of(int size, List<int[]> stations) {
        // A residual is known by a sum of random marks: one for its own station, and one for each that is given.
        long[] marks = new SplittableRandom(0).longs(2L * size).toArray();
        List<Link> links = new ArrayList<>();
        Map<Long, Integer> residuals = new HashMap<>();
        for (int[] link : stations) {
            int[] given = Arrays.copyOfRange(link, 2, link.length);
            Arrays.sort(given);
            long sum = 0;
            for (int station : given) {
                sum += marks[station];
            }
            int[] inputs = new int[2];
            for (int side = 0; side < 2; side++) {
                long key = sum + marks[size + link[side]];
                inputs[side] = residuals.getOrDefault(key, -1);
                if (given.length > 0 && inputs[side] < 0) {
                    throw new InputException("the links of the network model are no regular vine; fit it again");
                }
                residuals.put(key + marks[link[1 - side]], 2 * links.size() + side);
            }
            links.add(new Link(link[0], link[1], given, inputs[0], inputs[1]));
        }
        return new Structure(size, links);
    }

    /** Returns the number of stations. */
    public int size() {
        return size;
    }

    public List<Link> links() {
        return links;
    }

    /** Returns the number of the first tree's link between two stations, if there is one. */
    public OptionalInt edge(int a, int b) {
        for (int residual : residualsOf[a]) {
            if (treeOf[residual / 2] == 0 && stationOf[residual ^ 1] == b) {
                return OptionalInt.of(residual / 2);
            }
        }
        return OptionalInt.empty();
    }

    /** Returns a station's residuals, the lowest tree first. */
    int[] residualsOf(int station) {
        return residualsOf[station];
    }

    int stationOf(int residual) {
        return stationOf[residual];
    }

    /** Returns the residual of the tree below from which one is made. */
    int inputOf(int residual) {
        return inputOf[residual];
    }

    int treeOf(int residual) {
        return treeOf[residual / 2];
    }

    /** Returns the number of trees, the first included. */
    public int trees() {
        return links.isEmpty() ? 0 : treeOf[treeOf.length - 1] + 1;
    }
}
