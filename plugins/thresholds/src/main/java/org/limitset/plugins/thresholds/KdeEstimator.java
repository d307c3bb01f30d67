package org.limitset.plugins.thresholds;

import java.util.List;
import org.limitset.api.Option;
import org.limitset.api.Points;
import org.limitset.api.RadialThreshold;
import org.limitset.api.ThresholdEstimator;

/**
 * r₀(w) solves Σ K<sub>i</sub> Φ((r₀ − r<sub>i</sub>) / h<sub>r</sub>) = τ Σ K<sub>i</sub> over all events, where
 * K<sub>i</sub> = exp(−‖w − w<sub>i</sub>‖² / 2h<sub>w</sub>²) over the first d − 1 coordinates.
 */
public final class KdeEstimator implements ThresholdEstimator {
    private static final Option<Double> BANDWIDTH =
            Option.number("bandwidth", 0.05, 1e-3, 10, "the kernel's standard deviation in each angular coordinate");
    private static final Option<Double> RADIAL_BANDWIDTH =
            Option.number("radial-bandwidth", 0.05, 1e-6, 100, "the kernel's standard deviation in the radius");

    /** Creates the plugin. */
    public KdeEstimator() {}

    @Override
    public String name() {
        return "kde";
    }

    @Override
    public String description() {
        return "The quantile of a kernel estimate of the radius at each angle; time grows with events squared.";
    }

    @Override
    public List<Option<?>> options() {
        return List.of(BANDWIDTH, RADIAL_BANDWIDTH);
    }

    @Override
    public RadialThreshold bind(Points events, Context context) {
        return new KdeThreshold(
                events,
                context.tau(),
                context.options().get(BANDWIDTH),
                context.options().get(RADIAL_BANDWIDTH));
    }
}
