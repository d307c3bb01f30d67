package org.limitset.engine.internal.diagnostics;

import java.util.ArrayList;
import java.util.List;
import org.limitset.engine.result.Table;

/** A table that is being filled, row by row, by one thread. */
public final class Rows {
    private final String name;
    private final List<String> columns;
    private final List<List<Object>> rows = new ArrayList<>();

    public Rows(String name, String... columns) {
        this(name, List.of(columns));
    }

    public Rows(String name, List<String> columns) {
        this.name = name;
        this.columns = columns;
    }

    /** Adds a row, with a cell for each column. */
    public void add(Object... cells) {
        if (cells.length != columns.size()) {
            throw new IllegalArgumentException(name + " has the columns " + columns + ", not " + cells.length);
        }
        rows.add(List.of(cells));
    }

    public Table table() {
        return new Table(name, columns, List.copyOf(rows));
    }
}
