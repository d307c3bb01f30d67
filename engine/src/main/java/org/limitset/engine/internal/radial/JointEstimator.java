package org.limitset.engine.internal.radial;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.limitset.api.Points;
import org.limitset.engine.internal.Gaps;
import org.limitset.engine.internal.Lazy;
import org.limitset.engine.internal.distribution.Clause;
import org.limitset.engine.internal.distribution.Estimate;
import org.limitset.engine.internal.distribution.Estimator;
import org.limitset.engine.internal.distribution.Region;
import org.limitset.engine.internal.distribution.TrueMargins;

/**
 * The paper's estimator, without its simulation. A ray that enters a region at e adds t = Q(α, g max(e, r₀)) / Q(α, g
 * r₀), less the same at its exit; an event below the threshold adds 1 if it lies in the region.
 */
final class JointEstimator implements Estimator {
    private final Rays rays;
    private final Points body;
    private final double events;
    private final TrueMargins truth;
    private final Supplier<SurvivalTable> table;
    private final Map<CurveKey, double[]> marginalCurves = new ConcurrentHashMap<>();

    private record CurveKey(int station, List<Double> levels) {}

    JointEstimator(Rays rays, Exceedances exceedances, TrueMargins truth) {
        this.rays = rays;
        this.body = exceedances.body();
        this.events = exceedances.events().totalWeight();
        this.truth = truth;
        this.table = new Lazy<>(() -> new SurvivalTable(rays));
    }

    @Override
    public Estimate estimate(Region region) {
        Estimate raw = uncorrected(region);
        return truth.correct(
                region,
                raw.uncorrected(),
                (station, level) -> uncorrected(Region.above(station, level)).uncorrected(),
                raw.effectiveAngles());
    }

    @Override
    public List<Estimate> estimateCurve(int[] stations, double[] levels) {
        double[] joint = uncorrectedCurve(stations, levels);
        List<Double> key = Arrays.stream(levels).boxed().toList();
        Map<Integer, double[]> marginals = new HashMap<>();
        for (int station : stations) {
            marginals.put(
                    station,
                    marginalCurves.computeIfAbsent(
                            new CurveKey(station, key), unused -> uncorrectedCurve(new int[] {station}, levels)));
        }
        return IntStream.range(0, levels.length)
                .mapToObj(k -> truth.correct(
                        Region.of(Clause.all(stations, levels[k])),
                        joint[k],
                        (station, level) -> Objects.requireNonNull(marginals.get(station))[k],
                        Double.NaN))
                .toList();
    }

    private Estimate uncorrected(Region region) {
        List<Rays.Ray> all = rays.all();
        double[] shares = new double[all.size()];
        double sum = 0;
        for (int i = 0; i < shares.length; i++) {
            Rays.Ray ray = all.get(i);
            double entry = region.entry(ray.angle(), ray.threshold());
            double exit = region.exit(ray.angle());
            if (entry < exit) {
                shares[i] = Math.max(0, Math.exp(rays.logBeyond(ray, entry)) - Math.exp(rays.logBeyond(ray, exit)));
                sum += ray.weight() * shares[i];
            }
        }
        double concentration = 0;
        for (int i = 0; sum > 0 && i < shares.length; i++) {
            // An event drawn twice is two angles, but a smooth sampler's angle is one however little it weighs.
            double weight = all.get(i).weight();
            double share = weight * shares[i] / sum;
            concentration += share * share / Math.max(1, weight);
        }
        double probability = (sum + region.count(body)) / events;
        return new Estimate(probability, 1, probability, sum > 0 ? 1 / concentration : 0);
    }

    /** The same sum for many levels at once, which a bootstrap needs for every χ curve of every replicate. */
    private double[] uncorrectedCurve(int[] stations, double[] levels) {
        double[] sums = Gaps.countsAbove(body, stations, levels);
        SurvivalTable survival = table.get();
        for (Rays.Ray ray : rays.all()) {
            double smallest = 1;
            for (int station : stations) {
                smallest = Math.min(smallest, ray.angle()[station]);
            }
            double reach = 1 / smallest;
            for (int k = 0; k < levels.length; k++) {
                double entry = levels[k] * reach;
                sums[k] += ray.weight()
                        * (entry <= ray.threshold() ? 1 : Math.exp(survival.log(ray.rate() * entry) - ray.logTail()));
            }
        }
        Arrays.setAll(sums, k -> sums[k] / events);
        return sums;
    }
}
