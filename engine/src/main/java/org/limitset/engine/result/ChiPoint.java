package org.limitset.engine.result;

import java.util.List;

/**
 * One point of χ(u) = P(every station of a set is above its u quantile) / (1 − u).
 *
 * @param stations the set
 * @param u the quantile level
 * @param empirical χ from counting events
 * @param model χ from the model
 * @param numericalError the relative standard error of the model's χ: 0 if it is exact, and NaN if none could be had
 */
public record ChiPoint(List<String> stations, double u, double empirical, double model, double numericalError) {
    /** Creates a point with no numerical error. */
    public ChiPoint(List<String> stations, double u, double empirical, double model) {
        this(stations, u, empirical, model, 0);
    }
}
