package org.limitset.cli.report;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.limitset.engine.result.Table;
import org.limitset.io.internal.results.Sheet;
import org.limitset.io.internal.results.Type;
import org.limitset.io.internal.results.Words;

/** The rows of a {@link Table}, or some of them, read by the names of their columns. */
record Frame(List<String> columns, List<List<Object>> rows) {

    static Frame of(Table table) {
        return new Frame(table.columns(), table.rows());
    }

    /** Returns the table of some name, or no rows if there is none. */
    static Frame named(List<Table> tables, String name) {
        return of(tables.stream()
                .filter(table -> table.name().equals(name))
                .findFirst()
                .orElse(new Table(name, List.of(), List.of())));
    }

    Table named(String name) {
        return new Table(name, columns, rows);
    }

    /** Returns the first row's cell as text. */
    String text(String column) {
        return rows.get(0).get(columns.indexOf(column)).toString();
    }

    /** Returns the first row's number. */
    double number(String column) {
        return ((Number) rows.get(0).get(columns.indexOf(column))).doubleValue();
    }

    double[] numbers(String column) {
        return numbers(columns.indexOf(column));
    }

    double[] numbers(int column) {
        double[] numbers = new double[rows.size()];
        Arrays.setAll(numbers, i -> ((Number) rows.get(i).get(column)).doubleValue());
        return numbers;
    }

    Frame where(String column, String... values) {
        int index = columns.indexOf(column);
        List<String> wanted = List.of(values);
        return new Frame(
                columns,
                rows.stream()
                        .filter(row -> wanted.contains(row.get(index).toString()))
                        .toList());
    }

    Frame keeping(IntPredicate row) {
        return new Frame(
                columns,
                IntStream.range(0, rows.size()).filter(row).mapToObj(rows::get).toList());
    }

    /** Returns the rows that agree in some columns, in the order in which they first appear. */
    List<Frame> groups(String... keys) {
        int[] indices = Arrays.stream(keys).mapToInt(columns::indexOf).toArray();
        Map<List<Object>, List<List<Object>>> groups = new LinkedHashMap<>();
        for (List<Object> row : rows) {
            List<Object> key = new ArrayList<>();
            for (int index : indices) {
                key.add(row.get(index));
            }
            groups.computeIfAbsent(key, first -> new ArrayList<>()).add(row);
        }
        return groups.values().stream().map(group -> new Frame(columns, group)).toList();
    }

    /** Returns some of the columns. */
    Frame only(String... chosen) {
        return new Frame(
                List.of(chosen),
                rows.stream()
                        .map(row -> Arrays.stream(chosen)
                                .map(column -> row.get(columns.indexOf(column)))
                                .toList())
                        .toList());
    }

    /** Returns the rows with one more column. */
    Frame with(String column, Function<Frame, Object> cell) {
        return new Frame(
                Stream.concat(columns.stream(), Stream.of(column)).toList(),
                each().map(row -> Stream.concat(row.rows.get(0).stream(), Stream.of(cell.apply(row)))
                                .toList())
                        .toList());
    }

    /** Starts a table of these rows for readers. */
    Layout layout() {
        return new Layout(Sheet.of("", each().toList()));
    }

    /**
     * Columns of a frame, under headings.
     *
     * @param sheet those so far
     */
    record Layout(Sheet<Frame> sheet) {
        Layout text(String heading, String column) {
            return with(heading, Type.TEXT, row -> row.text(column));
        }

        /** Adds a column with three significant digits. */
        Layout number(String heading, String column) {
            return with(heading, Type.NUMBER, row -> row.number(column));
        }

        Layout fixed(String heading, String column, int decimals) {
            return with(heading, Type.NUMBER, row -> Words.fixed(row.number(column), decimals));
        }

        Layout with(String heading, Type type, Function<Frame, ?> cell) {
            return new Layout(sheet.with("", heading, type, cell));
        }

        TextTable table() {
            return TextTable.of(sheet, station -> station);
        }
    }

    /** Returns each row alone. */
    Stream<Frame> each() {
        return rows.stream().map(row -> new Frame(columns, List.of(row)));
    }
}
