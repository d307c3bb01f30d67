package org.limitset.plugins.readers;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.ServiceLoader;
import java.util.StringJoiner;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.limitset.api.FlowReader;
import org.limitset.api.Flows;
import org.limitset.api.InputException;
import org.limitset.api.Options;

/** A made-up file, read by the reader that recognises it, and its flows as one line of text. */
record Sample(Flows flows, List<String> warnings, String reader) {
    static final List<FlowReader> READERS = ServiceLoader.load(FlowReader.class).stream()
            .map(ServiceLoader.Provider::get)
            .toList();

    /** Reads text, in which ¶ ends a line. Options are given as name=value, separated by spaces. */
    static Sample of(Path folder, String text, @Nullable String options) throws IOException {
        return of(Files.writeString(folder.resolve("avon.csv"), text.replace('¶', '\n')), options);
    }

    static Sample of(Path file, @Nullable String options) throws IOException {
        FlowReader best = readerOf(file);
        List<String> warnings = new ArrayList<>();
        return new Sample(best.read(file, options(best, options), warnings::add), warnings, best.name());
    }

    static FlowReader readerOf(Path file) throws IOException {
        FlowReader best = null;
        FlowReader.Match surest = FlowReader.Match.NO;
        for (FlowReader reader : READERS) {
            FlowReader.Match match = reader.recognise(file);
            if (match.compareTo(surest) > 0) {
                best = reader;
                surest = match;
            }
        }
        if (best == null) {
            throw new InputException("not recognised");
        }
        return best;
    }

    static Options options(FlowReader reader, @Nullable String options) {
        Map<String, Object> given = new HashMap<>();
        for (String option : options == null ? new String[0] : options.split(" ")) {
            String[] parts = option.split("=", 2);
            given.put(parts[0], parts[1].contains("+") ? List.of(parts[1].split("\\+")) : parts[1]);
        }
        return Options.of(reader, given);
    }

    /** Returns, for example, {@code a[m3/s] b / 2020-01-13 1.5 NaN}. */
    String table() {
        StringJoiner table = new StringJoiner(" / ");
        table.add(flows.stations().stream()
                .map(station -> station.name() + (station.unit().isEmpty() ? "" : "[" + station.unit() + "]"))
                .collect(Collectors.joining(" ")));
        for (int row = 0; row < flows.rows(); row++) {
            StringJoiner cells = new StringJoiner(" ");
            if (!flows.dates().isEmpty()) {
                cells.add(flows.dates().get(row).toString());
            }
            for (int station = 0; station < flows.stations().size(); station++) {
                cells.add(Double.toString(flows.value(row, station)).replaceFirst("\\.0$", ""));
            }
            table.add(cells.toString());
        }
        return table.toString();
    }
}
