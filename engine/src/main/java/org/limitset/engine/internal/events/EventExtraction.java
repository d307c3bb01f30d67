package org.limitset.engine.internal.events;

import java.time.LocalDate;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.IntPredicate;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.limitset.api.Flows;
import org.limitset.api.InputException;
import org.limitset.engine.internal.Lazy;
import org.limitset.engine.internal.Stations;
import org.limitset.engine.internal.Workers;
import org.limitset.engine.internal.flows.CommonUnit;
import org.limitset.engine.result.Events;
import org.limitset.engine.study.BalanceRule;
import org.limitset.engine.study.EventRules;
import org.limitset.engine.study.Study;

/** Turns a study's rows into its events. */
public final class EventExtraction {
    private final Flows data;
    private final Flows rows;
    private final Study study;
    private final Supplier<PeakMatching> matching;

    /**
     * Takes the rows that the study's way with gaps lets it use.
     *
     * @param data all that was read
     * @param selected the study's part of that
     */
    public EventExtraction(Flows data, Flows selected, Study study, Workers workers, Consumer<String> warnings) {
        Flows used = study.gaps() == Study.Gaps.DROP ? CompleteRows.of(selected, warnings) : observed(selected);
        if (used.rows() == 0) {
            throw new InputException(
                    "the study's stations have no value in its period; check data.stations and the dates");
        }
        this.data = data;
        this.rows = used;
        this.study = study;
        this.matching = new Lazy<>(() -> new PeakMatching(used, workers));
    }

    /** Returns how many days from an event its peaks may lie. Twice the window leaves no day between events. */
    public static int reach(Study study) {
        return (study.gaps() == Study.Gaps.KEEP ? 2 : 1) * study.events().window();
    }

    /** Returns the rows that are used. */
    public Flows rows() {
        return rows;
    }

    /** Returns whether peaks are matched across days, so that travel times matter. */
    public boolean matchesPeaks() {
        return study.events().window() > 0 && !rows.dates().isEmpty();
    }

    /** Returns the events, with each station's record moved back by its lag. */
    public Events events(int[] lags, Consumer<String> warnings) {
        EventRules rules = study.events();
        boolean ragged = study.gaps() == Study.Gaps.KEEP;
        Flows peaks = rows;
        if (matchesPeaks()) {
            Flows matched = matching.get().match(rules.window(), reach(study), lags);
            peaks = ragged ? observed(matched) : CompleteRows.of(matched, edgeOfTheRecord -> {});
        }
        Flows events = balanced(peaks, warnings);
        boolean stated = rules.eventsPerYear().isPresent();
        YearlyRate yearly = new YearlyRate(data, rows, events, rules);
        List<Integer> counts = yearly.counts();
        double rate = yearly.of(counts, ragged, warnings);
        if (ragged) {
            DataWarnings.closedMonths(events, warnings);
        }
        Map<String, Integer> shifted = new LinkedHashMap<>();
        IntStream.range(0, lags.length)
                .filter(j -> lags[j] != 0)
                .forEach(j -> shifted.put(rows.stations().get(j).name(), lags[j]));
        return new Events(
                events,
                data.rows(),
                StudyRows.complete(rows),
                peaks.rows() - events.rows(),
                rate,
                counts,
                ragged && (!stated || isCounted(rate, events)) ? Clustering.of(events) : 0,
                Collections.unmodifiableMap(shifted));
    }

    private static Flows observed(Flows flows) {
        int[] gaps = StudyRows.gaps(flows);
        return StudyRows.where(flows, i -> gaps[i] < flows.stations().size());
    }

    private Flows balanced(Flows peaks, Consumer<String> warnings) {
        Flows events = StudyRows.where(
                peaks,
                study.events().balance().stream()
                        .map(rule -> balanced(peaks, rule, warnings))
                        .reduce(row -> true, IntPredicate::and));
        int removed = peaks.rows() - events.rows();
        if (removed > 0.05 * peaks.rows()) {
            String message = "the balance rules drop " + removed + " of " + peaks.rows()
                    + " events; check that each names the right stations, upstream and downstream";
            if (events.rows() == 0) {
                throw new InputException(message);
            }
            warnings.accept(message);
        }
        return events;
    }

    /** An event with a gap at one of the rule's stations cannot be judged, and stays. */
    private static IntPredicate balanced(Flows events, BalanceRule rule, Consumer<String> warnings) {
        Stations stations = new Stations(events);
        int[] named = stations.positions(
                "events.balance",
                Stream.concat(Stream.of(rule.downstream()), rule.upstream().stream())
                        .toList());
        double[] factors = CommonUnit.of("events.balance", stations.columns(named), warnings)
                .factors();
        return row -> {
            double upstream = IntStream.range(1, named.length)
                    .mapToDouble(k -> factors[k] * events.value(row, named[k]))
                    .sum();
            return !(rule.share() * upstream > factors[0] * events.value(row, named[0]));
        };
    }

    /** Returns whether a stated rate is about that of the events' own dates. */
    public static boolean isCounted(double rate, Flows events) {
        long years =
                events.dates().stream().mapToInt(LocalDate::getYear).distinct().count();
        return Math.abs(Math.log(rate * years / events.rows())) < Math.log(1.5);
    }
}
