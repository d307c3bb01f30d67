package org.limitset.engine.internal.graph;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;

/**
 * The largest groups A of stations that can be extreme together, which means g_A(1, …, 1) = 1. In a block graph those are
 * the groups within cliques, joined wherever they share a station, taking at most one from each clique.
 */
public final class JointExtremes {
    private static final double TOLERANCE = 1e-6;
    /** Cliques with several overlapping groups multiply the count, so the search stops here. */
    private static final int MAX_GROUPS = 1000;

    private record Piece(int clique, BitSet stations) {}

    private final Map<Integer, List<Piece>> piecesByStation = new HashMap<>();

    private JointExtremes() {}

    /** Returns the groups of two or more stations, largest first. */
    public static List<int[]> groups(GraphicalGauge gauge) {
        JointExtremes search = new JointExtremes();
        List<Piece> pieces = new ArrayList<>();
        for (int c = 0; c < gauge.cliques().size(); c++) {
            for (BitSet stations : withinClique(gauge.cliques().get(c))) {
                Piece piece = new Piece(c, stations);
                pieces.add(piece);
                stations.stream()
                        .forEach(j -> search.piecesByStation
                                .computeIfAbsent(j, key -> new ArrayList<>())
                                .add(piece));
            }
        }
        List<BitSet> groups = new ArrayList<>();
        Set<Piece> settled = new HashSet<>();
        for (Piece piece : pieces) {
            if (!settled.contains(piece)) {
                Set<Piece> met = new HashSet<>();
                List<BitSet> found = search.extensions(piece, -1, met);
                groups.addAll(found);
                // With no choice on the way, any other group of these pieces holds one that was not met.
                settled.addAll(found.size() == 1 ? met : Set.of());
            }
        }
        return groups.stream()
                .distinct()
                .map(group -> group.stream().toArray())
                .sorted(Comparator.comparingInt((int[] group) -> -group.length).thenComparing(Arrays::compare))
                .toList();
    }

    /** Every way to extend a piece outward from its stations, but for the one it was entered by. */
    private List<BitSet> extensions(Piece piece, int entrance, Set<Piece> met) {
        met.add(piece);
        List<BitSet> groups = List.of(piece.stations());
        for (int station : piece.stations().stream().filter(j -> j != entrance).toArray()) {
            Map<Integer, List<BitSet>> byClique = new TreeMap<>();
            for (Piece next : piecesByStation.getOrDefault(station, List.of())) {
                if (next.clique() != piece.clique()) {
                    byClique.computeIfAbsent(next.clique(), key -> new ArrayList<>())
                            .addAll(extensions(next, station, met));
                }
            }
            for (List<BitSet> alternatives : byClique.values()) {
                groups = groups.stream()
                        .flatMap(group -> alternatives.stream().map(alternative -> union(group, alternative)))
                        .limit(MAX_GROUPS)
                        .toList();
            }
        }
        return groups;
    }

    /** Grows groups a station at a time, since every part of a group is a group. */
    private static List<BitSet> withinClique(CliqueGauge clique) {
        BitSet all = new BitSet();
        Arrays.stream(clique.stations()).forEach(all::set);
        if (together(clique, all)) {
            return List.of(all);
        }
        List<BitSet> largest = new ArrayList<>();
        List<BitSet> singles = all.stream().mapToObj(JointExtremes::single).toList();
        for (List<BitSet> level = singles; !level.isEmpty(); ) {
            List<BitSet> next = level.stream()
                    .flatMap(group -> singles.stream()
                            .filter(one -> !one.intersects(group))
                            .map(one -> union(group, one)))
                    .distinct()
                    .filter(group -> together(clique, group))
                    .limit(MAX_GROUPS)
                    .toList();
            level.stream()
                    .filter(group -> group.cardinality() > 1
                            && next.stream()
                                    .noneMatch(larger -> union(larger, group).equals(larger)))
                    .forEach(largest::add);
            level = next;
        }
        return largest;
    }

    private static boolean together(CliqueGauge clique, BitSet group) {
        double[] ones = new double[group.cardinality()];
        Arrays.fill(ones, 1);
        return clique.keeping(group::get).gauge().value(ones) <= 1 + TOLERANCE;
    }

    private static BitSet single(int station) {
        BitSet single = new BitSet();
        single.set(station);
        return single;
    }

    private static BitSet union(BitSet a, BitSet b) {
        BitSet union = (BitSet) a.clone();
        union.or(b);
        return union;
    }
}
