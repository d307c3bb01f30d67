package org.limitset.plugins.readers;

import java.io.IOException;
import java.nio.file.Path;
import org.limitset.plugins.readers.internal.agencies.Dialects;
import org.limitset.plugins.readers.internal.series.Observations;
import org.limitset.plugins.readers.internal.series.Request;
import org.limitset.plugins.readers.internal.table.Table;
import org.limitset.plugins.readers.internal.text.Delimiter;
import org.limitset.plugins.readers.internal.text.Keys;
import org.limitset.plugins.readers.internal.text.TextRows;

/** Delimited text: a column per station; or date, station and value columns; or one station's dates and values. */
public final class TableReader extends BundledReader {
    private static final int LINES = 1200;

    public TableReader() {
        super(
                "table",
                "A wide, long or one-station table as CSV or other delimited text.",
                Keys.ofTables(Keys.HEADER_LINE, Keys.DELIMITER));
    }

    @Override
    public Match recognise(Path file) throws IOException {
        String head = TextRows.head(file);
        Delimiter delimiter = Delimiter.find(head);
        boolean isTable = head.lines()
                .filter(line -> !line.startsWith("#"))
                .limit(LINES)
                .anyMatch(line -> Table.couldBeRow(
                        delimiter.split(line).filter(cell -> !cell.isEmpty()).toList()));
        return isTable || (head.length() > 10_000 && head.indexOf('\n') < 0) ? Match.POSSIBLE : Match.NO;
    }

    @Override
    Observations scan(Path file, Request request) throws IOException {
        Delimiter delimiter = Delimiter.find(TextRows.head(file), request.options());
        return request.collect(delimiter.character(), observations -> {
            try (TextRows rows = TextRows.open(file, delimiter)) {
                new Table(rows, request.options(), Dialects.ALL, observations).read(Table.nameOf(file));
            }
        });
    }
}
