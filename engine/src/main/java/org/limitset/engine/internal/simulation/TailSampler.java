package org.limitset.engine.internal.simulation;

import java.util.Arrays;
import java.util.List;
import java.util.random.RandomGenerator;
import org.limitset.api.InputException;
import org.limitset.api.Points;
import org.limitset.engine.internal.fit.Rays;
import org.limitset.engine.internal.model.FittedModel;
import org.limitset.engine.internal.risk.Question;
import org.limitset.engine.internal.risk.Region;
import org.limitset.engine.study.Query;

/** Draws events beyond k·r₀: a ray, weighted by Q(α, g k r₀) / Q(α, g r₀), and then a truncated gamma radius. */
public final class TailSampler {
    private final Rays rays;
    private final double k;
    private final double[] cumulative;
    private final double[] logTails;
    private final double mass;

    public TailSampler(FittedModel model, double k) {
        if (!(k >= 1 && k <= 1000)) {
            throw new InputException("k must be from 1 to 1000, not " + k);
        }
        this.rays = model.rays();
        this.k = k;
        List<Rays.Ray> all = rays.all();
        double[] logShares = all.stream()
                .mapToDouble(ray -> rays.logBeyond(ray, k * ray.threshold()))
                .toArray();
        double largest = Arrays.stream(logShares).max().orElseThrow();
        this.cumulative = new double[all.size()];
        this.logTails = new double[all.size()];
        double sum = 0;
        for (int i = 0; i < cumulative.length; i++) {
            sum += all.get(i).weight() * Math.exp(logShares[i] - largest);
            cumulative[i] = sum;
            logTails[i] = all.get(i).logTail() + logShares[i];
        }
        this.mass = sum * Math.exp(largest) / model.events().flows().rows();
    }

    /**
     * Returns the largest of 1, 1.1, …, 4 at which no event below the threshold, scaled by it, has a queried station
     * above the query's lowest level or reaches its total.
     */
    public static double automaticK(FittedModel model, Query query) {
        Region region = Question.of(query, model).region();
        Points body = model.dependence().exceedances().body();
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
        return limit >= 1 ? Math.min(40, Math.floor(10 * limit)) / 10 : 1;
    }

    /** Returns the probability that an event lies beyond k·r₀. */
    public double mass() {
        return mass;
    }

    /** Returns a new point on the exponential scale. */
    public double[] point(RandomGenerator random) {
        int ray = ray(random);
        return point(ray, radius(ray, random));
    }

    int ray(RandomGenerator random) {
        int found = Arrays.binarySearch(cumulative, random.nextDouble() * cumulative[cumulative.length - 1]);
        return Math.min(found >= 0 ? found + 1 : -found - 1, cumulative.length - 1);
    }

    double radius(int index, RandomGenerator random) {
        Rays.Ray ray = rays.all().get(index);
        double logSurvival = logTails[index] + Math.log(1 - random.nextDouble());
        return rays.gamma().quantile(ray.rate() * k * ray.threshold(), logSurvival) / ray.rate();
    }

    double[] point(int ray, double radius) {
        double[] point = rays.all().get(ray).angle().clone();
        for (int j = 0; j < point.length; j++) {
            point[j] *= radius;
        }
        return point;
    }
}
