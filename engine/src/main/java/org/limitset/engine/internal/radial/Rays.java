package org.limitset.engine.internal.radial;

import java.util.List;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.limitset.api.Gauge;
import org.limitset.api.Points;
import org.limitset.engine.internal.fit.TruncatedGamma;

/** The model's exceedances as weighted angles, along each of which the radius is a truncated gamma. */
public final class Rays {
    private final TruncatedGamma gamma;
    private final List<Ray> all;

    /**
     * One angle.
     *
     * @param angle w
     * @param weight how many of the observed events it stands for
     * @param rate g(w)
     * @param threshold r₀(w)
     * @param logTail log Q(α, g r₀)
     */
    @SuppressWarnings("ArrayRecordComponent") // internal, and never compared or changed
    public record Ray(double[] angle, double weight, double rate, double threshold, double logTail) {}

    /** Takes angles whose weights are scaled here to add up to {@code total}. */
    public Rays(Gauge gauge, TruncatedGamma gamma, Points angles, double[] thresholds, double total) {
        this.gamma = gamma;
        double scale = total / angles.totalWeight();
        this.all = IntStream.range(0, angles.size())
                .mapToObj(i -> {
                    double[] angle = angles.row(i);
                    double rate = gauge.value(angle);
                    return new Ray(
                            angle,
                            scale * angles.weight(i),
                            rate,
                            thresholds[i],
                            gamma.logSurvival(rate * thresholds[i]));
                })
                .toList();
    }

    /** Returns the rays through the observed exceedances. */
    public static Rays observed(Dependence fit) {
        Exceedances exceedances = fit.exceedances();
        return new Rays(fit.gauge(), fit.gamma(), exceedances.angles(), exceedances.thresholds(), exceedances.count());
    }

    public TruncatedGamma gamma() {
        return gamma;
    }

    public List<Ray> all() {
        return all;
    }

    /** Returns log P(R > radius | R > r₀) along a ray. */
    public double logBeyond(Ray ray, double radius) {
        return radius <= ray.threshold() ? 0 : gamma.logSurvival(ray.rate() * radius) - ray.logTail();
    }

    /** Draws a point on a ray beyond the radius r, given as g·r and log Q(α, g·r). */
    double[] point(Ray ray, double from, double logTail, RandomGenerator random) {
        double radius = gamma.quantile(from, logTail + Math.log(1 - random.nextDouble())) / ray.rate();
        double[] point = ray.angle().clone();
        for (int j = 0; j < point.length; j++) {
            point[j] *= radius;
        }
        return point;
    }
}
