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
import org.limitset.io.internal.results.Sheet;
import org.limitset.io.internal.results.Type;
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
                                : "negative flows, down to " + Type.READING.text(station.min(), name -> name)
                                        + "; if that marks a gap, set missing-values"));
            }
        }
        warnings.addAll(screening.warnings());
        return warnings;
    }

    void addTo(ObjectNode json) {
        json.put("step", step()).put("rows", flows.rows()).put("completeRows", completeRows());
        json.set("stations", stations().json());
        json.set("suspects", suspects().json());
    }

    String text() {
        String period = date(0).map(first ->
                        " from " + first + " to " + date(flows.rows() - 1).orElseThrow())
                .orElse("");
        return Inspection.formats(reading.sources(), "") + flows.rows() + " " + step() + " rows" + period
                + ", of which " + completeRows()
                + " have a flow at every station\n\n" + Inspection.plain(stations())
                + (screening.suspects().isEmpty() ? "" : "\n" + Inspection.plain(suspects()));
    }

    private Sheet<Station> stations() {
        return Inspection.stations(stations, Station::heading)
                .with("first", "first", Type.TEXT, Station::first)
                .with("last", "last", Type.TEXT, Station::last)
                .with("values", "values", Type.GIVEN, Station::values)
                .with("missing", "missing", Type.GIVEN, Station::missing)
                .with("longest_gap", "longest gap", Type.GIVEN, Station::longestGap)
                .with("min", "min", Type.READING, Station::min)
                .with("max", "max", Type.READING, Station::max);
    }

    private Sheet<Screening.Suspect> suspects() {
        return Sheet.of("suspects", screening.suspects())
                .with("kind", "suspect", Type.TEXT, suspect -> Keyword.of(suspect.kind()))
                .with("station", "station", Type.STATION, Screening.Suspect::station)
                .with("from", "from", Type.TEXT, Screening.Suspect::from)
                .with("to", "to", Type.TEXT, Screening.Suspect::to)
                .with("evidence", "evidence", Type.TEXT, Screening.Suspect::evidence);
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
