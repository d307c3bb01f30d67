package org.limitset.engine.internal.radial;

import jakarta.inject.Inject;
import java.util.List;
import org.limitset.api.Gauge;
import org.limitset.api.GaugeFamily;
import org.limitset.api.InputException;
import org.limitset.api.Options;
import org.limitset.api.PluginSpec;
import org.limitset.api.Points;
import org.limitset.api.RadialThreshold;
import org.limitset.api.ThresholdEstimator;
import org.limitset.engine.internal.Lazy;
import org.limitset.engine.internal.graph.BlockGraph;
import org.limitset.engine.internal.plugins.Configured;
import org.limitset.engine.internal.radial.focus.PilotGauge;
import org.limitset.engine.study.Study;

/** A threshold estimator with its options and its level τ. */
public final class Thresholding {
    private final Configured<ThresholdEstimator> estimator;
    private final double tau;
    private final List<GaugeFamily> families;

    @Inject
    public Thresholding(Configured<ThresholdEstimator> estimator, Study study, List<GaugeFamily> families) {
        this.estimator = estimator;
        this.tau = study.tau();
        this.families = families;
    }

    /** Estimates the threshold of events on a graph, and returns those beyond it. */
    public Exceedances exceedances(Points events, BlockGraph graph) {
        RadialThreshold threshold = bind(events, graph);
        double[] thresholds = threshold.whereExceeded(events);
        for (double value : thresholds) {
            checked(value);
        }
        return new Exceedances(events, thresholds, () -> threshold);
    }

    /** Returns exceedances that were found before. The threshold is estimated again only if it is needed. */
    Exceedances restore(Points events, BlockGraph graph, double[] whereExceeded) {
        return new Exceedances(events, whereExceeded, new Lazy<>(() -> bind(events, graph)));
    }

    private RadialThreshold bind(Points events, BlockGraph graph) {
        RadialThreshold threshold = estimator.plugin().bind(events, new ThresholdEstimator.Context() {
            @Override
            public double tau() {
                return tau;
            }

            @Override
            public Options options() {
                return estimator.options();
            }

            @Override
            public Gauge pilot(PluginSpec family) {
                return PilotGauge.of(
                        families,
                        family,
                        graph,
                        (form, clique) -> form.starts(events.stations(clique)).get(0));
            }
        });
        return new RadialThreshold() {
            @Override
            public double at(double[] angle) {
                return checked(threshold.at(angle));
            }

            @Override
            public double[] whereExceeded(Points points) {
                return threshold.whereExceeded(points);
            }
        };
    }

    private double checked(double threshold) {
        if (!(threshold > 0)) {
            throw new InputException("threshold '" + estimator.plugin().name() + "' returned " + threshold
                    + ", but a threshold must be positive; correct the plugin or choose another");
        }
        return threshold;
    }
}
