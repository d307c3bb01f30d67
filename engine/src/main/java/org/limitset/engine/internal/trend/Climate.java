package org.limitset.engine.internal.trend;

import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.limitset.api.InputException;
import org.limitset.api.State;
import org.limitset.engine.study.Covariates;

/** The covariates of a trend: their values in each year of the record and beyond, and the conditions that they can state. */
public final class Climate {
    static final String YEAR = "year";

    /** A covariate swings if its correlation with last year's value is below this. */
    private static final double DRIFTS = 0.5;

    private final List<String> names;
    private final Covariates table;
    private final int first;
    private final int last;
    private final double[] lowest;
    private final double[] highest;
    private final double[] means;
    private final boolean[] swings;

    /**
     * Takes the years that the record reaches into.
     *
     * @throws InputException if a covariate has no column
     */
    Climate(List<String> names, Covariates table, int first, int last) {
        if (Set.copyOf(names).size() < names.size()) {
            throw new InputException("trend.with names a covariate twice; list it once");
        }
        Map<String, Map<Integer, Double>> used = new LinkedHashMap<>();
        for (String name : names) {
            if (!name.equals(YEAR) && !table.columns().containsKey(name)) {
                throw table.columns().isEmpty()
                        ? new InputException("trend.with: '" + name
                                + "' needs a table of its values by year; name one under data.covariates")
                        : InputException.unknown(
                                        "covariate",
                                        name,
                                        Stream.concat(Stream.of(YEAR), table.columns().keySet().stream())
                                                .toList())
                                .at("trend.with");
            }
            Optional.ofNullable(table.columns().get(name)).ifPresent(column -> used.put(name, column));
        }
        this.names = names;
        this.table = new Covariates(used);
        this.first = first;
        this.last = last;
        List<double[]> columns = names.stream()
                .map(name -> IntStream.rangeClosed(first, last)
                        .mapToObj(year -> value(name, year))
                        .flatMap(Optional::stream)
                        .mapToDouble(value -> value)
                        .toArray())
                .toList();
        this.lowest = columns.stream()
                .mapToDouble(column -> Arrays.stream(column).min().orElse(0))
                .toArray();
        this.highest = columns.stream()
                .mapToDouble(column -> Arrays.stream(column).max().orElse(0))
                .toArray();
        this.means = columns.stream()
                .mapToDouble(column -> Arrays.stream(column).average().orElse(0))
                .toArray();
        this.swings = new boolean[names.size()];
        for (int p = 0; p < swings.length; p++) {
            swings[p] = !names.get(p).equals(YEAR) && Regression.persistence(columns.get(p)) < DRIFTS;
        }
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
        return State.EMPTY.with("first", first).with("last", last).with("covariates", State.of(table.columns()));
    }

    List<String> names() {
        return names;
    }

    double mean(int covariate) {
        return means[covariate];
    }

    /**
     * Returns the values in a year of floods. A trend is not run back into history: no value lies beyond the gauged years'.
     *
     * @throws InputException if one is missing
     */
    double[] in(int year) {
        // A water year at either end may be named for a calendar year that the record does not reach.
        int named = year == first - 1 || year == last + 1 ? Math.max(first, Math.min(last, year)) : year;
        return IntStream.range(0, names.size())
                .mapToDouble(
                        p -> Math.max(
                                lowest[p],
                                Math.min(
                                        highest[p],
                                        required(
                                                p,
                                                named,
                                                "which has floods in this study; add it, or shorten the study by data.from, data.to or data.history"))))
                .toArray();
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
        when.keySet().stream()
                .filter(name -> !name.equals(YEAR) && !names.contains(name))
                .findFirst()
                .ifPresent(name -> {
                    throw InputException.unknown(
                                    "covariate",
                                    name,
                                    Stream.concat(Stream.of(YEAR), names.stream())
                                            .distinct()
                                            .toList())
                            .at("when");
                });
        int year = year(when);
        return IntStream.range(0, names.size())
                .mapToDouble(p -> when.containsKey(names.get(p))
                        ? when.getOrDefault(names.get(p), 0.0)
                        : swings[p]
                                ? Double.NaN
                                : required(
                                        p,
                                        year,
                                        "which answers are asked for; add it, or state the value under 'when'"))
                .toArray();
    }

    /** Returns those conditions by name, with the year wherever it decides one of them. */
    Map<String, Double> named(Map<String, Double> when) {
        double[] values = at(when);
        Map<String, Double> named = new LinkedHashMap<>();
        for (int p = 0; p < values.length; p++) {
            if (!Double.isNaN(values[p]) && !when.containsKey(names.get(p))) {
                named.put(YEAR, (double) year(when));
            }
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
        for (int p = 0; p < names.size(); p++) {
            String name = names.get(p);
            if (name.equals(YEAR)) {
                later.put(YEAR, (double) Math.max(start, Math.min(last, start + years)));
            } else if (!swings[p] && !when.containsKey(name)) {
                IntStream.iterate(start + years, year -> year >= start, year -> year - 1)
                        .mapToObj(year -> value(name, year))
                        .flatMap(Optional::stream)
                        .findFirst()
                        .ifPresent(value -> later.put(name, value));
            }
        }
        return later;
    }

    /** Warns of conditions that the record has not seen. */
    List<String> warnings(Map<String, Double> when) {
        double[] values = at(when);
        List<String> beyond = IntStream.range(0, values.length)
                .filter(p -> values[p] < lowest[p] || values[p] > highest[p])
                .mapToObj(p -> String.format(
                                Locale.ROOT,
                                "%s %s lies beyond the record's %s to %s",
                                names.get(p),
                                values[p],
                                lowest[p],
                                highest[p])
                        .replaceAll("\\.0\\b", ""))
                .toList();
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

    private double required(int covariate, int year, String remedy) {
        return value(names.get(covariate), year)
                .orElseThrow(() -> new InputException(
                        "data.covariates has no value of '" + names.get(covariate) + "' for " + year + ", " + remedy));
    }

    private Optional<Double> value(String name, int year) {
        return name.equals(YEAR)
                ? Optional.of((double) year)
                : Optional.ofNullable(
                        table.columns().getOrDefault(name, Map.of()).get(year));
    }
}
