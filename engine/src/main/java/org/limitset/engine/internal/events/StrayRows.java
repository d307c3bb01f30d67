package org.limitset.engine.internal.events;

import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.IntToLongFunction;
import java.util.stream.IntStream;
import org.limitset.api.Flows;
import org.limitset.engine.internal.Stations;

/** Finds old floods that were typed in as rows before a daily record. As days, they would pass for its largest in a few years. */
public final class StrayRows {
    /** A daily record has begun where so many values lie within twice as many days. */
    private static final int RUN = 15;

    /** A value that long before the record is not its ragged start. */
    private static final int DAYS_BEFORE = 90;

    private StrayRows() {}

    /** Returns daily rows without them. */
    public static Flows without(Flows rows, Consumer<String> warnings) {
        int stations = rows.stations().size();
        List<int[]> strays =
                IntStream.range(0, stations).mapToObj(j -> of(rows, j)).toList();
        int[] found = IntStream.range(0, stations)
                .filter(j -> strays.get(j).length > 0)
                .toArray();
        if (found.length == 0) {
            return rows;
        }
        warnings.accept(
                "lone floods long before the daily record of " + Stations.quoted(new Stations(rows).names(found))
                        + " are left out; give old floods under data.history, with the years in which none can have been missed");
        Flows rest = Flows.of(rows.stations(), rows.dates(), j -> {
            double[] column = rows.column(j);
            Arrays.stream(strays.get(j)).forEach(i -> column[i] = Double.NaN);
            return column;
        });
        int[] gaps = StudyRows.gaps(rest);
        int first = IntStream.range(0, gaps.length)
                .filter(i -> gaps[i] < stations)
                .findFirst()
                .orElseThrow();
        return StudyRows.where(rest, i -> i >= first);
    }

    private static int[] of(Flows rows, int station) {
        int[] early = IntStream.range(0, rows.rows())
                .filter(i -> !Double.isNaN(rows.value(i, station)))
                .limit(500)
                .toArray();
        IntToLongFunction day = k -> rows.dates().get(early[k]).toEpochDay();
        int start = IntStream.range(0, early.length - RUN)
                .filter(k -> day.applyAsLong(k + RUN) - day.applyAsLong(k) <= 2 * RUN)
                .findFirst()
                .orElse(0);
        int[] lone = IntStream.range(0, start)
                .filter(k -> day.applyAsLong(k) < day.applyAsLong(start) - DAYS_BEFORE)
                .filter(k -> day.applyAsLong(k + 1) > day.applyAsLong(k) + 1
                        && (k == 0 || day.applyAsLong(k - 1) < day.applyAsLong(k) - 1))
                .map(k -> early[k])
                .toArray();
        if (lone.length == 0) {
            return lone;
        }
        // Spot readings of ordinary flows do no harm.
        double[] sorted = Arrays.stream(rows.column(station))
                .filter(flow -> !Double.isNaN(flow))
                .sorted()
                .toArray();
        double flood = sorted[(int) (0.99 * (sorted.length - 1))];
        long floods =
                Arrays.stream(lone).filter(i -> rows.value(i, station) > flood).count();
        return 2 * floods > lone.length ? lone : new int[0];
    }
}
