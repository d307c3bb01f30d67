package org.limitset.engine.internal.model;

import org.limitset.api.PluginSpec;
import org.limitset.engine.study.Study;

/** What {@code auto} means for the threshold and the fit. */
final class AutoRules {
    /** Beyond this many stations, kernels on the simplex find too few neighbours. */
    private static final int SMALL = 4;

    private AutoRules() {}

    /** Returns the study with its threshold and its fit decided. */
    static Study resolve(Study study, int stations) {
        Study.Builder resolved = study.toBuilder();
        if (study.threshold().type().equals(Study.AUTO)) {
            resolved.threshold(PluginSpec.of(stations <= SMALL ? "kde" : "gauge"));
        }
        if (study.fit() == Study.Fit.AUTO) {
            resolved.fit(stations <= SMALL ? Study.Fit.JOINT : Study.Fit.CLIQUEWISE)
                    .multistart(true);
        }
        return resolved.build();
    }
}
