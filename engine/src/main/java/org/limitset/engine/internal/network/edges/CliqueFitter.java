package org.limitset.engine.internal.network.edges;

import java.util.List;

/** One clique's gauge, ready to be fitted under each of some tail shapes. Counts are given for all its pairs. */
public interface CliqueFitter {

    /** Returns the shapes, which are the same for all cliques of one family. */
    List<TailShape> shapes();

    /** Returns the candidate under one of them. */
    Candidate under(int shape);

    /** Returns the clique at the parameters that a shape's candidate gave. */
    CliqueEdges at(int shape, double[] values);

    /** Returns the same for a replicate, which may take a shortcut that is small beside its own error. */
    default CliqueEdges replicateAt(int shape, double[] values) {
        return at(shape, values);
    }

    /** Returns the tail score of each half of the events under the fit to the other. */
    default double heldOut(int shape, List<PairCounts> counts) {
        Candidate candidate = under(shape);
        List<double[]> first = counts.stream().map(pair -> pair.halves()[0]).toList();
        List<double[]> second = counts.stream().map(pair -> pair.halves()[1]).toList();
        return candidate.score(candidate.fit(first), second) + candidate.score(candidate.fit(second), first);
    }

    /** Returns the log-likelihood of all the events, at the fit to them. */
    default double logLikelihood(int shape, List<PairCounts> counts) {
        List<double[]> all = counts.stream().map(PairCounts::all).toList();
        return under(shape).logLikelihood(under(shape).fit(all), all);
    }

    /** Returns how many parameters a shape stands for. */
    int sharedParameters();
}
