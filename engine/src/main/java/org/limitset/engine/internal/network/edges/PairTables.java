package org.limitset.engine.internal.network.edges;

import java.util.List;
import org.limitset.api.Gauge;
import org.limitset.engine.internal.graph.CliqueForm;
import org.limitset.engine.internal.network.pair.Profile;

/**
 * The tables that a clique's gauge gives its pairs, each by its marginal gauge.
 *
 * @param form the gauge, with its parameters open
 * @param pairs by their positions in the clique
 * @param kappas one per pair
 * @param bins the tables' layout
 */
@SuppressWarnings("ArrayRecordComponent") // never compared or changed
record PairTables(CliqueForm form, List<int[]> pairs, double[] kappas, Bins bins) {

    List<Profile> profiles(double[] values) {
        Gauge gauge = form.at(values);
        return pairs.stream().map(pair -> new Profile(gauge.marginal(pair))).toList();
    }

    double[] probabilities(int pair, Profile profile) {
        return bins.probabilities(profile, kappas[pair]);
    }
}
