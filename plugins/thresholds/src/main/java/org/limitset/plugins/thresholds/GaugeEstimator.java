package org.limitset.plugins.thresholds;

import java.util.Arrays;
import java.util.List;
import org.limitset.api.Gauge;
import org.limitset.api.Option;
import org.limitset.api.PluginSpec;
import org.limitset.api.Points;
import org.limitset.api.RadialThreshold;
import org.limitset.api.ThresholdEstimator;

/**
 * r₀(w) = c / g₀(w), where g₀ is a pilot gauge on the graph and c is the τ quantile of g₀ at the events. It takes
 * linear time and leaves a share of 1 − τ in any dimension. The pilot is not iterated with the fitted gauge, which
 * would let the fit choose its own exceedances.
 */
public final class GaugeEstimator implements ThresholdEstimator {
    private static final Option<PluginSpec> PILOT =
            Option.plugin("pilot", PluginSpec.of("gaussian"), "the gauge family that gives the threshold its shape");

    /** Creates the plugin. */
    public GaugeEstimator() {}

    @Override
    public String name() {
        return "gauge";
    }

    @Override
    public String description() {
        return "A level set of a pilot gauge on the graph; linear time, and suits any number of stations.";
    }

    @Override
    public List<Option<?>> options() {
        return List.of(PILOT);
    }

    @Override
    public RadialThreshold bind(Points events, Context context) {
        Gauge pilot = context.pilot(context.options().get(PILOT));
        double[] values = new double[events.size()];
        Arrays.setAll(values, i -> pilot.value(events.row(i)));
        // Raised a little, so that rounding cannot make an exceedance of an event that lies on the quantile.
        double level = Math.max(events.quantile(values, context.tau()), Double.MIN_NORMAL) * (1 + 1e-10);
        return angle -> level / pilot.value(angle);
    }
}
