package org.limitset.engine.internal.network.edges;

import java.util.List;
import java.util.function.Function;
import org.limitset.api.Gauge;
import org.limitset.engine.internal.graph.CliqueForm;
import org.limitset.engine.internal.network.pair.Profile;
import org.limitset.engine.internal.network.pair.Response;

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

    /** Returns a pair's tables near a profile. Preparing the linear response costs about three scalings. */
    Function<Profile, double[]> near(int pair, Profile profile) {
        if (form.parameters().size() <= 3 * pairs.size()) {
            return moved -> probabilities(pair, moved);
        }
        Response response = new Response(profile, kappas[pair]);
        return moved -> bins.probabilities(response.masses(moved));
    }

    double[] probabilities(int pair, Profile profile) {
        return bins.probabilities(profile, kappas[pair]);
    }
}
