package org.limitset.engine.result;

import java.util.List;
import org.limitset.api.PluginSpec;
import org.limitset.engine.study.Study;

/**
 * The fit of the gauges.
 *
 * @param threshold the threshold estimator that was used
 * @param method whether the fit was joint or cliquewise
 * @param exceedances how many events lie beyond the whole network's threshold
 * @param a the gamma shape per station, α / d
 * @param nll the negative log-likelihood of those exceedances, without any penalty
 * @param freeParameters how many parameters were fitted, the shape included
 * @param cliques the gauges
 * @param converged whether every search and scaling converged; the radial model refuses a fit that did not
 */
public record GaugeFit(
        PluginSpec threshold,
        Study.Fit method,
        int exceedances,
        double a,
        double nll,
        int freeParameters,
        List<CliqueFit> cliques,
        boolean converged) {
    /** Creates a converged fit. */
    public GaugeFit(
            PluginSpec threshold,
            Study.Fit method,
            int exceedances,
            double a,
            double nll,
            int freeParameters,
            List<CliqueFit> cliques) {
        this(threshold, method, exceedances, a, nll, freeParameters, cliques, true);
    }

    /** Returns Akaike's criterion. It compares only fits to the same exceedances. */
    public double aic() {
        return 2 * (nll + freeParameters);
    }
}
