package org.limitset.io.internal.study;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.limitset.api.Flows;

/** The stations and edges that a first fit can use, and why each other one is left out. */
final class StationChoice {
    /** A margin needs 200 events, for 10 in its tail. The rest is room for years with few. */
    private static final int EVENTS_FOR_A_STATION = 240;
    /** An edge needs 50 events at both its stations, with the same room. */
    private static final int EVENTS_FOR_AN_EDGE = 60;
    /** At the default window. */
    private static final int DAYS_PER_EVENT = 6;

    private final Map<String, BitSet> kept = new LinkedHashMap<>();
    private final Map<String, List<String>> leftOut = new LinkedHashMap<>();
    private final List<String> omissions = new ArrayList<>();
    private final List<List<String>> edges;

    /** Chooses among the stations of the edges, or among all if there are no edges. */
    StationChoice(Flows flows, List<List<String>> allEdges) {
        edges = new ArrayList<>(allEdges);
        for (int j = 0; j < flows.stations().size(); j++) {
            String name = flows.stations().get(j).name();
            double[] column = flows.column(j);
            BitSet present = new BitSet();
            IntStream.range(0, column.length)
                    .filter(i -> !Double.isNaN(column[i]))
                    .forEach(present::set);
            kept.put(name, present);
            if (present.stream().allMatch(i -> column[i] == column[present.nextSetBit(0)])) {
                leaveOut(name, present.isEmpty() ? "it has no flows" : "its flow never changes");
            }
        }
        int rowsPerEvent = flows.isDaily() ? DAYS_PER_EVENT : 1;
        List<String> brief = stations().stream()
                .filter(station -> shared(List.of(station)) < EVENTS_FOR_A_STATION * rowsPerEvent)
                .toList();
        // If all are brief, the fit is the better judge.
        if (brief.size() < kept.size()) {
            brief.forEach(
                    station -> leaveOut(station, "its " + shared(List.of(station)) + " flows are too few for a tail"));
            for (List<String> edge : List.copyOf(edges)) {
                if (shared(edge) < EVENTS_FOR_AN_EDGE * rowsPerEvent) {
                    edges.remove(edge);
                    omissions.add(
                            "the edge " + edge + " is left out: its records share only " + shared(edge) + " rows");
                }
            }
        }
        if (!allEdges.isEmpty()) {
            Set<String> joined = edges.stream().flatMap(List::stream).collect(Collectors.toSet());
            stations().stream()
                    .filter(station -> !joined.contains(station))
                    .forEach(station -> leaveOut(station, "no edge joins it to the other stations"));
        }
    }

    List<String> stations() {
        return List.copyOf(kept.keySet());
    }

    /** Returns the edges that join two chosen stations. */
    List<List<String>> edges() {
        return edges;
    }

    /** Returns a line for each reason to leave stations out, and for each edge that is left out. */
    List<String> omissions() {
        return Stream.concat(
                        leftOut.entrySet().stream()
                                .map(each -> each.getValue().size() == 1
                                        ? "station " + each.getValue().get(0) + " is left out: " + each.getKey()
                                        : "stations " + String.join(", ", each.getValue()) + " are each left out: "
                                                + each.getKey()),
                        omissions.stream())
                .toList();
    }

    private int shared(List<String> stations) {
        BitSet all = (BitSet) Objects.requireNonNull(kept.get(stations.get(0))).clone();
        stations.forEach(station -> all.and(Objects.requireNonNull(kept.get(station))));
        return all.cardinality();
    }

    /** The river still runs past a station that is left out, so its other neighbours are joined to the one downstream. */
    private void leaveOut(String station, String reason) {
        kept.remove(station);
        leftOut.computeIfAbsent(reason, key -> new ArrayList<>()).add("'" + station + "'");
        List<String> neighbours = new ArrayList<>();
        edges.stream().filter(edge -> edge.get(0).equals(station)).forEach(edge -> neighbours.add(edge.get(1)));
        edges.stream().filter(edge -> edge.get(1).equals(station)).forEach(edge -> neighbours.add(edge.get(0)));
        edges.removeIf(edge -> edge.contains(station));
        for (int n = 1; n < neighbours.size(); n++) {
            List<String> bridge = List.of(neighbours.get(n), neighbours.get(0));
            if (edges.stream().noneMatch(edge -> edge.containsAll(bridge))) {
                edges.add(bridge);
            }
        }
    }
}
