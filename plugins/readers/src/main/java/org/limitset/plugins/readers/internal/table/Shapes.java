package org.limitset.plugins.readers.internal.table;

import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.IntSummaryStatistics;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.limitset.plugins.readers.internal.text.DateParts;
import org.limitset.plugins.readers.internal.text.Node;
import org.limitset.plugins.readers.internal.text.Numerals;

/** Rewrites the other ways in which JSON holds a table, so that each row is an object with a written date. */
final class Shapes {
    private static final Pattern COMPACT = Pattern.compile("(1[89]|20)\\d\\d[01]\\d[0-3]\\d(\\d\\d){0,3}");
    private static final Pattern WHOLE = Pattern.compile("-?\\d{1,13}");

    /** No count of seconds since 1970 that is a date is so large, and nearly every count of milliseconds is. */
    private static final long MILLISECONDS = 10_000_000_000L;

    /** Three years of seconds. A smaller number may count anything. */
    private static final long SECONDS = 100_000_000L;

    private static final int DAY = 86_400;

    private final Map<String, Boolean> dateKeys = new HashMap<>();
    private final Consumer<String> warnings;

    Shapes(Consumer<String> warnings) {
        this.warnings = warnings;
    }

    boolean isDateKey(String name) {
        return dateKeys.computeIfAbsent(
                name, key -> key.equalsIgnoreCase("time") || Heading.of(key).is(Kind.DATE));
    }

    Node rewrite(Node node) {
        if (node.children().isEmpty()) {
            return node;
        }
        List<Node> children = withDates(withKeys(node, transposed(node)));
        return new Node(
                node.name(),
                node.text(),
                node.line(),
                children.stream().map(this::rewrite).toList());
    }

    /** Makes rows of a list of dates and the lists of that length beside it. */
    private List<Node> transposed(Node node) {
        if (node.children().stream()
                        .filter(child -> isDateKey(child.name()))
                        .limit(2)
                        .count()
                < 2) {
            return node.children();
        }
        Map<String, List<Node>> lists = node.children().stream()
                .collect(Collectors.groupingBy(Node::name, LinkedHashMap::new, Collectors.toList()));
        int length = lists.entrySet().stream()
                .filter(list -> isDateKey(list.getKey()))
                .mapToInt(list -> list.getValue().size())
                .max()
                .orElse(0);
        if (length < 2) {
            return node.children();
        }
        List<Node> children = new ArrayList<>();
        lists.values().stream().filter(list -> list.size() != length).forEach(children::addAll);
        for (int i = 0; i < length; i++) {
            int row = i;
            List<Node> cells = lists.values().stream()
                    .filter(list -> list.size() == length)
                    .map(list -> list.get(row))
                    .toList();
            children.add(new Node("rows", "", cells.get(0).line(), cells));
        }
        return children;
    }

    /** Names the cells of rows that are arrays: by a list of columns, by the first row, or as a date and a value. */
    private static List<Node> withKeys(Node node, List<Node> children) {
        List<Node> rows = children.stream().filter(Shapes::isArray).toList();
        if (rows.isEmpty()) {
            return children;
        }
        List<String> listed = Stream.of("columns", "fields", "headers")
                .flatMap(node::all)
                .flatMap(names ->
                        Stream.of((names.text().isEmpty() ? names.textAt("name") : names.text()).split(",", -1)))
                .toList();
        List<String> first = rows.get(0).children().stream().map(Node::text).toList();
        boolean headed = listed.isEmpty() && !Numerals.hasDigit(first.get(0));
        List<String> keys = headed ? first : listed.isEmpty() ? List.of("date", "value") : listed;
        Iterator<Node> index = node.all("index").iterator();
        List<Node> named = new ArrayList<>(
                children.stream().filter(child -> !isArray(child)).toList());
        for (Node row : rows.subList(headed ? 1 : 0, rows.size())) {
            List<Node> cells = new ArrayList<>();
            for (Node cell : row.children()) {
                String key = cells.size() < keys.size() ? keys.get(cells.size()) : "column " + (cells.size() + 1);
                cells.add(new Node(key, cell.text(), cell.line(), List.of()));
            }
            if (index.hasNext() && first.stream().noneMatch(DateParts::isDate)) {
                cells.add(0, new Node("date", index.next().text(), row.line(), List.of()));
            }
            named.add(new Node(row.name(), "", row.line(), cells));
        }
        return named;
    }

    private static boolean isArray(Node node) {
        return !node.children().isEmpty() && node.children().get(0).name().equals(Node.CELL);
    }

    /** Writes out the dates of rows that count seconds or milliseconds since 1970. */
    private List<Node> withDates(List<Node> rows) {
        Predicate<Node> isCount =
                cell -> isDateKey(cell.name()) && WHOLE.matcher(cell.text()).matches();
        List<String> texts = rows.stream()
                .flatMap(row -> row.children().stream())
                .filter(isCount)
                .map(Node::text)
                .toList();
        long largest = texts.stream()
                .mapToLong(text -> Math.abs(Long.parseLong(text)))
                .max()
                .orElse(0);
        if (largest < SECONDS || texts.stream().allMatch(COMPACT.asMatchPredicate())) {
            return rows;
        }
        long perSecond = largest < MILLISECONDS ? 1 : 1000;
        IntSummaryStatistics clock = texts.stream()
                .mapToInt(text -> Math.floorMod(Long.parseLong(text) / perSecond, DAY))
                .summaryStatistics();
        // Summer time moves midnight by an hour.
        boolean east = texts.size() > 1 && clock.getMin() > DAY / 2 && clock.getMax() - clock.getMin() <= DAY / 24;
        if (east) {
            warnings.accept(
                    "its times count from 1970 and fall late in the day in UTC, so each is taken for the local midnight that begins the next day");
        }
        UnaryOperator<Node> written = cell -> new Node(
                cell.name(),
                LocalDateTime.ofEpochSecond(
                                Long.parseLong(cell.text()) / perSecond + (east ? DAY - clock.getMin() : 0),
                                0,
                                ZoneOffset.UTC)
                        .toString(),
                cell.line(),
                List.of());
        return rows.stream()
                .map(row -> new Node(
                        row.name(),
                        row.text(),
                        row.line(),
                        row.children().stream()
                                .map(cell -> isCount.test(cell) ? written.apply(cell) : cell)
                                .toList()))
                .toList();
    }
}
