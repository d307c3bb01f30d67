package org.limitset.engine.internal.network.checks;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.DoubleConsumer;
import java.util.function.DoubleFunction;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.random.RandomGenerator;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.limitset.api.Points;
import org.limitset.engine.Diagnostics;
import org.limitset.engine.internal.Gaps;
import org.limitset.engine.internal.Lazy;
import org.limitset.engine.internal.Randomness;
import org.limitset.engine.internal.Workers;
import org.limitset.engine.internal.diagnostics.FamilyTables;
import org.limitset.engine.internal.diagnostics.InFlood;
import org.limitset.engine.internal.diagnostics.ModelChecks;
import org.limitset.engine.internal.diagnostics.Outline;
import org.limitset.engine.internal.diagnostics.Rows;
import org.limitset.engine.internal.diagnostics.TauSweep;
import org.limitset.engine.internal.model.FittedModel;
import org.limitset.engine.internal.network.NetworkModel;
import org.limitset.engine.internal.network.pair.PairDensity;
import org.limitset.engine.internal.network.vine.Structure;
import org.limitset.engine.internal.network.vine.Vine;
import org.limitset.engine.result.Table;

/** The checks of the network model. An event is beyond its threshold if its largest coordinate is. */
public final class NetworkChecks implements ModelChecks {
    /** The rank from which a value is known to within about a third on the exponential scale. */
    private static final double UNRANKED = 10;

    private final FittedModel model;
    private final NetworkModel network;
    private final Workers workers;
    private final Supplier<InFlood> simulated;
    private final Supplier<JointFloods> floods;

    public NetworkChecks(FittedModel model, NetworkModel network, Workers workers) {
        Supplier<InFlood> drawn = new Lazy<>(() -> InFlood.simulated(
                model, Math.max(InFlood.draws(model), 2 * model.events().flows().rows()), workers));
        this.model = model;
        this.network = network;
        this.workers = workers;
        this.simulated = drawn;
        this.floods = new Lazy<>(() -> new JointFloods(model, network.vine(), drawn.get()));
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

    /**
     * Beyond the simulation's few largest events, the hazard rises as one station's does. Where values come from ranks, those
     * of a station's highest few say nothing of their size, so only the events below them are judged. On a large network few or none of
     * those are beyond the threshold, which is then lowered until half as many are judged as it had beyond it.
     */
    @Override
    public double[] residuals() {
        double[] drawn = simulated().largest();
        int last = drawn.length - 5;
        DoubleUnaryOperator hazard = x -> {
            int found = Arrays.binarySearch(drawn, x);
            double below = Math.min(last, found >= 0 ? found : -found - 1);
            return -Math.log(1 - below / drawn.length) + Math.max(0, x - drawn[last]);
        };

        double cap = model.margins().sharesOneLaw()
                ? Double.POSITIVE_INFINITY
                : Math.log(model.events().flows().rows() / UNRANKED);
        Points events = model.margins().exponential();
        double threshold = network.threshold();
        double[] largest = Gaps.largest(events);
        int fewest = (int) ((1 - model.study().tau()) * events.size() / 2);
        if (Double.isFinite(cap) && between(largest, threshold, cap).count() < fewest) {
            largest = Gaps.largest(spread(events));
            double[] below = between(largest, 0, cap).sorted().toArray();
            threshold = below.length > fewest ? below[below.length - 1 - fewest] : 0;
        }
        double start = hazard.applyAsDouble(threshold);
        double beyond = Math.exp(start - hazard.applyAsDouble(cap));
        return between(largest, threshold, cap)
                .map(x -> -Math.log((Math.exp(start - hazard.applyAsDouble(x)) - beyond) / (1 - beyond)))
                .filter(Double::isFinite)
                .toArray();
    }

    private static DoubleStream between(double[] values, double low, double high) {
        return Arrays.stream(values).filter(x -> x > low && x < high);
    }

    /** Many stations' values tie at each rank, so each is moved at random within the chances that its rank stands for. */
    private Points spread(Points events) {
        RandomGenerator random = Randomness.CHECKS.stream(model.study().seed(), -3);
        double[][] columns = new double[events.dimension()][];
        for (int j = 0; j < columns.length; j++) {
            double rank = 1.0 / Gaps.present(events.column(j)).cardinality();
            columns[j] = Arrays.stream(events.column(j))
                    .map(x -> -Math.log(Math.max(0, Math.exp(-x) + rank * (random.nextDouble() - 0.5))))
                    .toArray();
        }
        return Points.ofColumns(columns, events.weights());
    }

    @Override
    public InFlood simulated() {
        return simulated.get();
    }

    @Override
    public List<Table> tables() {
        return Stream.concat(floods.get().tables().stream(), Stream.of(contours()))
                .toList();
    }

    /** Returns where each edge's density is 1/n, on the scale of the limit sets, to which it tends as n grows. */
    private Table contours() {
        double level = Math.log(model.events().flows().rows());
        Vine vine = network.vine();
        List<Outline> outlines = workers.map(vine.edges().size(), e -> {
            PairDensity density = vine.edges().get(e);
            return Outline.around((x, y) -> density.logDensity(level * x, level * y) > -level);
        });
        Rows rows = new Rows("contours", "station_x", "station_y", "x", "y");
        for (int e = 0; e < outlines.size(); e++) {
            Structure.Link link = vine.structure().links().get(e);
            outlines.get(e)
                    .addTo(
                            rows,
                            model.stations().name(link.first()),
                            model.stations().name(link.second()));
        }
        return rows.table();
    }

    @Override
    public Map<String, String> notes() {
        return Map.of(
                "radial-fit",
                "These plots test each event’s rarest flow, among the events beyond the threshold. Where flows are judged by their ranks, events with one of a station’s ten highest are left out; on a large network that is most of them, and the next highest events take their place.",
                "families",
                "Families are ranked by how well a fit to half the events predicts the joint floods of the other half. "
                        + "One whose score is less than two standard errors below the best may be as good. AIC weighs all "
                        + "events above the threshold alike, so it says less about the rarest.");
    }

    @Override
    public List<Misfit> misfits() {
        return model.graph().cliques().isEmpty() ? List.of() : floods.get().misfits();
    }

    @Override
    public TauSweep.Plan sweep(Diagnostics.Refits refits) {
        DoubleFunction<TauSweep.Refit> at = tau -> {
            NetworkModel moved = tau == model.study().tau()
                    ? network
                    : network.fitting().atTau(tau).fit(known -> {});
            NetworkChecks checks = tau == model.study().tau()
                    ? this
                    : new NetworkChecks(model.with(model.margins(), moved), moved, Workers.SERIAL);
            return new TauSweep.Refit(moved, checks.residuals(), Map.of());
        };
        Set<Integer> all =
                IntStream.range(0, model.graph().cliques().size()).boxed().collect(Collectors.toSet());
        return switch (refits) {
            case ROUTINE -> new TauSweep.Plan(List.of(), Set.of(), List.of("the fit at other levels of tau"), at);
            case QUICK ->
                new TauSweep.Plan(
                        List.of(0.75, 0.95), all, List.of("only the lowest and the highest level were refitted"), at);
            case ALL -> new TauSweep.Plan(TauSweep.LEVELS, all, List.of(), at);
        };
    }

    @Override
    public FamilyTables compareFamilies(List<String> families, boolean answered, DoubleConsumer progress) {
        return new FamilyComparison(model, network, families, progress).tables(answered, workers);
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
}
