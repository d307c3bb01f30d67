package org.limitset.cli.output;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.limitset.api.Peaks;
import org.limitset.api.Peaks.Kind;
import org.limitset.api.Peaks.Peak;
import org.limitset.io.internal.text.Json;

/** A line for each station's peaks. */
final class PeakInspection {
    private PeakInspection() {}

    /** The least and the most are of the figures that the files give, whether those are flows or bounds. */
    private record Line(Peaks.Series series, IntSummaryStatistics years, DoubleSummaryStatistics flows) {
        Line(Peaks.Series series) {
            this(
                    series,
                    series.peaks().stream().mapToInt(Peak::year).summaryStatistics(),
                    series.peaks().stream()
                            .mapToDouble(peak -> Double.isFinite(peak.upper()) ? peak.upper() : peak.lower())
                            .summaryStatistics());
        }

        long count(Kind kind) {
            return series.peaks().stream().filter(peak -> peak.kind() == kind).count();
        }

        long ranges() {
            return series.peaks().stream().filter(peak -> !peak.isExact()).count();
        }

        Optional<String> unit() {
            return Optional.of(series.station().unit()).filter(unit -> !unit.isEmpty());
        }

        Optional<Integer> first() {
            return Optional.of(years.getMin()).filter(year -> years.getCount() > 0);
        }

        Optional<Integer> last() {
            return first().map(year -> years.getMax());
        }
    }

    static JsonNode json(Peaks peaks) {
        return Json.array(
                peaks.series().stream().map(Line::new).toList(),
                line -> Json.object()
                        .put("name", line.series().station().name())
                        .put("unit", line.unit().orElse(null))
                        .put("first", line.first().orElse(null))
                        .put("last", line.last().orElse(null))
                        .put("values", line.years().getCount())
                        .put("annual", line.count(Kind.ANNUAL))
                        .put("historic", line.count(Kind.HISTORIC))
                        .put("overThreshold", line.count(Kind.OVER_THRESHOLD))
                        .put("ranges", line.ranges())
                        .<ObjectNode>set("min", Json.number(line.flows().getMin()))
                        .set("max", Json.number(line.flows().getMax())));
    }

    static String text(Peaks peaks) {
        List<List<String>> table = new ArrayList<>();
        table.add(List.of(
                "station", "unit", "first", "last", "annual", "historic", "over threshold", "ranges", "min", "max"));
        peaks.series().stream()
                .map(Line::new)
                .forEach(line -> table.add(Stream.of(
                                line.series().station().name(),
                                line.unit().orElse("-"),
                                line.first().map(String::valueOf).orElse("-"),
                                line.last().map(String::valueOf).orElse("-"),
                                line.count(Kind.ANNUAL),
                                line.count(Kind.HISTORIC),
                                line.count(Kind.OVER_THRESHOLD),
                                line.ranges(),
                                Inspection.flow(line.flows().getMin()),
                                Inspection.flow(line.flows().getMax()))
                        .map(String::valueOf)
                        .toList()));
        return Inspection.aligned(table, 4);
    }
}
