package org.limitset.engine.internal.network.vine;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import java.util.stream.Stream;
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
    private final int[][] linksOf;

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
            return IntStream.concat(Arrays.stream(given), IntStream.of(first, second))
                    .sorted()
                    .toArray();
        }
    }

    Structure(int size, List<Link> links) {
        List<List<Integer>> found =
                Stream.<List<Integer>>generate(ArrayList::new).limit(size).toList();
        for (int e = 0; e < links.size(); e++) {
            found.get(links.get(e).first).add(e);
            found.get(links.get(e).second).add(e);
        }
        this.size = size;
        this.links = List.copyOf(links);
        this.linksOf = found.stream()
                .map(each -> each.stream().mapToInt(e -> e).toArray())
                .toArray(int[][]::new);
    }

    /** Returns the structure whose links are each given as two stations and then the others, the lowest tree first. */
    public static Structure of(int size, List<int[]> stations) {
        List<Link> links = new ArrayList<>();
        Map<List<Integer>, Integer> residuals = new HashMap<>();
        for (int[] link : stations) {
            int[] given = Arrays.stream(link).skip(2).sorted().toArray();
            int[] inputs = new int[2];
            for (int side = 0; side < 2; side++) {
                inputs[side] = residuals.getOrDefault(key(link[side], Arrays.stream(given)), -1);
                if (given.length > 0 && inputs[side] < 0) {
                    throw new InputException("the links of the network model are no regular vine; fit it again");
                }
                residuals.put(
                        key(link[side], IntStream.concat(Arrays.stream(given), IntStream.of(link[1 - side]))),
                        2 * links.size() + side);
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
        return Arrays.stream(linksOf[a])
                .filter(e -> links.get(e).tree() == 0 && links.get(e).first + links.get(e).second - a == b)
                .findFirst();
    }

    /** Returns the links of which a station is first or second, the lowest tree first. */
    int[] linksOf(int station) {
        return linksOf[station];
    }

    int trees() {
        return links.isEmpty() ? 0 : links.get(links.size() - 1).tree() + 1;
    }

    private static List<Integer> key(int station, IntStream given) {
        return IntStream.concat(IntStream.of(station), given.sorted()).boxed().toList();
    }
}
