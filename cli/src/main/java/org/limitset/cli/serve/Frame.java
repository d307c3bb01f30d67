package org.limitset.cli.serve;

import com.fasterxml.jackson.databind.JsonNode;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.limitset.api.Flows;
import org.limitset.api.InputException;
import org.limitset.api.internal.Units;

/**
 * A client's data frame: {@code stations}, their {@code flows}, and {@code days} unless its rows are undated events.
 * It passes through no reader, since nothing about it has to be guessed.
 */
final class Frame {
    private static final String UNIT = "unit";
    private static final int FEWEST_STEPS = 6;

    private Frame() {}

    /** Returns the flows in order of date. Of the readers' options, only the unit has a meaning here. */
    static Flows flows(JsonNode frame, Map<String, Object> options) {
        for (String option : options.keySet()) {
            if (!option.equals(UNIT)) {
                throw new InputException("data." + option + " is no key for a data frame; check its spelling, and"
                        + " note that the readers' options other than unit apply only to files");
            }
        }
        String unit = Units.spell(options.getOrDefault(UNIT, "").toString());
        List<Flows.Station> stations = frame.path("stations")
                .valueStream()
                .map(name -> new Flows.Station(station(name.asText()), unit))
                .toList();
        double[][] columns =
                frame.path("flows").valueStream().map(Columns::numbers).toArray(double[][]::new);
        if (columns.length > 0 && columns[0].length == 0) {
            throw new InputException("the data frame has no rows");
        }
        if (!frame.hasNonNull("days")) {
            return Flows.of(stations, List.of(), columns);
        }
        double[] days = Columns.numbers(frame.get("days"));
        int[] order = IntStream.range(0, days.length)
                .boxed()
                .sorted(Comparator.comparingDouble(row -> days[row]))
                .mapToInt(row -> row)
                .toArray();
        return Flows.of(
                stations,
                dates(reordered(days, order)),
                Arrays.stream(columns).map(column -> reordered(column, order)).toArray(double[][]::new));
    }

    /** Spaces around a name are dropped, as they are in studies and questions. */
    private static String station(String heading) {
        if (heading.isBlank()) {
            throw new InputException("a column of the data frame has no name; name it after its station");
        }
        return heading.strip();
    }

    private static double[] reordered(double[] values, int[] order) {
        return Arrays.stream(order).mapToDouble(row -> values[row]).toArray();
    }

    private static List<LocalDate> dates(double[] days) {
        if (!Arrays.stream(days).allMatch(Double::isFinite)) {
            throw new InputException("a row of the data frame has no date; fill it in or drop the row");
        }
        List<LocalDate> dates = Arrays.stream(days)
                .mapToObj(day -> LocalDate.ofEpochDay((long) Math.floor(day)))
                .toList();
        long[] steps = new long[dates.size() - 1];
        for (int i = 0; i < steps.length; i++) {
            steps[i] = dates.get(i + 1).toEpochDay() - dates.get(i).toEpochDay();
            if (steps[i] == 0) {
                throw new InputException("the data frame has several rows for " + dates.get(i)
                        + "; give it a row per day and a column per station");
            }
        }
        requireNoLongerStep(steps);
        return dates;
    }

    /** Weekly or monthly means would pass for events that were picked already, which come at irregular times. */
    private static void requireNoLongerStep(long[] steps) {
        if (steps.length < FEWEST_STEPS) {
            return;
        }
        long median = Arrays.stream(steps).sorted().toArray()[steps.length / 2];
        long slack = median >= 28 ? 3 : median / 10;
        long regular = Arrays.stream(steps)
                .filter(step -> Math.abs(step - median) <= slack)
                .count();
        if (median > 1 && regular >= 0.8 * steps.length) {
            throw new InputException("the data frame has a row about every " + median + " days, so its flows are not"
                    + " daily; use daily flows, or drop the dates to take each row as one event");
        }
    }
}
