package org.limitset.engine.internal.events;

import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.limitset.api.Flows;
import org.limitset.api.InputException;
import org.limitset.engine.internal.Stations;
import org.limitset.engine.study.EventRules;
import org.limitset.engine.study.Study;

/** The rows that lie in a study's period and have a value at each of its stations. */
public final class CompleteRows {
    /** A station is named when it alone costs this share of the rows that would otherwise be complete. */
    private static final double COSTLY_SHARE = 0.1;

    private CompleteRows() {}

    /** Returns those rows, with the study's stations in the study's order. */
    public static Flows of(Flows flows, Study study, Consumer<String> warnings) {
        Stations all = new Stations(flows);
        int[] columns = study.stations().isEmpty()
                ? IntStream.range(0, all.size()).toArray()
                : all.positions("data.stations", study.stations());
        if (columns.length < 2) {
            throw new InputException(
                    "the data hold only station '" + all.name(0) + "'; a joint model needs two or more");
        }
        int[] inPeriod = inPeriod(flows, study.events());
        int[] gaps = new int[flows.rows()];
        for (int j : columns) {
            for (int i : inPeriod) {
                gaps[i] += Double.isNaN(flows.value(i, j)) ? 1 : 0;
            }
        }
        int[] complete = Arrays.stream(inPeriod).filter(i -> gaps[i] == 0).toArray();
        if (complete.length == 0) {
            throw new InputException(
                    "no row has a value at every station; leave out of data.stations those whose records do not overlap the rest. Fewest values: "
                            + sparsest(flows, columns, inPeriod));
        }
        boolean named = false;
        for (int j : columns) {
            long lost = Arrays.stream(inPeriod)
                    .filter(i -> gaps[i] == 1 && Double.isNaN(flows.value(i, j)))
                    .count();
            if (lost > COSTLY_SHARE * (lost + complete.length)) {
                named = true;
                warnings.accept("station '" + all.name(j) + "' has missing values that cost " + lost + " of "
                        + (lost + complete.length)
                        + " otherwise complete rows; leaving it out of data.stations keeps them");
            }
        }
        if (!named && complete.length < 0.75 * inPeriod.length) {
            warnings.accept("only " + complete.length + " of " + inPeriod.length
                    + " rows have a value at every station. Fewest values: " + sparsest(flows, columns, inPeriod));
        }
        return select(flows, complete, columns);
    }

    static Flows select(Flows flows, int[] rows, int[] columns) {
        return Flows.of(
                Arrays.stream(columns).mapToObj(flows.stations()::get).toList(),
                flows.dates().isEmpty()
                        ? List.of()
                        : Arrays.stream(rows).mapToObj(flows.dates()::get).toList(),
                Arrays.stream(columns)
                        .mapToObj(j -> Arrays.stream(rows)
                                .mapToDouble(i -> flows.value(i, j))
                                .toArray())
                        .toArray(double[][]::new));
    }

    static boolean inMonths(LocalDate date, EventRules rules) {
        return rules.months().isEmpty() || rules.months().contains(date.getMonthValue());
    }

    private static int[] inPeriod(Flows flows, EventRules rules) {
        List<LocalDate> dates = flows.dates();
        if (dates.isEmpty()) {
            if (rules.from().isPresent()
                    || rules.to().isPresent()
                    || !rules.months().isEmpty()) {
                throw new InputException(
                        "data.from, data.to and events.months need dates, and these rows have none; remove them");
            }
            return IntStream.range(0, flows.rows()).toArray();
        }
        int[] rows = IntStream.range(0, flows.rows())
                .filter(i -> !dates.get(i).isBefore(rules.from().orElse(LocalDate.MIN))
                        && !dates.get(i).isAfter(rules.to().orElse(LocalDate.MAX))
                        && inMonths(dates.get(i), rules))
                .toArray();
        if (rows.length == 0) {
            throw new InputException("no row lies within data.from, data.to and events.months; the data run from "
                    + dates.get(0) + " to " + dates.get(dates.size() - 1));
        }
        return rows;
    }

    private static String sparsest(Flows flows, int[] columns, int[] rows) {
        return Arrays.stream(columns)
                .mapToObj(j -> Map.entry(
                        flows.stations().get(j).name(),
                        Arrays.stream(rows)
                                .filter(i -> !Double.isNaN(flows.value(i, j)))
                                .count()))
                .sorted(Map.Entry.comparingByValue())
                .limit(5)
                .map(entry -> "'" + entry.getKey() + "' (" + entry.getValue() + ")")
                .collect(Collectors.joining(", "));
    }
}
