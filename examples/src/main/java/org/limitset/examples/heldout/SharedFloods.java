package org.limitset.examples.heldout;

import java.util.Arrays;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.limitset.engine.Model;
import org.limitset.engine.result.Answer;
import org.limitset.engine.result.Events;
import org.limitset.engine.study.Level;
import org.limitset.engine.study.Query;

/**
 * How often a set of stations all have one of their five largest events at once.
 *
 * @param observed the count of such events
 * @param modelled the count that a model expects
 * @param checked the count that its focused check expects
 */
record SharedFloods(int observed, double modelled, double checked) {
    private static final int LARGEST = 5;

    /** Counts in some events, which need not be the model's. Only those with a value at all of the set are used. */
    static Optional<SharedFloods> of(Model model, Events events, Set<String> set) {
        double[][] columns = set.stream()
                .map(station -> events.flows().column(events.stations().indexOf(station)))
                .toArray(double[][]::new);
        int[] rows = IntStream.range(0, events.flows().rows())
                .filter(i -> Arrays.stream(columns).noneMatch(column -> Double.isNaN(column[i])))
                .toArray();
        if (rows.length < 100 * LARGEST) {
            return Optional.empty();
        }
        IntStream shared = Arrays.stream(rows);
        for (double[] column : columns) {
            double sixth =
                    Arrays.stream(rows).mapToDouble(i -> column[i]).sorted().toArray()[rows.length - LARGEST - 1];
            shared = shared.filter(i -> column[i] > sixth);
        }
        Query query = Query.named("shared");
        for (String station : set) {
            query = query.exceed(station, Level.exponential(Math.log((double) rows.length / LARGEST)));
        }
        Answer answer = model.probability(query);
        return Optional.of(new SharedFloods(
                        (int) shared.count(), rows.length * answer.perEvent(), rows.length * answer.check()))
                .filter(floods -> floods.checked >= 0);
    }

    /** Returns minus the Poisson log-probability of the count, given an expected one, but for a term in the count alone. */
    double loss(double expected) {
        return expected - observed * Math.log(Math.max(expected, 1e-3));
    }
}
