package org.limitset.plugins.classic;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.limitset.api.InputException;

/**
 * Stations of a clique that can be extreme together.
 *
 * @param members bit j is set for the station at position j
 */
record Group(int members) {

    /** Returns every group of a clique, the small ones first. */
    static List<Group> all(int size) {
        return IntStream.range(1, 1 << size)
                .mapToObj(Group::new)
                .sorted(Comparator.comparingInt(Group::size).thenComparing(Group::label))
                .toList();
    }

    /** Reads groups written as the positions of their stations, from 1, and checks that they cover the clique. */
    static List<Group> parse(List<String> labels, int size) {
        List<Group> groups = new ArrayList<>();
        int covered = 0;
        for (String label : labels) {
            Group group = parse(label, size);
            if (groups.contains(group)) {
                throw refusal("lists " + group.label() + " twice; remove one");
            }
            groups.add(group);
            covered |= group.members;
        }
        int missing = Integer.numberOfTrailingZeros(~covered) + 1;
        if (missing <= size) {
            throw refusal("leaves out position " + missing + "; add it to a group, or as a group of its own");
        }
        return List.copyOf(groups);
    }

    private static Group parse(String label, int size) {
        if (!label.matches("[1-" + size + "]+") || label.chars().distinct().count() < label.length()) {
            throw refusal("has '" + label + "'; write a group as different positions in the clique, from 1 to " + size
                    + ", such as 12");
        }
        return new Group(label.chars().map(digit -> 1 << (digit - '1')).sum());
    }

    private static InputException refusal(String cause) {
        return new InputException("asymmetric-logistic: option 'groups' " + cause);
    }

    int size() {
        return Integer.bitCount(members);
    }

    boolean holds(int station) {
        return (members >> station & 1) == 1;
    }

    String label() {
        return IntStream.range(0, Integer.SIZE)
                .filter(this::holds)
                .mapToObj(station -> Integer.toString(station + 1))
                .collect(Collectors.joining());
    }

    /** Returns the members among the given stations, numbered by their place in that list. */
    Group among(int[] stations) {
        return new Group(IntStream.range(0, stations.length)
                .filter(j -> holds(stations[j]))
                .map(j -> 1 << j)
                .sum());
    }
}
