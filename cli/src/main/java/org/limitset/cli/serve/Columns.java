package org.limitset.cli.serve;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.DoubleBuffer;
import java.time.LocalDate;
import java.util.Base64;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.limitset.engine.result.Table;
import org.limitset.io.internal.text.Json;

/**
 * A table as a list of columns, each with a {@code name}, a {@code type} and its {@code values}. Those of a
 * {@code number}, a {@code count} or a {@code date} (in days since 1970) are little-endian doubles in base 64, which is
 * exact and keeps NaN apart from infinity. Those of a {@code text} are strings, and of {@code names} lists of strings.
 */
final class Columns {
    private Columns() {}

    static ArrayNode json(Table table) {
        return Json.array(
                IntStream.range(0, table.columns().size()).boxed().toList(),
                j -> column(
                        table.columns().get(j),
                        table.rows().stream().map(row -> row.get(j)).toList()));
    }

    /** Returns a table of numbers, given its columns. */
    static ArrayNode json(List<String> names, IntFunction<double[]> column) {
        return Json.array(
                IntStream.range(0, names.size()).boxed().toList(),
                j -> Json.object()
                        .put("name", names.get(j))
                        .put("type", "number")
                        .put("values", bytes(column.apply(j))));
    }

    /** Returns a result that prints as some text and holds some tables. */
    static ObjectNode result(String text, List<Table> tables) {
        ObjectNode result = Json.object().put("text", text);
        ObjectNode byName = result.putObject("tables");
        tables.forEach(table -> byName.set(table.name(), json(table)));
        return result;
    }

    static double[] numbers(JsonNode values) {
        DoubleBuffer buffer = ByteBuffer.wrap(Base64.getMimeDecoder().decode(values.asText()))
                .order(ByteOrder.LITTLE_ENDIAN)
                .asDoubleBuffer();
        double[] numbers = new double[buffer.remaining()];
        buffer.get(numbers);
        return numbers;
    }

    private static JsonNode column(String name, List<Object> cells) {
        ObjectNode column = Json.object().put("name", name);
        if (cells.stream().allMatch(Number.class::isInstance)) {
            boolean real = cells.isEmpty() || cells.stream().anyMatch(Double.class::isInstance);
            return column.put("type", real ? "number" : "count").put("values", bytes(cells));
        }
        if (cells.stream().allMatch(LocalDate.class::isInstance)) {
            return column.put("type", "date").put("values", bytes(cells));
        }
        if (cells.stream().allMatch(List.class::isInstance)) {
            return column.put("type", "names").set("values", Json.array(cells, cell -> texts((List<?>) cell)));
        }
        return column.put("type", "text").set("values", texts(cells));
    }

    private static JsonNode texts(List<?> cells) {
        return Json.texts(cells.stream().map(Object::toString).toList());
    }

    static byte[] bytes(List<?> cells) {
        return bytes(cells.stream()
                .mapToDouble(cell ->
                        cell instanceof LocalDate date ? (double) date.toEpochDay() : ((Number) cell).doubleValue())
                .toArray());
    }

    static byte[] bytes(double[] numbers) {
        ByteBuffer buffer = ByteBuffer.allocate(Double.BYTES * numbers.length).order(ByteOrder.LITTLE_ENDIAN);
        buffer.asDoubleBuffer().put(numbers);
        return buffer.array();
    }
}
