package org.limitset.engine.study;

import java.util.Optional;
import org.limitset.api.Flows;
import org.limitset.api.Peaks;

/**
 * All the data of a study.
 *
 * @param flows daily flows, or events; without them, peaks give each station's levels and nothing joint
 * @param peaks annual peaks; a station that has them is answered in peaks
 * @param covariates what a trend may be in
 */
public record Records(Optional<Flows> flows, Peaks peaks, Covariates covariates) {
    /** Returns flows alone. */
    public static Records of(Flows flows) {
        return new Records(Optional.of(flows), Peaks.NONE, Covariates.NONE);
    }

    /** Returns peaks alone. */
    public static Records of(Peaks peaks) {
        return new Records(Optional.empty(), peaks, Covariates.NONE);
    }

    /** Returns these records with peaks. */
    public Records with(Peaks value) {
        return new Records(flows, value, covariates);
    }

    /** Returns these records with covariates. */
    public Records with(Covariates value) {
        return new Records(flows, peaks, value);
    }
}
