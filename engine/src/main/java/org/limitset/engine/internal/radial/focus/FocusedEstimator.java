package org.limitset.engine.internal.radial.focus;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.limitset.api.Points;
import org.limitset.engine.internal.distribution.Clause;
import org.limitset.engine.internal.distribution.Estimate;
import org.limitset.engine.internal.distribution.Estimator;
import org.limitset.engine.internal.distribution.Region;
import org.limitset.engine.internal.distribution.TrueMargins;
import org.limitset.engine.internal.graph.CliqueGauge;
import org.limitset.engine.internal.graph.GraphicalGauge;

/**
 * Answers a query on its own stations. A {@link Focus} turns the query into a tail in one dimension, to which every
 * event contributes whatever its angle, and a {@link GammaTail} carries that tail beyond the data.
 */
public final class FocusedEstimator implements Estimator {

    /** A box with less than this share of its open region is too small to find as a difference. */
    private static final double SLIVER = 0.1;

    /** With fewer events that have a value at all of a query's stations, there is no estimate. */
    private static final int FEWEST_EVENTS = 10;

    private final double events;
    private final Scores scores;
    private final GraphicalGauge gauge;
    private final TrueMargins truth;
    private final Map<List<Integer>, Persistence> cliques = new ConcurrentHashMap<>();

    /** Takes the events on exponential margins, and the gauge fitted to them. */
    public FocusedEstimator(Points events, GraphicalGauge gauge, TrueMargins truth) {
        this.events = events.totalWeight();
        this.scores = new Scores(events);
        this.gauge = gauge;
        this.truth = truth;
    }

    @Override
    public Estimate estimate(Region region) {
        if (scores.of(region.stations()).size() < FEWEST_EVENTS) {
            return Estimate.NONE;
        }
        return corrected(
                region, region.ceiling().map(ceiling -> box(region, ceiling)).orElseGet(() -> open(region)));
    }

    @Override
    public List<Estimate> estimateCurve(int[] stations, double[] levels) {
        double rate = gauge.marginal(stations).value(ones(stations.length));
        GammaTail tail = new GammaTail(Radii.lowest(scores.of(stations)), rate, between(stations));
        return Arrays.stream(levels)
                .mapToObj(level -> corrected(
                        Region.of(Clause.all(stations, level)),
                        Estimate.of(Math.min(Math.exp(-level), tail.survival(level)), Double.NaN, 1)))
                .toList();
    }

    /** Scores have standard margins already, so this changes only a replicate that is given other ones. */
    private Estimate corrected(Region region, Estimate raw) {
        return truth.correct(region, raw.probability(), TrueMargins.STANDARD::tail, raw.effectiveAngles())
                .withSpread(raw.spread());
    }

    private Estimate open(Region region) {
        int[] stations = region.stations();
        double level = level(region);
        if (isExact(stations, level)) {
            return Estimate.of(Math.exp(-level), events, 1);
        }
        Focus focus = new Focus(region, level, stations, scores);
        GammaTail tail = new GammaTail(focus.radii(), focus.rate(gauge.marginal(stations)), between(stations));
        return Estimate.of(focus.bounded(tail.survival(level)), tail.evidence(level), tail.spread(level));
    }

    /**
     * A box is the region without its ceiling, less the part of that above the ceiling. Where little is left the
     * difference is mostly noise, so the rays that pass through the box set a floor, or show it to be empty.
     */
    private Estimate box(Region region, Clause ceiling) {
        Region whole = new Region(region.clauses(), Optional.empty(), region.total());
        Region over = new Region(
                Stream.concat(region.clauses().stream(), Stream.of(ceiling)).toList(),
                Optional.empty(),
                region.total());
        Estimate outer = open(whole);
        double difference = Math.max(0, outer.probability() - open(over).probability());
        double level = level(whole);
        if (isExact(region.stations(), level)) {
            return Estimate.of(difference, outer.effectiveAngles(), 1);
        }
        Focus.Sliver sliver = new Focus(whole, level, region.stations(), scores).under(ceiling);
        double floor = Math.min(SLIVER, sliver.share()) * outer.probability();
        return Estimate.of(
                sliver.angles() == 0 ? 0 : Math.max(difference, floor),
                Math.min(sliver.angles(), outer.effectiveAngles()),
                outer.spread());
    }

    /** Returns the level at which the diagonal enters a region. */
    private double level(Region region) {
        return region.entry(ones(gauge.size()), 0);
    }

    /** One station, a certain region and an impossible one all have probability exp(−level). */
    private static boolean isExact(int[] stations, double level) {
        return stations.length <= 1 || level == 0 || level == Double.POSITIVE_INFINITY;
    }

    /** Pools the cliques on the paths between some stations: neighbours have far more joint floods to learn from. */
    private Optional<Persistence> between(int[] stations) {
        return gauge.between(stations).stream().map(this::evidence).reduce(Persistence::plus);
    }

    private Persistence evidence(CliqueGauge clique) {
        int[] members = clique.stations();
        return cliques.computeIfAbsent(
                Arrays.stream(members).boxed().toList(),
                key -> Persistence.of(
                        Radii.lowest(scores.of(members)), clique.gauge().value(ones(members.length))));
    }

    private static double[] ones(int length) {
        double[] ones = new double[length];
        Arrays.fill(ones, 1);
        return ones;
    }
}
