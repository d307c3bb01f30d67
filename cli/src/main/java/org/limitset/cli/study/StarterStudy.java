package org.limitset.cli.study;

import java.io.File;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.limitset.api.Flows;
import org.limitset.engine.result.Reading;

/** A commented study that runs as it is, wherever it is saved. */
public final class StarterStudy {
    private static final int NAMES_PER_LINE = 8;

    private final Flows flows;
    private final StationChoice choice;
    private final StringBuilder text = new StringBuilder();

    private StarterStudy(Flows flows, StationChoice choice) {
        this.flows = flows;
        this.choice = choice;
    }

    /**
     * Returns the study's text.
     *
     * @param options the readers' options that the flows were read with
     * @param warnings takes a line for each station that is left out
     */
    public static String write(
            Reading reading, Map<String, Object> options, Optional<Path> edgeList, Consumer<String> warnings) {
        Flows flows = reading.flows();
        List<List<String>> edges = edgeList.map(file -> edges(file, flows)).orElse(List.of());
        StationChoice choice = new StationChoice(flows, edges);
        choice.leftOut()
                .forEach((station, reason) -> warnings.accept("station '" + station + "' is left out: " + reason));
        if (choice.stations().size() < 2 || choice.completeRows() == 0) {
            warnings.accept(
                    "the study needs two stations with flows on the same days; add to its files before running it");
        }
        StarterStudy starter = new StarterStudy(flows, choice);
        starter.data(reading.sources(), options);
        starter.graph(edgeList.filter(file -> choice.edges().size() == edges.size()));
        starter.model();
        starter.queries();
        return starter.text.toString();
    }

    private static List<List<String>> edges(Path file, Flows flows) {
        StationNames names = new StationNames(flows);
        return EdgeList.entries(file, names.inData()).stream()
                .map(edge -> edge.items().stream().map(names::column).toList())
                .toList();
    }

    private void data(List<Reading.Source> sources, Map<String, Object> options) {
        line("# Run this with: limitset run study.yaml");
        line("format: " + StudySchema.FORMAT);
        line("");
        line("data:");
        line("  # Paths may also be relative to this file, and may be folders or globs.");
        line("  files:");
        sources.forEach(source -> line("    - " + path(source.path())));
        options.forEach((name, value) ->
                line("  " + name + ": " + (value instanceof List<?> items ? list(items) : quoted(value))));
        line("  # " + choice.completeRows() + " of " + flows.rows()
                + " rows have a flow at each of these stations. The other rows are not used.");
        choice.leftOut()
                .forEach((station, reason) -> line("  # Left out: " + quoted(station) + ", because " + reason + "."));
        line("  stations: " + list(choice.stations()));
        List<LocalDate> dates = flows.dates();
        if (dates.isEmpty()) {
            line("  # The rows have no dates, so each is one event. Annual figures need their rate:");
            line("  # events-per-year: 60");
            return;
        }
        line("  # from: " + dates.get(0));
        line("  # to: " + dates.get(dates.size() - 1));
        line("");
        line("events:");
        line(
                flows.isDaily()
                        ? "  window: 2             # peaks within so many days are one event"
                        : "  window: 0             # the rows are not daily, so each is taken as one event");
        line("  # months: [6, 7, 8]   # one season only");
    }

    private void graph(Optional<Path> wholeEdgeList) {
        line("");
        line("graph:");
        if (choice.edges().isEmpty()) {
            line("  # Joins the stations that flood together most. If you know the river, put its edges in its place:");
            line("  # edges: [" + list(pair()) + "]");
            line("  learn: tree");
        } else if (wholeEdgeList.isPresent()) {
            line("  edges: " + path(wholeEdgeList.get()));
        } else {
            line("  edges:");
            choice.edges().forEach(edge -> line("    - " + list(edge)));
        }
    }

    private void model() {
        line("");
        line("gauge: gaussian             # 'limitset plugins' lists the others, and 'limitset compare' ranks them");
        line("bootstrap: {replicates: 0}  # 1000 gives intervals");
        line("seed: 1");
    }

    private void queries() {
        List<String> pair = pair();
        if (pair.size() < 2) {
            return;
        }
        boolean dated = !flows.dates().isEmpty();
        String level = dated ? "{return-period: 100}" : "{exponential: 6.9}";
        line("");
        line("# A level is a flow in the data's units, {return-period: years} or {exponential: x}.");
        line("queries:");
        line(
                dated
                        ? "  # How likely is one event to bring both stations their 100-year flood?"
                        : "  # How likely is one event to be a one-in-a-thousand event at both stations?");
        line("  - name: both");
        line("    exceed:");
        pair.forEach(station -> line("      " + quoted(station) + ": " + level));
        line("  # If it is at the first, how likely is it at the second?");
        line("  - name: second-given-first");
        line("    exceed: {" + quoted(pair.get(1)) + ": " + level + "}");
        line("    given: {" + quoted(pair.get(0)) + ": " + level + "}");
    }

    private List<String> pair() {
        return choice.edges().isEmpty()
                ? choice.stations().stream().limit(2).toList()
                : choice.edges().get(0);
    }

    private void line(String line) {
        text.append(line).append('\n');
    }

    private static String list(List<?> items) {
        return IntStream.range(0, items.size())
                .mapToObj(i -> (i == 0 ? "" : i % NAMES_PER_LINE == 0 ? ",\n    " : ", ") + quoted(items.get(i)))
                .collect(Collectors.joining("", "[", "]"));
    }

    private static String path(Path file) {
        return quoted(DataFiles.resolve(file.toString(), Path.of("").toAbsolutePath())
                .toString()
                .replace(File.separatorChar, '/'));
    }

    private static String quoted(Object value) {
        StringBuilder quoted = new StringBuilder("\"");
        value.toString().codePoints().forEach(c -> {
            if (Character.isISOControl(c) || (Character.isSpaceChar(c) && c != ' ') || (c >= 0xFFFE && c <= 0xFFFF)) {
                quoted.append("\\u").append(HexFormat.of().toHexDigits((char) c));
            } else {
                quoted.append(c == '"' || c == '\\' ? "\\" : "").appendCodePoint(c);
            }
        });
        return quoted.append('"').toString();
    }
}
