package org.limitset.io.internal.study;

import java.util.BitSet;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.limitset.api.Flows;

/** The stations that a first fit can use together, and why each other one is left out. */
final class StationChoice {
    /** Ten years of days. An event needs a flow at every station, so a short record shortens all the others. */
    private static final int ENOUGH_ROWS = 3650;

    private final Map<String, BitSet> kept = new LinkedHashMap<>();
    private final Map<String, String> leftOut = new LinkedHashMap<>();
    private final int rows;
    private List<List<String>> edges;

    /** Chooses among the stations of the edges, or among all if there are no edges. */
    StationChoice(Flows flows, List<List<String>> allEdges) {
        rows = flows.rows();
        edges = allEdges;
        for (int j = 0; j < flows.stations().size(); j++) {
            String name = flows.stations().get(j).name();
            double[] column = flows.column(j);
            BitSet present = new BitSet();
            IntStream.range(0, rows).filter(i -> !Double.isNaN(column[i])).forEach(present::set);
            kept.put(name, present);
            if (present.stream().allMatch(i -> column[i] == column[present.nextSetBit(0)])) {
                leaveOut(name, present.isEmpty() ? "it has no flows" : "its flow never changes");
            }
        }
        if (!allEdges.isEmpty()) {
            leaveOutUnjoined();
        }
        int[] lengths =
                kept.values().stream().mapToInt(BitSet::cardinality).sorted().toArray();
        int wanted = lengths.length == 0 ? 0 : Math.min(ENOUGH_ROWS, (lengths[lengths.length / 2] + 1) / 2);
        while (kept.size() > 2 && completeRows() < wanted) {
            leaveOut(costliest(), "its record overlaps the others too little");
        }
        if (!allEdges.isEmpty()) {
            leaveOutUnjoined();
        }
    }

    List<String> stations() {
        return List.copyOf(kept.keySet());
    }

    /** Returns the edges that join two chosen stations. */
    List<List<String>> edges() {
        return edges;
    }

    /** Returns the reason for each station that is left out. */
    Map<String, String> leftOut() {
        return leftOut;
    }

    int completeRows() {
        BitSet complete = new BitSet();
        complete.set(0, rows);
        kept.values().forEach(complete::and);
        return complete.cardinality();
    }

    private void leaveOut(String station, String reason) {
        kept.remove(station);
        leftOut.put(station, reason);
        edges = edges.stream().filter(edge -> !edge.contains(station)).toList();
    }

    private void leaveOutUnjoined() {
        Set<String> joined = edges.stream().flatMap(List::stream).collect(Collectors.toSet());
        stations().stream()
                .filter(station -> !joined.contains(station))
                .forEach(station -> leaveOut(station, "no edge joins it to the other stations"));
    }

    /** Returns the station that lacks most of the best-covered rows. */
    private String costliest() {
        int[] coverage = new int[rows];
        kept.values().forEach(present -> present.stream().forEach(row -> coverage[row]++));
        Map<String, Double> held = new LinkedHashMap<>();
        kept.forEach((station, present) -> held.put(
                station,
                present.stream()
                        .mapToDouble(row -> (double) coverage[row] * coverage[row])
                        .sum()));
        return Collections.min(held.entrySet(), Map.Entry.comparingByValue()).getKey();
    }
}
