package org.limitset.engine.internal.radial;

import jakarta.inject.Inject;
import org.limitset.engine.internal.Stations;
import org.limitset.engine.internal.plugins.Catalogue;
import org.limitset.engine.study.Study;

/**
 * The steps of one study, wired to its plugins.
 *
 * @param study the study, with its threshold and its fit decided
 * @param stations its stations
 * @param catalogue every plugin
 * @param thresholding finds exceedances
 * @param fitter fits threshold and gauge
 * @param sampling supplies angles
 */
public record Steps(
        Study study,
        Stations stations,
        Catalogue catalogue,
        Thresholding thresholding,
        DependenceFitter fitter,
        AngleSampling sampling) {

    @Inject
    public Steps {}

    /** Returns the same steps with the threshold at another level. */
    public Steps atTau(double tau) {
        return StudyModule.compose(catalogue, study.toBuilder().tau(tau).build(), stations);
    }
}
