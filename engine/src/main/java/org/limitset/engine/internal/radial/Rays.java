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

    /** Takes angles whose weights are scaled here to add up to the fit's exceedances. */
    Rays(Dependence fit, Points angles, double[] thresholds) {
        this.gamma = fit.gamma();
        Gauge gauge = fit.gauge();
        double scale = fit.exceedances().count() / angles.totalWeight();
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

    /** Returns the same for a radius on each ray. */
    double[] logBeyond(double[] radii) {
        return IntStream.range(0, radii.length)
                .mapToDouble(i -> logBeyond(all.get(i), radii[i]))
                .toArray();
    }

    /** Draws a point on a ray beyond the radius r, given as g·r and as {@link #logBeyond}. */
    double[] point(Ray ray, double from, double logShare, RandomGenerator random) {
        double radius = gamma.quantile(from, ray.logTail() + logShare + Math.log(1 - random.nextDouble())) / ray.rate();
        double[] point = ray.angle().clone();
        for (int j = 0; j < point.length; j++) {
            point[j] *= radius;
        }
        return point;
    }
}
