package org.limitset.cli.output;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.limitset.api.Flows;
import org.limitset.api.Peaks;
import org.limitset.api.Peaks.Kind;
import org.limitset.api.Peaks.Peak;
import org.limitset.cli.report.TextTable;
import org.limitset.engine.Limitset;
import org.limitset.engine.result.Holdings;
import org.limitset.engine.result.PeakReading;
import org.limitset.engine.result.Reading;
import org.limitset.io.internal.results.Sheet;
import org.limitset.io.internal.results.Type;
import org.limitset.io.internal.text.Json;

/** What files of flows and of peaks hold, for people and as JSON. */
public final class Inspection {
    private static final int FILES_SHOWN = 3;

    private final Optional<FlowInspection> flows;
    private final Optional<PeakReading> peaks;
    private final List<Reading.Source> flowFiles;
    private final List<String> mismatches;

    public Inspection(Holdings holdings, Limitset limitset) {
        flows = holdings.flows().map(reading -> new FlowInspection(reading, limitset.screen(reading.flows())));
        flowFiles = holdings.flows().map(Reading::sources).orElse(List.of());
        peaks = holdings.peaks();
        mismatches = holdings.flows()
                .flatMap(daily -> peaks.map(found -> limitset.screen(daily.flows(), found.peaks())))
                .orElse(List.of());
    }

    public List<String> warnings() {
        return Stream.of(
                        flows.map(FlowInspection::warnings).orElse(List.of()),
                        peaks.map(PeakReading::warnings).orElse(List.of()),
                        mismatches)
                .flatMap(List::stream)
                .toList();
    }

    public JsonNode json() {
        ObjectNode json = Json.object();
        json.set("files", files(flowFiles));
        flows.ifPresentOrElse(found -> found.addTo(json), () -> {
            json.putNull("step").put("rows", 0).put("completeRows", 0).putArray("stations");
            json.putArray("suspects");
        });
        json.set("warnings", Json.texts(warnings()));
        peaks.ifPresent(found -> json.putObject("peaks")
                .<ObjectNode>set("files", files(found.sources()))
                .set("stations", sheet(found.peaks()).json()));
        return json;
    }

    public String text() {
        return Stream.concat(
                        flows.stream().map(FlowInspection::text),
                        peaks.stream()
                                .map(found -> formats(found.sources(), "peaks, by reader ") + "\n"
                                        + plain(sheet(found.peaks()))))
                .collect(Collectors.joining("\n"));
    }

    private static JsonNode files(List<Reading.Source> sources) {
        return Json.array(
                sources,
                source -> Json.object().put("path", source.path().toString()).put("format", source.reader()));
    }

    static String formats(List<Reading.Source> sources, String content) {
        StringBuilder text = new StringBuilder();
        Map<String, List<String>> byFormat = new LinkedHashMap<>();
        sources.forEach(source -> byFormat.computeIfAbsent(source.reader(), key -> new ArrayList<>())
                .add(source.path().toString()));
        byFormat.forEach((format, files) -> text.append("Read as " + content + format + ": "
                + String.join(", ", files.subList(0, Math.min(FILES_SHOWN, files.size())))
                + (files.size() > FILES_SHOWN ? " and " + (files.size() - FILES_SHOWN) + " more\n" : "\n")));
        return text.toString();
    }

    /** Starts a table with the name and the unit of each row's station. */
    static <T> Sheet<T> stations(List<T> rows, Function<T, Flows.Station> station) {
        return Sheet.of("stations", rows)
                .with("name", "station", Type.STATION, station.andThen(Flows.Station::name))
                .with(
                        "unit",
                        "unit",
                        Type.TEXT,
                        station.andThen(each -> Optional.of(each.unit()).filter(unit -> !unit.isEmpty())));
    }

    static String plain(Sheet<?> sheet) {
        return TextTable.of(sheet, name -> name).plain().indent(-2);
    }

    /** The least and the most are of the figures that the files give, whether those are flows or bounds. */
    private static Sheet<Peaks.Series> sheet(Peaks peaks) {
        Function<Peaks.Series, Stream<Integer>> years =
                series -> series.peaks().stream().map(Peak::year);
        Function<Peaks.Series, DoubleSummaryStatistics> flows = series -> series.peaks().stream()
                .mapToDouble(peak -> Double.isFinite(peak.upper()) ? peak.upper() : peak.lower())
                .summaryStatistics();
        return stations(peaks.series(), Peaks.Series::station)
                .with("first", "first", Type.TEXT, years.andThen(all -> all.min(Integer::compare)))
                .with("last", "last", Type.TEXT, years.andThen(all -> all.max(Integer::compare)))
                .with("values", "", Type.GIVEN, count(peak -> true))
                .with("annual", "annual", Type.GIVEN, count(peak -> peak.kind() == Kind.ANNUAL))
                .with("historic", "historic", Type.GIVEN, count(peak -> peak.kind() == Kind.HISTORIC))
                .with("over_threshold", "over threshold", Type.GIVEN, count(peak -> peak.kind() == Kind.OVER_THRESHOLD))
                .with("ranges", "ranges", Type.GIVEN, count(peak -> !peak.isExact()))
                .with("min", "min", Type.READING, flows.andThen(DoubleSummaryStatistics::getMin))
                .with("max", "max", Type.READING, flows.andThen(DoubleSummaryStatistics::getMax));
    }

    private static Function<Peaks.Series, Long> count(Predicate<Peak> kind) {
        return series -> series.peaks().stream().filter(kind).count();
    }
}
