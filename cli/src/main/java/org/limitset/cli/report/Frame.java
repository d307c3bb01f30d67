package org.limitset.cli.report;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.limitset.engine.result.Table;
import org.limitset.io.internal.text.Json;

/** The rows of a {@link Table}, or some of them, read by the names of their columns. */
record Frame(List<String> columns, List<List<Object>> rows) {

    static Frame of(Table table) {
        return new Frame(table.columns(), table.rows());
    }

    static Frame named(List<Table> tables, String name) {
        return of(tables.stream()
                .filter(table -> table.name().equals(name))
                .findFirst()
                .orElseThrow());
    }

    /** Returns the first row's cell as text. */
    String text(String column) {
        return rows.get(0).get(columns.indexOf(column)).toString();
    }

    /** Returns the first row's number. */
    double number(String column) {
        return numbers(column)[0];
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

    /** Returns the rows for each text in a column. */
    Map<String, Frame> by(String key) {
        return groups(key).stream().collect(Collectors.toMap(group -> group.text(key), group -> group));
    }

    /** Returns {@link #json} of some rows, or empty arrays for none. */
    static ObjectNode jsonOf(@Nullable Frame frame, String... chosen) {
        return (frame == null ? new Frame(List.of(chosen), List.of()) : frame).json(chosen);
    }

    /** Returns each row alone. */
    Stream<Frame> each() {
        return rows.stream().map(row -> new Frame(columns, List.of(row)));
    }

    /** Returns an array of numbers under the name of each of some columns. */
    ObjectNode json(String... chosen) {
        ObjectNode json = Json.object();
        for (String column : chosen) {
            json.set(column, PlotNumbers.of(numbers(column)));
        }
        return json;
    }
}
