package org.limitset.cli.output;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.limitset.api.Flows;
import org.limitset.engine.result.Reading;
import org.limitset.engine.result.Screening;
import org.limitset.io.internal.text.Json;
import org.limitset.io.internal.text.Keyword;

/** What flow files hold, for people and as JSON. */
final class FlowInspection {

    private final Reading reading;
    private final Screening screening;
    private final Flows flows;
    private final boolean daily;
    private final BitSet incomplete = new BitSet();

    /** The day of each row, or its position if the rows are not daily. */
    private final long[] steps;

    private final List<Station> stations;

    /**
     * One station's record.
     *
     * @param missing the days of the whole table, or its rows if they are not daily, on which it has no flow
     * @param longestGap the most of those in a run, between its own first and last flows
     */
    private record Station(
            Flows.Station heading,
            Optional<LocalDate> first,
            Optional<LocalDate> last,
            long values,
            long missing,
            long longestGap,
            double min,
            double max) {}

    FlowInspection(Reading reading, Screening screening) {
        this.screening = screening;
        this.reading = reading;
        flows = reading.flows();
        daily = flows.isDaily();
        steps = new long[flows.rows()];
        Arrays.setAll(steps, row -> daily ? flows.dates().get(row).toEpochDay() : row);
        stations = IntStream.range(0, flows.stations().size())
                .mapToObj(this::station)
                .toList();
    }

    /** Returns the readers' warnings, one for each station with no flows or negative ones, and the screening's. */
    List<String> warnings() {
        List<String> warnings = new ArrayList<>(reading.warnings());
        for (Station station : stations) {
            if (station.values() == 0 || station.min() < 0) {
                warnings.add("station '" + station.heading().name() + "' has "
                        + (station.values() == 0
                                ? "no flows"
                                : "negative flows, down to " + Inspection.flow(station.min())
                                        + "; if that marks a gap, set missing-values"));
            }
        }
        warnings.addAll(screening.warnings());
        return warnings;
    }

    void addTo(ObjectNode json) {
        json.put("step", step()).put("rows", flows.rows()).put("completeRows", completeRows());
        json.set(
                "stations",
                Json.array(
                        stations,
                        station -> Json.object()
                                .put("name", station.heading().name())
                                .put(
                                        "unit",
                                        station.heading().unit().isEmpty()
                                                ? null
                                                : station.heading().unit())
                                .put(
                                        "first",
                                        station.first().map(LocalDate::toString).orElse(null))
                                .put(
                                        "last",
                                        station.last().map(LocalDate::toString).orElse(null))
                                .put("values", station.values())
                                .put("missing", station.missing())
                                .put("longestGap", station.longestGap())
                                .<ObjectNode>set("min", Json.number(station.min()))
                                .set("max", Json.number(station.max()))));
        json.set(
                "suspects",
                Json.array(
                        screening.suspects(),
                        suspect -> Json.object()
                                .put("kind", Keyword.of(suspect.kind()))
                                .put("station", suspect.station())
                                .put("from", suspect.from().toString())
                                .put("to", suspect.to().toString())
                                .put("evidence", suspect.evidence())));
    }

    String text() {
        StringBuilder text = new StringBuilder(Inspection.formats(reading.sources(), ""));
        String period = date(0).map(first ->
                        " from " + first + " to " + date(flows.rows() - 1).orElseThrow())
                .orElse("");
        text.append(flows.rows() + " " + step() + " rows" + period + ", of which " + completeRows()
                + " have a flow at every station\n\n");
        List<List<String>> table = new ArrayList<>();
        table.add(List.of("station", "unit", "first", "last", "values", "missing", "longest gap", "min", "max"));
        for (Station station : stations) {
            table.add(List.of(
                    station.heading().name(),
                    station.heading().unit().isEmpty() ? "-" : station.heading().unit(),
                    station.first().map(LocalDate::toString).orElse("-"),
                    station.last().map(LocalDate::toString).orElse("-"),
                    Long.toString(station.values()),
                    Long.toString(station.missing()),
                    Long.toString(station.longestGap()),
                    Inspection.flow(station.min()),
                    Inspection.flow(station.max())));
        }
        return text.append(Inspection.aligned(table, 4)).append(suspects()).toString();
    }

    private String suspects() {
        List<List<String>> table = new ArrayList<>();
        table.add(List.of("suspect", "station", "from", "to", "evidence"));
        screening
                .suspects()
                .forEach(suspect -> table.add(List.of(
                        Keyword.of(suspect.kind()),
                        suspect.station(),
                        suspect.from().toString(),
                        suspect.to().toString(),
                        suspect.evidence())));
        return table.size() == 1 ? "" : "\n" + Inspection.aligned(table, 5);
    }

    private Station station(int j) {
        DoubleSummaryStatistics values = new DoubleSummaryStatistics();
        int first = -1;
        int last = -1;
        long longestGap = 0;
        for (int row = 0; row < flows.rows(); row++) {
            if (Double.isNaN(flows.value(row, j))) {
                incomplete.set(row);
            } else {
                values.accept(flows.value(row, j));
                longestGap = last < 0 ? 0 : Math.max(longestGap, steps[row] - steps[last] - 1);
                first = first < 0 ? row : first;
                last = row;
            }
        }
        long span = steps.length == 0 ? 0 : steps[steps.length - 1] - steps[0] + 1;
        return new Station(
                flows.stations().get(j),
                date(first),
                date(last),
                values.getCount(),
                span - values.getCount(),
                longestGap,
                values.getMin(),
                values.getMax());
    }

    private Optional<LocalDate> date(int row) {
        return flows.dates().isEmpty() || row < 0
                ? Optional.empty()
                : Optional.of(flows.dates().get(row));
    }

    private String step() {
        return daily ? "daily" : flows.dates().isEmpty() ? "undated" : "irregular";
    }

    private int completeRows() {
        return flows.rows() - incomplete.cardinality();
    }
}
