package org.limitset.plugins.readers.internal.table;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.limitset.api.InputException;
import org.limitset.plugins.readers.internal.text.Row;
import org.limitset.plugins.readers.internal.text.Rows;

/** Rows whose first few have been looked at to find their dialect. What the dialect says are titles become comments. */
final class DialectRows implements Rows {
    private static final int ROWS = 60;
    private static final int MOST_COMMENTS = 12_000;
    private static final int CELLS = 30;
    private static final int LONGEST_LINE = 500;

    private final Rows source;
    private final Deque<Row> first = new ArrayDeque<>();
    private final String head;
    private final Dialect dialect;
    private boolean inTitles;

    DialectRows(Rows source, List<Dialect> dialects) {
        this.source = source;
        StringBuilder text = new StringBuilder();
        int plain = 0;
        for (Row row = source.next();
                row != null;
                row = (plain < ROWS && first.size() < MOST_COMMENTS) ? source.next() : null) {
            first.add(row);
            plain += row.comment() ? 0 : 1;
            String line = row.cells().stream()
                    .filter(cell -> !cell.isEmpty())
                    .limit(CELLS)
                    .collect(Collectors.joining(" "));
            text.append(line, 0, Math.min(line.length(), LONGEST_LINE)).append('\n');
        }
        head = text.toString();
        dialect = Dialect.find(dialects, head);
        inTitles = !dialect.lastTitle().isEmpty();
    }

    Dialect dialect() {
        return dialect;
    }

    /** Returns what the dialect finds in the first lines. */
    Map<String, String> facts() {
        return dialect.factsIn(head);
    }

    @Override
    public @Nullable Row next() {
        Row row = first.isEmpty() ? source.next() : first.remove();
        if (!inTitles) {
            return row;
        }
        if (row == null) {
            throw new InputException("the line " + Row.quoted(dialect.lastTitle())
                    + " that precedes the flows is missing; download the file again");
        }
        inTitles = !row.cell(0).equalsIgnoreCase(dialect.lastTitle());
        return new Row(row.line(), row.cells(), true, row.stored());
    }
}
