package org.limitset.cli.output;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.limitset.engine.Limitset;
import org.limitset.engine.result.Holdings;
import org.limitset.engine.result.PeakReading;
import org.limitset.engine.result.Reading;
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
                .set("stations", PeakInspection.json(found.peaks())));
        return json;
    }

    public String text() {
        return Stream.concat(
                        flows.stream().map(FlowInspection::text),
                        peaks.stream()
                                .map(found -> formats(found.sources(), "peaks, by reader ") + "\n"
                                        + PeakInspection.text(found.peaks())))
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

    static String flow(double value) {
        return Double.isFinite(value)
                ? BigDecimal.valueOf(value)
                        .round(new MathContext(7))
                        .stripTrailingZeros()
                        .toPlainString()
                : "-";
    }

    /** The first columns, those of text, go to the left, and the numbers to the right. */
    static String aligned(List<List<String>> table, int texts) {
        String layout = IntStream.range(0, table.get(0).size())
                .mapToObj(j -> "%" + (j < texts ? "-" : "")
                        + table.stream()
                                .mapToInt(row -> row.get(j).length())
                                .max()
                                .orElseThrow() + "s")
                .collect(Collectors.joining("  "));
        return table.stream()
                .map(row -> String.format(Locale.ROOT, layout, row.toArray()).stripTrailing() + "\n")
                .collect(Collectors.joining());
    }
}
