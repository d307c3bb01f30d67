package org.limitset.engine.internal.trend;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.limitset.api.InputException;
import org.limitset.api.State;
import org.limitset.engine.study.Covariates;

/** The covariates of a trend: their values in each year of the record and beyond, and the conditions that they can state. */
public final class Climate {
    static final Climate NONE = new Climate(List.of(), Covariates.NONE, 2000, 2000);
    private static final String YEAR = "year";

    /** A covariate swings if its correlation with last year's value is below this. */
    private static final double DRIFTS = 0.5;

    private final List<String> names;
    private final List<Covariate> covariates;
    private final int first;
    private final int last;
    private final Map<Integer, double[]> byYear = new ConcurrentHashMap<>();

    /** One covariate, with what the record has seen of it. The year itself needs no table. */
    private static final class Covariate {
        final String name;
        final Map<Integer, Double> table;
        final DoubleSummaryStatistics seen;
        final boolean swings;

        Covariate(String name, Map<Integer, Double> table, int first, int last) {
            this.name = name;
            this.table = table;
            double[] values = IntStream.rangeClosed(first, last)
                    .mapToDouble(this::in)
                    .filter(Double::isFinite)
                    .toArray();
            this.seen = Arrays.stream(values).summaryStatistics();
            this.swings = !name.equals(YEAR) && Regression.persistence(values) < DRIFTS;
        }

        double in(int year) {
            return name.equals(YEAR) ? year : table.getOrDefault(year, Double.NaN);
        }

        double required(int year, String remedy) {
            if (Double.isNaN(in(year))) {
                throw new InputException("data.covariates has no value of '" + name + "' for " + year + ", " + remedy);
            }
            return in(year);
        }

        double held(double value) {
            return Math.max(seen.getMin(), Math.min(seen.getMax(), value));
        }
    }

    /**
     * Takes the years that the record reaches into.
     *
     * @throws InputException if a covariate has no column
     */
    Climate(List<String> names, Covariates table, int first, int last) {
        Map<String, Map<Integer, Double>> columns = table.columns();
        if (Set.copyOf(names).size() < names.size()) {
            throw new InputException("trend.with names a covariate twice; list it once");
        }
        if (columns.isEmpty()) {
            names.stream().filter(name -> !name.equals(YEAR)).forEach(name -> {
                throw new InputException("trend.with: '" + name
                        + "' needs a table of its values by year; name one under data.covariates");
            });
        }
        requireKnown("trend.with", names, columns.keySet());
        this.names = names;
        this.first = first;
        this.last = last;
        this.covariates = names.stream()
                .map(name -> new Covariate(name, columns.getOrDefault(name, Map.of()), first, last))
                .toList();
    }

    static Climate of(List<String> names, State state) {
        Map<String, Map<Integer, Double>> columns = new LinkedHashMap<>();
        for (String name : state.part("covariates").names()) {
            columns.put(
                    name,
                    state.part("covariates").part(name).asNumbers().entrySet().stream()
                            .collect(Collectors.toMap(value -> Integer.valueOf(value.getKey()), Map.Entry::getValue)));
        }
        return new Climate(names, new Covariates(columns), (int) state.number("first"), (int) state.number("last"));
    }

    State state() {
        Map<String, Map<Integer, Double>> columns = new LinkedHashMap<>();
        covariates.stream().filter(each -> !each.table.isEmpty()).forEach(each -> columns.put(each.name, each.table));
        return State.EMPTY.with("first", first).with("last", last).with("covariates", State.of(columns));
    }

    List<String> names() {
        return names;
    }

    double mean(int covariate) {
        return covariates.get(covariate).seen.getAverage();
    }

    /**
     * Returns the values in a year of floods. A trend is not run back into history: no value lies beyond the gauged years'.
     *
     * @throws InputException if one is missing
     */
    double[] in(int year) {
        // A water year at either end may be named for a calendar year that the record does not reach.
        int named = year == first - 1 || year == last + 1 ? Math.max(first, Math.min(last, year)) : year;
        String remedy =
                "which has floods in this study; add it, or shorten the study by data.from, data.to or data.history";
        return byYear.computeIfAbsent(
                named,
                key -> covariates.stream()
                        .mapToDouble(each -> each.held(each.required(key, remedy)))
                        .toArray());
    }

    /**
     * Returns the values that some conditions state or imply, with NaN for a covariate that is averaged over.
     *
     * @throws InputException if they name something else, or a year that the table lacks
     */
    double[] at(Map<String, Double> when) {
        if (names.isEmpty() && !when.isEmpty()) {
            throw new InputException(
                    "when: the study has no trend, so its floods are the same under any conditions; give it one, as in 'trend: {with: year}', or use an uplift");
        }
        requireKnown("when", when.keySet(), names);
        int year = year(when);
        String remedy = "which answers are asked for; add it, or state the value under 'when'";
        return covariates.stream()
                .mapToDouble(each -> when.containsKey(each.name)
                        ? when.getOrDefault(each.name, 0.0)
                        : each.swings ? Double.NaN : each.required(year, remedy))
                .toArray();
    }

    /** Returns those conditions by name, with the year wherever it decides one of them. */
    Map<String, Double> named(Map<String, Double> when) {
        double[] values = at(when);
        Map<String, Double> named = new LinkedHashMap<>();
        if (covariates.stream().anyMatch(each -> !each.swings && !when.containsKey(each.name))) {
            named.put(YEAR, (double) year(when));
        }
        IntStream.range(0, values.length)
                .filter(p -> !Double.isNaN(values[p]))
                .forEach(p -> named.put(names.get(p), values[p]));
        return Collections.unmodifiableMap(named);
    }

    /**
     * Returns the conditions so many years after some others. A covariate follows the table as far as that goes, and is then
     * held. One that was stated is held throughout, and so is a trend in the year itself beyond the record.
     */
    public Map<String, Double> later(Map<String, Double> when, int years) {
        Map<String, Double> later = new LinkedHashMap<>(when);
        int start = year(when);
        for (Covariate each : covariates) {
            if (each.name.equals(YEAR)) {
                later.put(YEAR, (double) Math.max(start, Math.min(last, start + years)));
            } else if (!each.swings && !when.containsKey(each.name)) {
                IntStream.iterate(start + years, year -> year >= start, year -> year - 1)
                        .mapToDouble(each::in)
                        .filter(Double::isFinite)
                        .findFirst()
                        .ifPresent(value -> later.put(each.name, value));
            }
        }
        return later;
    }

    /** Warns of conditions that the record has not seen. */
    List<String> warnings(Map<String, Double> when) {
        double[] values = at(when);
        List<String> beyond = new ArrayList<>();
        for (int p = 0; p < values.length; p++) {
            DoubleSummaryStatistics seen = covariates.get(p).seen;
            if (values[p] < seen.getMin() || values[p] > seen.getMax()) {
                String range = values[p] + " lies beyond the record's " + seen.getMin() + " to " + seen.getMax();
                beyond.add(names.get(p) + " " + range.replaceAll("\\.0\\b", ""));
            }
        }
        return beyond.isEmpty()
                ? List.of()
                : List.of(
                        String.join(", and ", beyond)
                                + ", so the trend is extrapolated; trends that are run on predict later floods no better than ones that are held");
    }

    private int year(Map<String, Double> when) {
        double year = when.getOrDefault(YEAR, (double) last);
        if (year != Math.rint(year) || year < 1000 || year > 3000) {
            throw new InputException("when.year must be a year such as 2050, not " + year);
        }
        return (int) year;
    }

    private static void requireKnown(String key, Collection<String> asked, Collection<String> others) {
        List<String> known =
                Stream.concat(Stream.of(YEAR), others.stream()).distinct().toList();
        for (String name : asked) {
            if (!known.contains(name)) {
                throw InputException.unknown("covariate", name, known).at(key);
            }
        }
    }
}
