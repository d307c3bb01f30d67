package org.limitset.engine.internal.network.edges;

import java.util.List;

/** A gauge under one tail shape, ready to be fitted to counts of some pairs: a table of {@link Bins} for each. */
public interface Candidate {

    /** Returns the parameters that maximise the likelihood. */
    double[] fit(List<double[]> counts);

    /** Returns the same, for parameters that will be put in the gauge itself and not only scored here. */
    default double[] estimate(List<double[]> counts) {
        return fit(counts);
    }

    /** Returns the tail score of other counts under parameters that {@link #fit} gave. */
    double score(double[] values, List<double[]> counts);

    /** Returns the log-likelihood under such parameters. */
    double logLikelihood(double[] values, List<double[]> counts);
}
