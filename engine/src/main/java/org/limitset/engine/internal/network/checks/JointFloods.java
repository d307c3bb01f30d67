package org.limitset.engine.internal.network.checks;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.random.RandomGenerator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.limitset.engine.internal.Randomness;
import org.limitset.engine.internal.Stations;
import org.limitset.engine.internal.diagnostics.InFlood;
import org.limitset.engine.internal.diagnostics.ModelChecks.Misfit;
import org.limitset.engine.internal.diagnostics.Routes;
import org.limitset.engine.internal.graph.BlockGraph;
import org.limitset.engine.internal.model.FittedModel;
import org.limitset.engine.internal.network.pair.Limits;
import org.limitset.engine.internal.network.vine.Structure;
import org.limitset.engine.internal.network.vine.Vine;
import org.limitset.engine.result.Table;

/** The record's joint floods against the model's: on each edge, for pairs near and far, and by their extent. */
final class JointFloods {
    private static final int MOST_PAIRS = 1800;
    private static final double PAIR_LEVEL = 0.95;

    /** The share of the pairs that must fail for a warning. */
    private static final double MANY_PAIRS = 0.1;

    private final FittedModel model;
    private final Routes routes;
    private final List<Count> edges = new ArrayList<>();
    private final List<Count> pairs = new ArrayList<>();
    private final List<Count> extents = new ArrayList<>();

    /** An observed count, with its mean and variance under the model, and the cells that say what was counted. */
    private record Count(List<Object> labels, int observed, double expected, double variance) {

        /** So many standard errors leave room for many comparisons, and for floods that cluster. */
        private static final double CLEARLY = 4;

        List<Object> withBand() {
            double half = 1.96 * Math.sqrt(variance) + 0.5;
            return Stream.concat(
                            labels.stream(),
                            Stream.of(observed, expected, Math.max(0, expected - half), expected + half))
                    .toList();
        }

        /** Whether the counts differ beyond chance, and by more than some factor. */
        boolean fails(double factor) {
            // Counts are skewed, and their square roots are not.
            double gap = 2 * Math.sqrt(expected + 1) * Math.abs(Math.sqrt(observed) - Math.sqrt(expected));
            return gap > CLEARLY * Math.sqrt(variance + 1)
                    && Math.max(observed / expected, expected / observed) > factor;
        }

        String inWords() {
            return observed + " observed, " + Math.round(expected) + " modelled";
        }
    }

    JointFloods(FittedModel model, Vine vine, InFlood simulated) {
        this.model = model;
        this.routes = new Routes(model.graph());
        InFlood seen = InFlood.observed(model.margins().exponential());
        double share = (double) seen.events() / simulated.events();
        for (int e = 0; e < vine.edges().size(); e++) {
            Structure.Link link = vine.structure().links().get(e);
            for (double u : InFlood.LEVELS) {
                Limits above = new Limits(1 - u, 0);
                double chi = vine.edges().get(e).probability(above, above) / (1 - u);
                double due = chi * seen.single(u, link.first(), link.second());
                edges.add(new Count(
                        List.of(name(link.first()), name(link.second()), u),
                        seen.both(u, link.first(), link.second()),
                        due,
                        due * (1 - chi)));
            }
        }
        sample().filter(pair -> seen.single(PAIR_LEVEL, pair[0], pair[1]) > 0).forEach(pair -> {
            int steps = routes.path(pair[0], pair[1]).size() - 1;
            double chi = simulated.chi(PAIR_LEVEL, pair[0], pair[1]);
            double due = chi * seen.single(PAIR_LEVEL, pair[0], pair[1]);
            pairs.add(new Count(
                    List.of(
                            name(pair[0]),
                            name(pair[1]),
                            steps < 0 ? Double.NaN : steps,
                            PAIR_LEVEL,
                            seen.chi(PAIR_LEVEL, pair[0], pair[1]),
                            chi),
                    seen.both(PAIR_LEVEL, pair[0], pair[1]),
                    due,
                    due * (1 - chi) * (1 + share)));
        });
        for (double u : List.of(0.95, 0.99)) {
            int[] observed = seen.atLeast(u);
            int[] drawn = simulated.atLeast(u);
            for (int k = 1; k < observed.length && observed[k] + drawn[k] > 0; k++) {
                extents.add(new Count(List.of(k, u), observed[k], share * drawn[k], share * drawn[k] * (1 + share)));
            }
        }
    }

    /** Near pairs are few and matter most, so a large network's sample is even in the log of a partner's rank by distance. */
    private Stream<int[]> sample() {
        int size = model.stations().size();
        if (size * (size - 1L) / 2 <= MOST_PAIRS) {
            return BlockGraph.pairs(IntStream.range(0, size).toArray());
        }
        RandomGenerator random = Randomness.CHECKS.stream(model.study().seed(), -2);
        return IntStream.iterate(0, a -> a < size, a -> a + 1 + size / MOST_PAIRS)
                .boxed()
                .flatMap(a -> random.doubles(Math.max(1, MOST_PAIRS / size))
                        .mapToInt(share -> (int) Math.pow(size, share))
                        .distinct()
                        .flatMap(rank -> routes.nearest(a).skip(rank - 1).limit(1))
                        .mapToObj(b -> new int[] {a, b}));
    }

    List<Table> tables() {
        return List.of(
                new Table(
                        "edge-fit",
                        List.of("station_x", "station_y", "u", "observed", "expected", "lower", "upper"),
                        edges.stream().map(Count::withBand).toList()),
                new Table(
                        "pair-chi",
                        List.of("station_x", "station_y", "steps", "u", "observed", "modelled"),
                        pairs.stream().map(Count::labels).toList()),
                new Table(
                        "stations-in-flood",
                        List.of("stations", "u", "observed", "expected", "lower", "upper"),
                        extents.stream().map(Count::withBand).toList()));
    }

    List<Misfit> misfits() {
        List<Misfit> found = new ArrayList<>();
        Map<List<Object>, String> failed = new LinkedHashMap<>();
        edges.stream()
                .filter(edge -> edge.fails(1.25))
                .forEach(edge -> failed.putIfAbsent(edge.labels().subList(0, 2), edge.inWords()));
        if (!failed.isEmpty()) {
            List<String> each = new ArrayList<>();
            failed.forEach((ends, counts) -> each.add(ends + " (" + counts + ")"));
            found.add(new Misfit(
                    "the gauge does not fit the joint floods of " + Stations.listed(each, 4)
                            + "; free what is fixed, or choose another family there",
                    stations -> failed.keySet().stream().anyMatch(between(stations)::containsAll)));
        }
        long failing = pairs.stream().filter(pair -> pair.fails(1.5)).count();
        if (failing > MANY_PAIRS * pairs.size() && pairs.size() > 1) {
            found.add(new Misfit(
                    "the model misses how often " + failing + " of " + pairs.size()
                            + " pairs of stations flood together "
                            + "by more than half; the graph may lack edges, or a gauge may not fit",
                    stations -> stations.length > 1));
        }
        List<Count> missed =
                extents.stream().filter(extent -> extent.fails(1.5)).toList();
        missed.stream()
                .max(Comparator.comparingDouble(
                        extent -> Math.abs(extent.observed() - extent.expected()) / Math.sqrt(extent.variance() + 1)))
                .ifPresent(worst -> found.add(new Misfit(
                        "the model misses how many stations flood at once: of events with "
                                + worst.labels().get(0)
                                + " or more above their " + worst.labels().get(1) + " quantile, " + worst.inWords()
                                + "; trust answers about many stations less",
                        stations -> missed.stream()
                                .anyMatch(extent -> stations.length
                                        >= Math.max(2, (int) extent.labels().get(0))))));
        return found;
    }

    /** Returns some stations and all that lie between them, since dependence is passed along the graph. */
    private Set<Object> between(int[] stations) {
        int[] joined = stations.length == model.stations().size()
                ? stations
                : Arrays.stream(stations)
                        .flatMap(j -> routes.path(stations[0], j).stream().mapToInt(k -> k))
                        .toArray();
        return Arrays.stream(joined).mapToObj(this::name).collect(Collectors.toSet());
    }

    private String name(int station) {
        return model.stations().name(station);
    }
}
