package org.limitset.cli.serve;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.limitset.api.Flows;
import org.limitset.api.InputException;
import org.limitset.api.internal.Units;
import org.limitset.io.internal.text.Json;

/**
 * A client's data frame: {@code stations}, their {@code units} and {@code flows}, and each row's day in {@code days}
 * unless the rows are undated events. It passes through no reader, since nothing about it has to be guessed.
 */
final class Frame {
    static final List<String> OPTIONS = List.of("unit", "convert-to", "missing-values", "sub-daily");
    private static final int FEWEST_STEPS = 6;

    private Frame() {}

    /** Returns daily flows in order of date, after those of the readers' options that have a meaning here. */
    static Flows flows(JsonNode frame, Map<String, Object> options) {
        for (String option : options.keySet()) {
            if (!OPTIONS.contains(option)) {
                throw new InputException("data." + option + " is no key for a data frame; check its spelling, and note"
                        + " that the readers' options apply only to files, but for " + String.join(", ", OPTIONS));
            }
        }
        Request asked = new Request(Json.of(options));
        // As floats, since an array from NetCDF holds -999.9 as one.
        List<Float> gaps = asked.texts("missing-values").stream()
                .filter(code -> code.matches("-?[0-9]+(\\.[0-9]*)?([eE][-+]?[0-9]+)?"))
                .map(Float::valueOf)
                .toList();
        List<Flows.Station> stations = new ArrayList<>();
        double[][] columns = columns(frame);
        for (double[] column : columns) {
            String name = station(frame.path("stations").path(stations.size()).asText());
            String unit = Units.spell(
                    asked.has("unit")
                            ? asked.text("unit")
                            : frame.path("units").path(stations.size()).asText());
            String target = asked.has("convert-to") ? Units.spell(asked.text("convert-to")) : unit;
            double factor = Units.factor(unit, target)
                    .orElseThrow(() -> new InputException("station '" + name + "' cannot be converted from '" + unit
                            + "' to '" + target + "'; data.unit and data.convert-to may be "
                            + String.join(", ", Units.convertible())));
            Arrays.setAll(
                    column, i -> !gaps.isEmpty() && gaps.contains((float) column[i]) ? Double.NaN : factor * column[i]);
            stations.add(new Flows.Station(name, target));
        }
        if (columns.length > 0 && columns[0].length == 0) {
            throw new InputException("the data frame has no rows");
        }
        return frame.hasNonNull("days")
                ? daily(stations, columns, Columns.numbers(frame.get("days")), asked.text("sub-daily"))
                : Flows.of(stations, List.of(), columns);
    }

    /** Returns some stations' flows as a frame. */
    static JsonNode json(Flows flows, Set<String> names) {
        List<Integer> kept = IntStream.range(0, flows.stations().size())
                .filter(j -> names.contains(flows.stations().get(j).name()))
                .boxed()
                .toList();
        ObjectNode frame = Json.object().put("days", Columns.bytes(flows.dates()));
        frame.set(
                "stations",
                Json.array(kept, j -> Json.of(flows.stations().get(j).name())));
        frame.set("units", Json.array(kept, j -> Json.of(flows.stations().get(j).unit())));
        return frame.set("flows", Json.array(kept, j -> frame.binaryNode(Columns.bytes(flows.column(j)))));
    }

    /** Returns the flows that {@link #json} was given. */
    static Flows restored(JsonNode frame) {
        double[][] columns = columns(frame);
        return Flows.of(
                IntStream.range(0, columns.length)
                        .mapToObj(j -> new Flows.Station(
                                frame.path("stations").path(j).asText(),
                                frame.path("units").path(j).asText()))
                        .toList(),
                Arrays.stream(Columns.numbers(frame.path("days")))
                        .mapToObj(day -> LocalDate.ofEpochDay((long) day))
                        .toList(),
                columns);
    }

    private static double[][] columns(JsonNode frame) {
        return frame.path("flows").valueStream().map(Columns::numbers).toArray(double[][]::new);
    }

    /** Spaces around a name are dropped, as they are in studies and questions. */
    private static String station(String heading) {
        if (heading.isBlank()) {
            throw new InputException("a column of the data frame has no name; name it after its station");
        }
        return heading.strip();
    }

    /** A day's flow leaves out those of its rows that are missing, as in a file. */
    private static Flows daily(List<Flows.Station> stations, double[][] columns, double[] days, String subDaily) {
        if (!Arrays.stream(days).allMatch(Double::isFinite)) {
            throw new InputException("a row of the data frame has no date; fill it in or drop the row");
        }
        long[] distinct = Arrays.stream(days)
                .mapToLong(day -> (long) day)
                .sorted()
                .distinct()
                .toArray();
        if (!subDaily.matches(distinct.length < days.length ? "mean|max" : "mean|max|refuse|")) {
            throw new InputException("for a data frame with several rows in a day, set data.sub-daily to mean or max");
        }
        requireNoLongerStep(IntStream.range(1, distinct.length)
                .mapToLong(i -> distinct[i] - distinct[i - 1])
                .toArray());
        int[] place = Arrays.stream(days)
                .mapToInt(day -> Arrays.binarySearch(distinct, (long) day))
                .toArray();
        return Flows.of(
                stations,
                Arrays.stream(distinct).mapToObj(LocalDate::ofEpochDay).toList(),
                Arrays.stream(columns)
                        .map(column -> combined(column, place, distinct.length, subDaily.equals("max")))
                        .toArray(double[][]::new));
    }

    private static double[] combined(double[] column, int[] place, int count, boolean highest) {
        DoubleSummaryStatistics[] days = new DoubleSummaryStatistics[count];
        Arrays.setAll(days, day -> new DoubleSummaryStatistics());
        IntStream.range(0, column.length)
                .filter(i -> !Double.isNaN(column[i]))
                .forEach(i -> days[place[i]].accept(column[i]));
        return Arrays.stream(days)
                .mapToDouble(day -> day.getCount() == 0 ? Double.NaN : highest ? day.getMax() : day.getAverage())
                .toArray();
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
