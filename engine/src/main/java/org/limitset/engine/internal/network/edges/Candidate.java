package org.limitset.engine.internal.network.edges;

import java.util.List;

/** A family under one tail shape, ready to be fitted to the counts of a clique: a table of {@link Bins} for each pair. */
interface Candidate {
    /** Finds the parameters that maximise the likelihood. */
    Fitted fit(List<Counts> counts);

    /** A candidate at such parameters. */
    interface Fitted {
        double logLikelihood();

        /** Returns the tail score of other counts. */
        double score(List<Counts> counts);

        /** Returns the distribution of the clique, or one for each pair. */
        List<Member> members();

        /** Returns the same, perhaps rounded by much less than its error, so that many edges can share a density. */
        default List<Member> rounded() {
            return members();
        }

        default boolean converged() {
            return true;
        }
    }
}
