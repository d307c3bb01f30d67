package org.limitset.plugins.readers;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import org.limitset.api.FlowReader;
import org.limitset.api.Flows;
import org.limitset.api.Option;
import org.limitset.api.Options;

/** Delimited text: a column per station; or date, station and value columns; or one station's dates and values. */
public final class TableReader implements FlowReader {
    private static final int LINES = 1200;

    @Override
    public String name() {
        return "table";
    }

    @Override
    public String description() {
        return "A wide, long or one-station table as CSV or other delimited text.";
    }

    @Override
    public List<Option<?>> options() {
        return Keys.common(Keys.COLUMNS, Keys.DATE_COLUMN, Keys.STATION_COLUMN, Keys.HEADER_LINE, Keys.DELIMITER);
    }

    @Override
    public Match recognise(Path file) throws IOException {
        String head = TextRows.head(file);
        Delimiter delimiter = Delimiter.find(head);
        boolean isTable = head.lines()
                .filter(line -> !line.startsWith("#"))
                .limit(LINES)
                .anyMatch(line -> couldBeFlows(
                        delimiter.split(line).filter(cell -> !cell.isEmpty()).toList()));
        return isTable || (head.length() > 10_000 && head.indexOf('\n') < 0) ? Match.POSSIBLE : Match.NO;
    }

    @Override
    public Flows read(Path file, Options options, Consumer<String> warnings) throws IOException {
        Delimiter delimiter = Delimiter.find(TextRows.head(file), options);
        return Observations.collect(options, delimiter.character(), warnings, observations -> {
            try (Rows rows = TextRows.open(file, delimiter)) {
                new Table(rows, options, observations).read(Table.nameOf(file));
            }
        });
    }

    /** Lists of stations or edges have no dates, and at least two cells of text in a row. */
    private static boolean couldBeFlows(List<String> cells) {
        long numbers = cells.stream().filter(Numbers::isNumber).count();
        return (numbers > 0 && numbers >= cells.size() - 1)
                || cells.stream()
                        .limit(20)
                        .anyMatch(cell -> DateParts.isDate(cell)
                                || (cells.size() > 1 && Heading.of(cell).is(Heading.Kind.DATE)))
                || (!cells.isEmpty()
                        && cells.get(0).length() > 10
                        && DateParts.isDate(cells.get(0).substring(0, 10)));
    }
}
