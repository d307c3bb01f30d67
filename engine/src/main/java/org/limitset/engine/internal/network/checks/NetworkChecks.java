package org.limitset.engine.internal.network.checks;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.limitset.api.Points;
import org.limitset.engine.internal.Gaps;
import org.limitset.engine.internal.Lazy;
import org.limitset.engine.internal.Stations;
import org.limitset.engine.internal.Workers;
import org.limitset.engine.internal.diagnostics.JointCount;
import org.limitset.engine.internal.diagnostics.ModelChecks;
import org.limitset.engine.internal.diagnostics.TauSweep;
import org.limitset.engine.internal.model.FittedModel;
import org.limitset.engine.internal.network.NetworkModel;
import org.limitset.engine.internal.network.pair.Limits;
import org.limitset.engine.internal.network.vine.Structure;
import org.limitset.engine.internal.network.vine.Vine;
import org.limitset.engine.result.Table;
import org.limitset.engine.study.Study;

/** The checks of the network model: each edge's joint floods, χ of all pairs, and how many stations flood at once. */
public final class NetworkChecks implements ModelChecks {
    private static final double[] EDGE_LEVELS = {0.9, 0.95, 0.98, 0.99};

    /** How many values are simulated for the checks, and for each level of a sweep. */
    private static final double VALUES = 1e6;

    private static final double SWEEP_VALUES = 1e5;

    /** The share of the pairs that must fail for a warning. */
    private static final double MANY_PAIRS = 0.1;

    private final FittedModel model;
    private final NetworkModel network;
    private final Workers workers;
    private final Supplier<Copies> copies;
    private final Supplier<List<Comparison>> pairs;

    public NetworkChecks(FittedModel model, NetworkModel network, Workers workers) {
        Supplier<Copies> simulated = new Lazy<>(() -> new Copies(
                network.sampler(model.margins()),
                model.margins().exponential(),
                VALUES,
                model.study().seed(),
                workers));
        this.model = model;
        this.network = network;
        this.workers = workers;
        this.copies = simulated;
        this.pairs = new Lazy<>(() -> PairChi.of(model, network.fitting().events(), simulated.get()));
    }

    /** The largest coordinate is above u where the radius is above u over the angle's largest share. */
    @Override
    public double[] thresholds() {
        Points events = model.margins().exponential();
        double[] largest = Gaps.largest(events.angles());
        double[] radii = events.radii();
        return IntStream.range(0, largest.length)
                .mapToDouble(i -> Double.isNaN(radii[i]) ? Double.NaN : network.threshold() / largest[i])
                .toArray();
    }

    @Override
    public double[] residuals() {
        return residuals(network, copies.get());
    }

    @Override
    public List<Table> tables() {
        return List.of(
                new Table(
                        "edge-fit",
                        List.of("station_x", "station_y", "u", "observed", "expected", "lower", "upper"),
                        edges().stream().map(Comparison::row).toList()),
                new Table(
                        "pair-chi",
                        List.of("station_x", "station_y", "steps", "u", "observed", "modelled"),
                        pairs.get().stream().map(Comparison::labels).toList()),
                new Table(
                        "stations-in-flood",
                        List.of("stations", "u", "observed", "expected", "lower", "upper"),
                        extents().stream().map(Comparison::row).toList()));
    }

    @Override
    public void warn(Consumer<String> warnings) {
        Map<List<Object>, String> misfits = new LinkedHashMap<>();
        edges().stream()
                .filter(edge -> edge.fails(1.25))
                .forEach(edge -> misfits.putIfAbsent(edge.labels().subList(0, 2), edge.inWords()));
        if (!misfits.isEmpty()) {
            warnings.accept("the gauge does not fit the joint floods of "
                    + Stations.listed(
                            misfits.entrySet().stream()
                                    .map(edge -> edge.getKey() + " (" + edge.getValue() + ")")
                                    .toList(),
                            4)
                    + "; free what is fixed, or choose another family there");
        }
        long failing = pairs.get().stream().filter(pair -> pair.fails(1.5)).count();
        if (failing > MANY_PAIRS * pairs.get().size() && pairs.get().size() > 1) {
            warnings.accept("the model misses how often " + failing + " of "
                    + pairs.get().size() + " pairs of stations "
                    + "flood together by more than half; the graph may lack edges, or a gauge may not fit");
        }
        extents().stream()
                .filter(extent -> extent.fails(1.5))
                .max(Comparator.comparingDouble(
                        extent -> Math.abs(extent.observed() - extent.expected()) / Math.sqrt(extent.variance() + 1)))
                .ifPresent(extent -> warnings.accept("the model misses how many stations flood at once: of events with "
                        + extent.labels().get(0) + " or more above their "
                        + extent.labels().get(1) + " quantile, "
                        + extent.inWords() + "; trust answers about many stations less"));
    }

    @Override
    public TauSweep.Plan sweep(boolean full) {
        long cells = (long) model.events().flows().rows() * model.stations().size();
        boolean quick = cells <= 200_000
                && model.study().gauges().isEmpty()
                && model.study().gauge().family().type().equals(Study.AUTO);
        List<Double> levels = full ? TauSweep.LEVELS : quick ? List.of(0.75, 0.95) : List.of();
        return new TauSweep.Plan(
                levels,
                IntStream.range(0, model.graph().cliques().size()).boxed().collect(Collectors.toSet()),
                full
                        ? List.of()
                        : List.of(
                                quick
                                        ? "only the lowest and the highest level were refitted"
                                        : "no other level was refitted, since that would be slow"),
                tau -> {
                    if (tau == model.study().tau()) {
                        return new TauSweep.Refit(network, residuals());
                    }
                    NetworkModel moved = network.fitting().atTau(tau).fit(known -> {});
                    Copies few = new Copies(
                            moved.sampler(model.margins()),
                            model.margins().exponential(),
                            SWEEP_VALUES,
                            model.study().seed(),
                            Workers.SERIAL);
                    return new TauSweep.Refit(moved, residuals(moved, few));
                });
    }

    @Override
    public Table rankFamilies(List<String> families) {
        return new FamilyComparison(model, network, families).byClique();
    }

    @Override
    public List<Table> compareFamilies(List<String> families) {
        FamilyComparison comparison = new FamilyComparison(model, network, families);
        return Stream.concat(Stream.of(comparison.byClique()), comparison.ofNetwork(workers).stream())
                .toList();
    }

    /** The likelihood is of the first tree's cliques, censored at τ. */
    @Override
    public boolean sharesObservationsWith(ModelChecks other) {
        Function<FittedModel, Set<Set<String>>> cliques = fitted -> fitted.graph().cliques().stream()
                .map(clique -> Set.copyOf(fitted.stations().names(clique)))
                .collect(Collectors.toSet());
        return other instanceof NetworkChecks checks
                && model.study().tau() == checks.model.study().tau()
                && cliques.apply(model).equals(cliques.apply(checks.model))
                && model.stations().names().stream()
                        .allMatch(name -> Arrays.equals(column(model, name), column(checks.model, name)));
    }

    private static double[] column(FittedModel fitted, String station) {
        return fitted.events().flows().column(fitted.events().stations().indexOf(station));
    }

    private double[] residuals(NetworkModel fitted, Copies simulated) {
        double threshold = fitted.threshold();
        return Arrays.stream(Gaps.largest(model.margins().exponential()))
                .filter(x -> x > threshold)
                .map(x -> simulated.hazard(x) - simulated.hazard(threshold))
                .toArray();
    }

    private List<Comparison> edges() {
        Vine vine = network.vine();
        double[][] survivals = network.fitting().events().survivals();
        List<Comparison> found = new ArrayList<>();
        for (int e = 0; e < vine.edges().size(); e++) {
            Structure.Link link = vine.structure().links().get(e);
            for (double u : EDGE_LEVELS) {
                Limits above = new Limits(1 - u, 0);
                double chi = vine.edges().get(e).probability(above, above) / (1 - u);
                JointCount count = JointCount.of(survivals[link.first()], survivals[link.second()], u);
                found.add(new Comparison(
                        List.of(
                                model.stations().name(link.first()),
                                model.stations().name(link.second()),
                                u),
                        count.both(),
                        chi * count.single(),
                        chi * (1 - chi) * count.single()));
            }
        }
        return found;
    }

    private List<Comparison> extents() {
        double[][] survivals = network.fitting().events().survivals();
        List<Comparison> found = new ArrayList<>();
        for (int level = 0; level < Copies.LEVELS.length; level++) {
            double u = Copies.LEVELS[level];
            int[] flooded = new int[survivals[0].length];
            for (double[] station : survivals) {
                for (int i = 0; i < flooded.length; i++) {
                    flooded[i] += station[i] < 1 - u ? 1 : 0;
                }
            }
            for (int stations = 1; stations <= survivals.length; stations++) {
                int least = stations;
                int observed = (int)
                        Arrays.stream(flooded).filter(count -> count >= least).count();
                double expected = copies.get().withAtLeast(level, stations);
                if (observed == 0 && expected == 0) {
                    break;
                }
                found.add(new Comparison(
                        List.of(stations, u),
                        observed,
                        expected,
                        expected * (1 + 1.0 / copies.get().count())));
            }
        }
        return found;
    }
}
