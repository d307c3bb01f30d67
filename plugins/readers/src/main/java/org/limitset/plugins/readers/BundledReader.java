package org.limitset.plugins.readers;

import java.io.IOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import org.limitset.api.FlowReader;
import org.limitset.api.Flows;
import org.limitset.api.InputException;
import org.limitset.api.Option;
import org.limitset.api.Options;
import org.limitset.api.Peaks;
import org.limitset.plugins.readers.internal.series.Observations;
import org.limitset.plugins.readers.internal.series.Request;
import org.limitset.plugins.readers.internal.text.Delimiter;
import org.limitset.plugins.readers.internal.text.Keys;
import org.limitset.plugins.readers.internal.text.Rows;
import org.limitset.plugins.readers.internal.text.TextRows;

/** A reader whose one way through a file serves both for daily flows and for peaks. */
abstract class BundledReader implements FlowReader {
    /** The options that describe one table. */
    private static final List<Option<?>> LAYOUT = List.of(
            Keys.COLUMNS,
            Keys.DATE_COLUMN,
            Keys.STATION_COLUMN,
            Keys.PARAMETER,
            Keys.HEADER_LINE,
            Keys.DELIMITER,
            Keys.SHEET);

    private final String name;
    private final String description;
    private final List<Option<?>> declared;

    BundledReader(String name, String description, List<Option<?>> options) {
        this.name = name;
        this.description = description;
        this.declared = options;
    }

    @Override
    public final String name() {
        return name;
    }

    @Override
    public final String description() {
        return description;
    }

    @Override
    public final List<Option<?>> options() {
        return declared;
    }

    abstract Observations scan(Path file, Request request) throws IOException;

    @Override
    public final Flows read(Path file, Options options, Consumer<String> warnings) throws IOException {
        return scan(file, new Request(options, false)).flows(warnings);
    }

    /** A study's options serve all its files, so a layout that does not fit its peaks is that of its daily flows. */
    @Override
    public final Peaks readPeaks(Path file, Options options, Consumer<String> warnings) throws IOException {
        try {
            return scan(file, new Request(options, true)).peaks(warnings);
        } catch (InputException refusal) {
            if (LAYOUT.stream().allMatch(option -> options.get(option).equals(option.defaultValue()))) {
                throw refusal;
            }
            Map<String, Object> rest = new HashMap<>();
            options().stream()
                    .filter(option ->
                            !LAYOUT.contains(option) && !options.get(option).equals(option.defaultValue()))
                    .forEach(option -> rest.put(option.name(), options.get(option)));
            try {
                return scan(file, new Request(Options.of(this, rest), true)).peaks(warnings);
            } catch (InputException again) {
                throw new InputException(
                        refusal.getMessage() + ". Without the options for its layout: " + again.getMessage(), again);
            }
        }
    }

    /** Scans an agency's download, which is delimited text whose numbers have a decimal point. */
    static Observations scanRows(Path file, Request request, BiConsumer<Rows, Observations> scan) throws IOException {
        Delimiter delimiter = Delimiter.find(TextRows.head(file));
        return request.collect(observations -> {
            try (TextRows rows = TextRows.open(file, delimiter)) {
                scan.accept(rows, observations);
            }
        });
    }
}
