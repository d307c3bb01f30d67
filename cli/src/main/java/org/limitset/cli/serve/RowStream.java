package org.limitset.cli.serve;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.limitset.api.InputException;
import org.limitset.engine.result.Table;

/** Sends a table of flows in parts, so that one of any length needs little memory here. */
final class RowStream {
    private static final int CELLS_PER_PART = 500_000;

    private final Replies replies;
    private final List<String> columns;
    private final List<List<Object>> rows = new ArrayList<>();

    /** Starts a table with some columns of labels, such as the date, and then one for each station. */
    RowStream(Replies replies, List<String> labels, List<String> stations) {
        for (String label : labels) {
            if (stations.contains(label)) {
                throw new InputException("a station is named '" + label + "', as is another column; rename it");
            }
        }
        this.replies = replies;
        this.columns = Stream.concat(labels.stream(), stations.stream()).toList();
    }

    void add(List<?> labels, double[] flows) {
        if (rows.size() * columns.size() >= CELLS_PER_PART) {
            flush();
        }
        List<Object> row = new ArrayList<>(columns.size());
        row.addAll(labels);
        Arrays.stream(flows).forEach(row::add);
        rows.add(row);
    }

    /** Sends the rows that are held back, or just the headings of a table that has none. */
    void flush() {
        replies.rows(new Table("flows", columns, rows));
        rows.clear();
    }
}
