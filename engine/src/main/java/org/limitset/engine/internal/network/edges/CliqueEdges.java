package org.limitset.engine.internal.network.edges;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.limitset.api.Gauge;
import org.limitset.api.Parameter;
import org.limitset.engine.internal.graph.BlockGraph;
import org.limitset.engine.internal.network.pair.PairDensity;
import org.limitset.engine.result.CliqueFit;

/**
 * One clique's family at some parameters, as the network model uses it. Its pairs are numbered as {@link BlockGraph#pairs}
 * lists them.
 *
 * @param stations the clique, in increasing order
 * @param fit what users see of it
 * @param free the bounds of its parameters that were not fixed
 * @param members one for the whole clique or, under {@code auto}, one for each pair
 * @param chosen whether {@code auto} chose the family
 */
@SuppressWarnings("ArrayRecordComponent") // internal, and never compared or changed
public record CliqueEdges(int[] stations, CliqueFit fit, List<Parameter> free, List<Member> members, boolean chosen) {
    /**
     * All that decides a pair's density.
     *
     * @param member a distribution
     * @param size its number of stations
     * @param pair the number of a pair of them
     */
    public record Source(Member member, int size, int pair) {
        public PairDensity density() {
            return new PairDensity(
                    member.kernels(List.of(positions(size).get(pair))).get(0),
                    member.kappas().get(pair));
        }
    }

    /** Describes a clique. What differs by pair has the pair's positions after its name, and κ comes last. */
    public static CliqueEdges of(int[] stations, List<String> names, List<Member> members, boolean chosen) {
        EdgeFamily family = members.get(0).family();
        Map<String, Double> values = new LinkedHashMap<>();
        List<Parameter> free = new ArrayList<>();
        List<String> unidentified = new ArrayList<>();
        List<String> fixed = new ArrayList<>();
        List<String> suffixes = suffixes(stations.length);
        for (int m = 0; m < members.size(); m++) {
            Member member = members.get(m);
            String suffix = members.size() == 1 ? "" : suffixes.get(m);
            Set<String> own =
                    member.form().parameters().stream().map(Parameter::name).collect(Collectors.toSet());
            UnaryOperator<String> label = name -> own.contains(name) ? name + suffix : name;
            CliqueFit part = member.form().describe(names, member.parameters());
            part.parameters().forEach((name, value) -> values.put(label.apply(name), value));
            part.unidentified().stream().map(label).forEach(unidentified::add);
            family.form()
                    .parameters()
                    .forEach(each -> free.add(
                            new Parameter(label.apply(each.name()), each.lower(), each.upper(), each.start())));
            fixed.addAll(m == 0 ? part.fixed() : List.of());
        }
        String kappa = EdgeFamily.kappaIn(family.form());
        if (family.kappa().isPresent()) {
            values.put(kappa, family.kappa().getAsDouble());
            fixed.add(kappa);
        } else {
            List<Double> kappas =
                    members.stream().flatMap(member -> member.kappas().stream()).toList();
            for (int p = 0; p < kappas.size(); p++) {
                values.put(kappa + suffixes.get(p), kappas.get(p));
                free.add(new Parameter(kappa + suffixes.get(p), 0, EdgeFamily.MOST_KAPPA, 0));
            }
        }
        return new CliqueEdges(
                stations,
                new CliqueFit(
                        names,
                        family.form().family(),
                        Collections.unmodifiableMap(values),
                        List.copyOf(fixed),
                        List.copyOf(unidentified)),
                free,
                members,
                chosen);
    }

    /** Returns the pairs of a clique of some size, by their positions in it. */
    static List<int[]> positions(int size) {
        return size == 2
                ? List.of(new int[] {0, 1})
                : BlockGraph.pairs(IntStream.range(0, size).toArray()).toList();
    }

    /** Returns what marks each pair's parameters, as the Gaussian family marks its own. */
    static List<String> suffixes(int size) {
        return positions(size).stream()
                .map(pair -> size == 2 ? "" : (pair[0] + 1) + (size > 9 ? "_" : "") + (pair[1] + 1))
                .toList();
    }

    /** Returns the same distribution, described otherwise. */
    CliqueEdges shownAs(CliqueFit other, List<Parameter> bounds) {
        return new CliqueEdges(stations, other, bounds, members, chosen);
    }

    public EdgeFamily family() {
        return members.get(0).family();
    }

    /** Returns how many parameters were fitted to this clique alone. */
    public int ownParameters() {
        return members.stream().mapToInt(member -> member.values().size()).sum();
    }

    /** Returns whether the study fixed a parameter of its gauge. */
    public boolean hasFixedGauge() {
        return family().form().parameters().size() < family().form().names().size();
    }

    public boolean isPenalised() {
        return members.stream().anyMatch(member -> member.form().penalty(member.parameters()) > 0);
    }

    public int pairs() {
        return stations.length * (stations.length - 1) / 2;
    }

    /** Returns the number of the pair of two of its stations. */
    public int pair(int a, int b) {
        return pair(stations, a, b);
    }

    /** Returns the same for any clique. */
    public static int pair(int[] stations, int a, int b) {
        int low = Arrays.binarySearch(stations, Math.min(a, b));
        int high = Arrays.binarySearch(stations, Math.max(a, b));
        return low * (2 * stations.length - low - 1) / 2 + high - low - 1;
    }

    public boolean holds(int station) {
        return Arrays.binarySearch(stations, station) >= 0;
    }

    /** Returns the gauge of a member. */
    public Gauge gauge(int member) {
        return members.get(member).gauge();
    }

    public Source source(int pair) {
        return members.size() == 1
                ? new Source(members.get(0), stations.length, pair)
                : new Source(members.get(pair), 2, 0);
    }

    public double kappa(int pair) {
        return source(pair).member().kappas().get(source(pair).pair());
    }

    public PairDensity density(int pair) {
        return source(pair).density();
    }
}
