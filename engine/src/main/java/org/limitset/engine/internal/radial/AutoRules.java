package org.limitset.engine.internal.radial;

import org.limitset.api.PluginSpec;
import org.limitset.engine.study.Study;

/** What {@code auto} means for the threshold, the fit and the estimator. docs/radial-model.md describes it. */
public final class AutoRules {

    /** Beyond this many stations, kernels on the simplex find too few neighbours. */
    private static final int MOST_STATIONS = 10;

    /** A joint fit needs exceedances for all its parameters at once, and kernels leave few in a short record. */
    private static final int FEWEST_EVENTS_PER_STATION = 100;

    /** The kernels' time grows with the square of the number of events. */
    private static final int MOST_EVENTS = 10_000;

    private AutoRules() {}

    /** Returns the study with its threshold and its fit decided. */
    static Study resolve(Study study, int stations, int events) {
        boolean whole =
                stations <= MOST_STATIONS && events >= FEWEST_EVENTS_PER_STATION * stations && events <= MOST_EVENTS;
        Study.Builder resolved = study.toBuilder();
        if (study.threshold().type().equals(Study.AUTO)) {
            resolved.threshold(PluginSpec.of(whole ? "kde" : "gauge"));
        }
        if (study.fit() == Study.Fit.AUTO) {
            resolved.fit(whole ? Study.Fit.JOINT : Study.Fit.CLIQUEWISE).multistart(true);
        }
        return resolved.build();
    }

    /** Returns focused, the safer at every size, unless the study names a smooth sampler, which only joint uses. */
    public static Study.Estimator estimator(Study study) {
        if (study.estimator() != Study.Estimator.AUTO) {
            return study.estimator();
        }
        return study.angles().type().equals("empirical") ? Study.Estimator.FOCUSED : Study.Estimator.JOINT;
    }
}
