package org.limitset.engine.internal.radial;

import org.limitset.engine.internal.fit.TruncatedGamma;
import org.limitset.engine.internal.graph.GraphicalForm;
import org.limitset.engine.internal.graph.GraphicalGauge;

/**
 * The fitted model of the exceedances.
 *
 * @param form the graph's gauge, with its parameters open
 * @param exceedances those of the whole network
 * @param a the gamma shape per station
 * @param values the form's parameters
 * @param nll the negative log-likelihood, without the penalty
 */
@SuppressWarnings("ArrayRecordComponent") // internal, and never compared or changed
public record Dependence(GraphicalForm form, Exceedances exceedances, double a, double[] values, double nll) {

    /** Returns what the fit minimised. */
    double penalised() {
        return nll + form.penalty(values);
    }

    public GraphicalGauge gauge() {
        return form.at(values);
    }

    public TruncatedGamma gamma() {
        return new TruncatedGamma(a * form.graph().size());
    }
}
