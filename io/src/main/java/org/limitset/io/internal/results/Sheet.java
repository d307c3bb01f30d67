package org.limitset.io.internal.results;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.limitset.engine.result.Table;
import org.limitset.io.internal.text.Json;

/**
 * A table with typed columns, each of which says how to find its cell in a row.
 *
 * @param name that of its CSV file, in lower-case words joined by hyphens
 * @param rows anything
 * @param columns in order
 */
public record Sheet<T>(String name, List<T> rows, List<Column<T>> columns) {
    /** No table. */
    public static final Sheet<Object> NONE = of("", List.of());

    private static final Pattern BREAK = Pattern.compile("[-_](\\w)");
    private static final Map<String, String> KEYS = new ConcurrentHashMap<>();

    /**
     * One column.
     *
     * @param name its name in CSV, and in camel case in JSON; empty if it is only for readers
     * @param heading what readers see above it; empty if it is only for programs
     * @param type what its cells hold
     * @param interval whether its cells are {@link Figure}s
     * @param cell its cell in a row
     */
    public record Column<T>(String name, String heading, Type type, boolean interval, Function<T, ?> cell) {}

    public static <T> Sheet<T> of(String name, List<T> rows) {
        return new Sheet<>(name, rows, List.of());
    }

    /** Returns the table with one more column. */
    public Sheet<T> with(String column, String heading, Type type, Function<T, ?> cell) {
        return with(new Column<>(column, heading, type, false, cell));
    }

    private Sheet<T> with(Column<T> column) {
        return new Sheet<>(
                name, rows, Stream.concat(columns.stream(), Stream.of(column)).toList());
    }

    /** Returns the table with one more column, whose numbers can have intervals. */
    public Sheet<T> withFigure(String column, String heading, Type type, Function<T, Figure> cell) {
        return with(new Column<>(column, heading, type, true, cell));
    }

    /** Returns the same columns for other rows. */
    public Sheet<T> over(List<T> others) {
        return new Sheet<>(name, others, columns);
    }

    /**
     * Returns plain cells, for CSV and data frames. A table's only figure is followed by {@code lower} and {@code upper};
     * each of several puts its name before those. What a unit measures follows as {@code of}, and then any
     * {@code conditions}.
     */
    Table table(Optional<String> conditions) {
        List<Column<T>> named =
                columns.stream().filter(column -> !column.name().isEmpty()).toList();
        boolean several = named.stream().filter(Column::interval).count() > 1;
        List<String> headings = new ArrayList<>();
        for (Column<T> column : named) {
            String prefix = several ? column.name() + "_" : "";
            headings.addAll(
                    column.interval()
                            ? List.of(column.name(), prefix + "lower", prefix + "upper")
                            : List.of(column.name()));
        }
        named.stream().filter(column -> column.type() == Type.UNIT).forEach(column -> headings.add(of(column)));
        conditions.ifPresent(words -> headings.add("conditions"));
        return new Table(
                name,
                headings,
                rows.stream().map(row -> flat(row, named, conditions)).toList());
    }

    /** Returns an object per row, with the named columns in that order, or else with all. */
    public ArrayNode json(String... names) {
        return Json.array(rows, row -> json(row, names));
    }

    /** Returns one such object. */
    public ObjectNode json(T row, String... names) {
        ObjectNode json = Json.object();
        ObjectNode last = Json.object();
        for (Column<T> column : names.length == 0
                ? columns
                : Arrays.stream(names).map(this::column).toList()) {
            if (column.name().isEmpty()) {
                continue;
            }
            Object cell = column.cell().apply(row);
            if (cell instanceof Unit unit) {
                json.put(key(column.name()), unit.name().isEmpty() ? null : unit.name());
                last.put(key(of(column)), unit.of().isEmpty() ? null : unit.of());
            } else if (column.type() == Type.GIVEN && cell instanceof Double given && given == given.intValue()) {
                json.put(key(column.name()), given.intValue());
            } else {
                json.set(key(column.name()), cell instanceof Figure figure ? figure.json() : Json.of(cell));
            }
        }
        return json.setAll(last);
    }

    /** Returns a table's or a column's name as a key of JSON. */
    public static String key(String name) {
        return KEYS.computeIfAbsent(
                name,
                words -> BREAK.matcher(words).replaceAll(next -> next.group(1).toUpperCase(Locale.ROOT)));
    }

    private Column<T> column(String column) {
        return columns.stream()
                .filter(each -> each.name().equals(column))
                .findFirst()
                .orElseThrow();
    }

    private static String of(Column<?> unit) {
        return unit.name().replace("unit", "of");
    }

    private List<Object> flat(T row, List<Column<T>> named, Optional<String> conditions) {
        List<Object> cells = new ArrayList<>();
        List<Object> last = new ArrayList<>();
        for (Column<T> column : named) {
            Object cell = column.cell().apply(row);
            if (cell instanceof Figure figure) {
                cells.addAll(List.of(figure.estimate(), figure.lower(), figure.upper()));
            } else if (cell instanceof Unit unit) {
                cells.add(unit.name());
                last.add(unit.of());
            } else {
                cells.add(cell);
            }
        }
        cells.addAll(last);
        conditions.ifPresent(cells::add);
        return cells;
    }
}
