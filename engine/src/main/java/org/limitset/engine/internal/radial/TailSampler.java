package org.limitset.engine.internal.radial;

import java.util.Arrays;
import java.util.List;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.limitset.api.Points;
import org.limitset.engine.internal.WeightedChoice;
import org.limitset.engine.internal.distribution.Region;

/** Draws events beyond k·r₀: a ray, weighted by Q(α, g k r₀) / Q(α, g r₀), and then a truncated gamma radius. */
final class TailSampler {
    private final Rays rays;
    private final double k;
    private final WeightedChoice choice;
    private final double[] logTails;
    private final double weight;

    TailSampler(Rays rays, double k) {
        List<Rays.Ray> all = rays.all();
        double[] logShares = all.stream()
                .mapToDouble(ray -> rays.logBeyond(ray, k * ray.threshold()))
                .toArray();
        double largest = Arrays.stream(logShares).max().orElseThrow();
        this.rays = rays;
        this.k = k;
        this.choice = new WeightedChoice(IntStream.range(0, all.size())
                .mapToDouble(i -> all.get(i).weight() * Math.exp(logShares[i] - largest))
                .toArray());
        this.logTails = IntStream.range(0, all.size())
                .mapToDouble(i -> all.get(i).logTail() + logShares[i])
                .toArray();
        this.weight = choice.total() * Math.exp(largest);
    }

    /**
     * Returns the largest factor by which no event below the threshold gets a station of a region above the region's
     * lowest level, or reaches its total.
     */
    static double reach(Points body, Region region) {
        double lowest = region.clauses().stream()
                .flatMapToDouble(clause -> Arrays.stream(clause.levels()))
                .min()
                .orElse(Double.NaN);
        int[] stations = region.clauses().stream()
                .flatMapToInt(clause -> Arrays.stream(clause.stations()))
                .toArray();
        double limit = Double.POSITIVE_INFINITY;
        for (int i = 0; i < body.size(); i++) {
            double[] x = body.row(i);
            limit = Math.min(
                    limit,
                    stations.length == 0
                            ? region.entry(x, 1)
                            : lowest
                                    / Arrays.stream(stations)
                                            .mapToDouble(j -> x[j])
                                            .max()
                                            .orElseThrow());
        }
        return limit;
    }

    /** Returns how many of the observed events are expected beyond k·r₀. */
    double weight() {
        return weight;
    }

    /** Returns a new point on the exponential scale. */
    double[] point(RandomGenerator random) {
        int drawn = choice.draw(random);
        Rays.Ray ray = rays.all().get(drawn);
        return rays.point(ray, ray.rate() * k * ray.threshold(), logTails[drawn], random);
    }
}
