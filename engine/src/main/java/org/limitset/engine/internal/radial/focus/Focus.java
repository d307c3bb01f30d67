package org.limitset.engine.internal.radial.focus;

import java.util.Arrays;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import org.limitset.api.Gauge;
import org.limitset.api.Points;
import org.limitset.engine.internal.distribution.Clause;
import org.limitset.engine.internal.distribution.Region;
import org.limitset.engine.internal.distribution.TrueMargins;

/**
 * A region that no ray leaves, as a tail in one dimension. If the diagonal enters the region at (b, …, b) and an event
 * must be scaled by e to enter it, the event's radius is T = b / e, and the region is {T &gt; b}.
 */
final class Focus {

    /** The events above this quantile of the radius show from which direction the region is reached. */
    private static final double TYPICAL = 0.95;

    /** The events above this quantile of the radius show how many rays pass under a ceiling. */
    private static final double PASSING = 0.7;

    private final Region region;
    private final double level;
    private final int[] stations;
    private final Points events;
    private final Radii radii;

    /**
     * The part of a region that lies under a ceiling.
     *
     * @param share its share of the region's probability
     * @param angles the effective number of rays that pass through it
     */
    record Sliver(double share, double angles) {}

    /**
     * Finds the radii.
     *
     * @param level b, which is positive and finite
     * @param stations those of the region and perhaps others, in increasing order
     */
    Focus(Region region, double level, int[] stations, Scores scores) {
        this.region = region;
        this.level = level;
        this.stations = stations;
        this.events = scores.of(stations);
        this.radii = Radii.of(events, each(events, x -> level / region.entry(x, 0)));
    }

    Radii radii() {
        return radii;
    }

    /**
     * Returns the radius's rate under the stations' marginal gauge, which is the gauge's least value on the region, over
     * b. It is taken along the better of two rays: through the levels, and through the mean of the highest events.
     */
    double rate(Gauge marginal) {
        Map<Integer, Double> levels = region.levels();
        double[] corner = Arrays.stream(stations)
                .mapToDouble(j -> levels.getOrDefault(j, 0.0))
                .toArray();
        double from = radii.quantile(TYPICAL);
        double[] typical = new double[stations.length];
        for (int i = 0; i < events.size(); i++) {
            for (int k = 0; radii.value(i) >= from && k < typical.length; k++) {
                typical[k] += events.weight(i) * events.value(i, k);
            }
        }
        Points rays = Points.ofRows(corner, typical).angles();
        double[] entries = each(rays, angle -> region.entry(angle, 0));
        double least = Double.POSITIVE_INFINITY;
        for (int i = 0; i < entries.length; i++) {
            if (Double.isFinite(entries[i])) {
                least = Math.min(least, entries[i] * marginal.value(rays.row(i)));
            }
        }
        return least / level;
    }

    /** Returns the nearest probability that the margins allow. */
    double bounded(double probability) {
        double one = Math.exp(-level);
        double upper = Math.min(1, stations.length * one);
        for (Clause clause : region.clauses()) {
            upper = Math.min(upper, TrueMargins.STANDARD.bound(clause));
        }
        boolean oneWillDo = region.total().isEmpty()
                && region.clauses().size() == 1
                && region.clauses().get(0).count() == 1;
        return Math.max(oneWillDo ? one : 0, Math.min(upper, probability));
    }

    /**
     * Weighs each event by the chance that its ray, once in the region, has not yet met a ceiling. Exponential tails with
     * and without those weights then carry their ratio out to the level.
     */
    Sliver under(Clause ceiling) {
        double[] exits = each(events, ceiling::entry);
        double[] inside = new double[exits.length];
        Arrays.setAll(inside, i -> {
            double exit = radii.value(i) * exits[i];
            return exit > level ? -Math.expm1(level - exit) : 0;
        });
        Radii through = radii.weighted(inside);
        double from = Math.min(level, radii.quantile(PASSING));
        double passing = through.count(from);
        return passing == 0
                ? new Sliver(0, 0)
                : new Sliver(
                        passing
                                / radii.count(from)
                                * Math.exp((radii.rate(from) - through.rate(from)) * (level - from)),
                        passing * passing / through.weighted(inside).count(from));
    }

    /** Applies a function of a point on the whole network to points on these stations. */
    private double[] each(Points points, ToDoubleFunction<double[]> function) {
        double[] point = new double[stations[stations.length - 1] + 1];
        double[] values = new double[points.size()];
        for (int i = 0; i < values.length; i++) {
            for (int k = 0; k < stations.length; k++) {
                point[stations[k]] = points.value(i, k);
            }
            values[i] = function.applyAsDouble(point);
        }
        return values;
    }
}
