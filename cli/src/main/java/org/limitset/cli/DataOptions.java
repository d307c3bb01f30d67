package org.limitset.cli;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;
import org.limitset.io.internal.study.DataFiles;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Flow files, and the readers' options as flags. Each flag has the name of its key under {@code data} in a study. */
final class DataOptions {
    @Parameters(
            paramLabel = "FILE",
            arity = "1..*",
            description = "Files of flows or peaks, folders of them, or globs.")
    private List<String> paths = List.of();

    @Option(
            names = "--date-format",
            paramLabel = "ORDER",
            description = "day-first, month-first, or a pattern such as dd/mm/yy.")
    private @Nullable String dateFormat;

    @Option(names = "--decimal-mark", paramLabel = "MARK", description = "point or comma.")
    private @Nullable String decimalMark;

    @Option(
            names = "--missing-values",
            paramLabel = "TEXT",
            description = "More marks of a missing flow, such as n/a,-1 or -99,9 (one number).")
    private @Nullable List<String> missingValues;

    @Option(names = "--sub-daily", paramLabel = "HOW", description = "Take each day's mean or max.")
    private @Nullable String subDaily;

    @Option(names = "--unit", paramLabel = "UNIT", description = "The unit of flows whose file states none.")
    private @Nullable String unit;

    @Option(
            names = "--convert-to",
            paramLabel = "UNIT",
            description = "Convert all flows to m3/s, l/s, ft3/s or ML/day.")
    private @Nullable String convertTo;

    @Option(names = "--columns", paramLabel = "COLUMN", description = "The columns of flows, by heading or number.")
    private @Nullable List<String> columns;

    @Option(
            names = "--known-stations",
            paramLabel = "NAME",
            description = "Headings that are stations, whatever they look like.")
    private @Nullable List<String> knownStations;

    @Option(names = "--date-column", paramLabel = "COLUMN", description = "The column of dates, or none.")
    private @Nullable String dateColumn;

    @Option(
            names = "--station-column",
            paramLabel = "COLUMN",
            description = "A long table's column of stations, or none.")
    private @Nullable String stationColumn;

    @Option(
            names = "--parameter",
            paramLabel = "TEXT",
            description = "What marks flows in a long table's column of parameters.")
    private @Nullable List<String> parameter;

    @Option(names = "--header-line", paramLabel = "N", description = "The line that holds the headings.")
    private @Nullable String headerLine;

    @Option(names = "--delimiter", paramLabel = "MARK", description = "comma, semicolon, tab, space, or one character.")
    private @Nullable String delimiter;

    @Option(names = "--sheet", paramLabel = "SHEET", description = "A workbook's sheets, by name or number, or all.")
    private @Nullable List<String> sheet;

    @Option(
            names = "--option",
            paramLabel = "NAME=VALUE",
            description = "An option of any reader, such as one in a plugin folder.")
    private Map<String, String> others = new LinkedHashMap<>();

    List<Path> files() {
        return DataFiles.expand(paths, Path.of(""));
    }

    Map<String, Object> readerOptions() {
        Map<String, Object> options = new LinkedHashMap<>(others);
        BiConsumer<String, @Nullable Object> set = (name, value) -> {
            if (value != null) {
                options.put(name, value);
            }
        };
        set.accept("date-format", dateFormat);
        set.accept("decimal-mark", decimalMark);
        set.accept("missing-values", missingValues == null ? null : CommaList.marks(missingValues));
        set.accept("sub-daily", subDaily);
        set.accept("unit", unit);
        set.accept("convert-to", convertTo);
        set.accept("columns", columns == null ? null : CommaList.names(columns));
        set.accept("known-stations", knownStations == null ? null : CommaList.names(knownStations));
        set.accept("date-column", dateColumn);
        set.accept("station-column", stationColumn);
        set.accept("parameter", parameter);
        set.accept("header-line", headerLine);
        set.accept("delimiter", delimiter);
        set.accept("sheet", sheet == null ? null : CommaList.names(sheet));
        return options;
    }
}
