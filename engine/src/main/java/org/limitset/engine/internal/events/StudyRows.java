package org.limitset.engine.internal.events;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.limitset.api.Flows;
import org.limitset.api.InputException;
import org.limitset.engine.internal.Stations;
import org.limitset.engine.study.EventRules;
import org.limitset.engine.study.Exclusion;
import org.limitset.engine.study.Study;

/** The part of the data that a study uses: its stations, in its order, over its period, less what it excludes. */
public final class StudyRows {
    private StudyRows() {}

    /** Returns that part, gaps and all. */
    public static Flows of(Flows flows, Study study, Consumer<String> warnings) {
        Flows rows = ofStations(excluding(flows, study.exclusions(), warnings), study);
        return select(rows, inPeriod(flows, study.events()));
    }

    /** Returns every row of the study's stations. */
    public static Flows ofStations(Flows flows, Study study) {
        return study.stations().isEmpty()
                ? flows
                : flows.only(new Stations(flows).positions("data.stations", study.stations()));
    }

    /** Returns how many rows have a value at every station. */
    public static int complete(Flows flows) {
        return (int) Arrays.stream(gaps(flows)).filter(count -> count == 0).count();
    }

    private static Flows select(Flows flows, int[] rows) {
        return rows.length == flows.rows()
                ? flows
                : Flows.of(
                        flows.stations(),
                        flows.dates().isEmpty()
                                ? List.of()
                                : Arrays.stream(rows)
                                        .mapToObj(flows.dates()::get)
                                        .toList(),
                        j -> Arrays.stream(rows)
                                .mapToDouble(i -> flows.value(i, j))
                                .toArray());
    }

    /** Returns the rows that pass a test. */
    static Flows where(Flows flows, IntPredicate kept) {
        return select(flows, IntStream.range(0, flows.rows()).filter(kept).toArray());
    }

    /** Returns how many stations have no value, for each row. */
    static int[] gaps(Flows flows) {
        int[] gaps = new int[flows.rows()];
        for (int j = 0; j < flows.stations().size(); j++) {
            for (int i = 0; i < gaps.length; i++) {
                gaps[i] += Double.isNaN(flows.value(i, j)) ? 1 : 0;
            }
        }
        return gaps;
    }

    static boolean inMonths(LocalDate date, EventRules rules) {
        return rules.months().isEmpty() || rules.months().contains(date.getMonthValue());
    }

    private static Flows excluding(Flows flows, List<Exclusion> exclusions, Consumer<String> warnings) {
        if (exclusions.isEmpty()) {
            return flows;
        }
        if (flows.dates().isEmpty()) {
            throw new InputException("data.exclude needs dates, and these rows have none; remove it");
        }
        Stations stations = new Stations(flows);
        double[][] values =
                IntStream.range(0, stations.size()).mapToObj(flows::column).toArray(double[][]::new);
        List<String> idle = new ArrayList<>();
        for (Exclusion exclusion : exclusions) {
            int j = stations.positions("data.exclude", List.of(exclusion.station()))[0];
            int[] rows = between(flows, exclusion.from(), exclusion.to())
                    .filter(i -> !Double.isNaN(flows.value(i, j)))
                    .toArray();
            Arrays.stream(rows).forEach(i -> values[j][i] = Double.NaN);
            if (rows.length == 0) {
                idle.add(exclusion.station() + " at "
                        + exclusion.from().or(exclusion::to).orElseThrow());
            }
        }
        if (!idle.isEmpty()) {
            warnings.accept(
                    "data.exclude finds no value to leave out for " + Stations.listed(idle) + "; check the dates");
        }
        return Flows.of(flows.stations(), flows.dates(), values);
    }

    private static IntStream between(Flows flows, Optional<LocalDate> from, Optional<LocalDate> to) {
        return IntStream.range(0, flows.rows())
                .filter(i -> !flows.dates().get(i).isBefore(from.orElse(LocalDate.MIN))
                        && !flows.dates().get(i).isAfter(to.orElse(LocalDate.MAX)));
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
        int[] rows = between(flows, rules.from(), rules.to())
                .filter(i -> inMonths(dates.get(i), rules))
                .toArray();
        if (rows.length == 0) {
            throw new InputException("no row lies within data.from, data.to and events.months; the data run from "
                    + dates.get(0) + " to " + dates.get(dates.size() - 1));
        }
        return rows;
    }
}
