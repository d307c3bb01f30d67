package org.limitset.engine.internal.events;

import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.limitset.api.Flows;
import org.limitset.api.InputException;
import org.limitset.engine.internal.Stations;
import org.limitset.engine.internal.flows.CommonUnit;
import org.limitset.engine.result.Events;
import org.limitset.engine.study.BalanceRule;
import org.limitset.engine.study.EventRules;

/** Turns complete rows into a study's events. */
public final class EventExtraction {
    private EventExtraction() {}

    /** Returns the events of {@code complete}, the complete rows of {@code flows}. */
    public static Events extract(Flows flows, Flows complete, EventRules rules, Consumer<String> warnings) {
        boolean matched = rules.window() > 0 && !complete.dates().isEmpty();
        Flows peaks = matched ? PeakMatching.match(complete, rules.window()) : complete;
        Stations stations = new Stations(peaks);
        IntPredicate balanced = rules.balance().stream()
                .map(rule -> balanced(peaks, stations, rule, warnings))
                .reduce(row -> true, IntPredicate::and);
        Flows events = CompleteRows.select(
                peaks,
                IntStream.range(0, peaks.rows()).filter(balanced).toArray(),
                IntStream.range(0, stations.size()).toArray());
        int removed = peaks.rows() - events.rows();
        if (removed > 0.05 * peaks.rows()) {
            String message = "the balance rules drop " + removed + " of " + peaks.rows()
                    + " events; check that each names the right stations, upstream and downstream";
            if (events.rows() == 0) {
                throw new InputException(message);
            }
            warnings.accept(message);
        }
        List<Integer> counts =
                rules.eventsPerYear().isPresent() ? List.of() : YearlyRate.counts(complete, events, rules);
        double rate = rules.eventsPerYear()
                .orElseGet(() -> counts.stream()
                        .mapToInt(count -> count)
                        .average()
                        .orElseGet(() -> YearlyRate.scaled(flows, complete, events, rules, warnings)));
        return new Events(events, flows.rows(), complete.rows(), removed, rate, counts);
    }

    private static IntPredicate balanced(Flows events, Stations stations, BalanceRule rule, Consumer<String> warnings) {
        int[] upstream = stations.positions("events.balance", rule.upstream());
        int downstream = stations.positions("events.balance", List.of(rule.downstream()))[0];
        int[] all = IntStream.concat(IntStream.of(downstream), Arrays.stream(upstream))
                .toArray();
        double[] factors =
                CommonUnit.of("events.balance", stations.columns(all), warnings).factors();
        // An event with a gap at one of them cannot be judged, and stays.
        return row -> !(rule.share()
                        * IntStream.range(1, all.length)
                                .mapToDouble(k -> factors[k] * events.value(row, all[k]))
                                .sum()
                > events.value(row, downstream));
    }
}
