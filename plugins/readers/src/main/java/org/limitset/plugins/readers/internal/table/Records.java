package org.limitset.plugins.readers.internal.table;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.limitset.api.Flows;
import org.limitset.api.internal.NotFlows;
import org.limitset.plugins.readers.internal.text.DateParts;
import org.limitset.plugins.readers.internal.text.Node;
import org.limitset.plugins.readers.internal.text.Numerals;
import org.limitset.plugins.readers.internal.text.Row;
import org.limitset.plugins.readers.internal.text.Rows;

/**
 * The dated records of a JSON document, as the rows of a table. A record also gets the station, parameter and unit that
 * the objects around it state.
 */
public final class Records implements Rows {
    static final String PAGED = "this is one page of an answer that has more; download the other pages too";

    private static final int MOST_KEYS = 10_001;

    private record Found(Node record, Map<String, String> inherited) {}

    private final Shapes shapes;
    private final Map<String, List<Found>> byPath = new LinkedHashMap<>();
    private final Map<String, Boolean> labelKeys = new HashMap<>();
    private final Map<String, Boolean> yearKeys = new HashMap<>();
    private final List<String> keys;
    private final Iterator<Found> records;
    private boolean started;

    /** Takes the largest set of dated objects that lie at one path. */
    public Records(Node document, Consumer<String> warnings) {
        shapes = new Shapes(warnings);
        search(shapes.rewrite(document), "", Map.of());
        List<Found> found = byPath.values().stream()
                .filter(Records::holdsValues)
                .max(Comparator.comparing(List::size))
                .orElseThrow(() -> NotFlows.error("JSON with no dated values", "download daily flows"));
        keys = found.stream()
                .flatMap(record -> cells(record).keySet().stream())
                .distinct()
                .limit(MOST_KEYS + 1)
                .toList();
        Flows.checkSize(keys.size() - 1, found.size());
        records = found.iterator();
        if (hasNextPage(document, found.size())) {
            warnings.accept(PAGED);
        }
    }

    /** Whether a document is one page of an answer that has more. */
    private static boolean hasNextPage(Node document, int count) {
        return document.textAt("", "meta", "limit").equals(Integer.toString(count))
                || !document.textAt("", "next").isEmpty()
                || document.all("", "links").anyMatch(link -> link.textAt("rel").equals("next"));
    }

    @Override
    public @Nullable Row next() {
        if (!started) {
            started = true;
            return Row.of(1, keys);
        }
        if (!records.hasNext()) {
            return null;
        }
        Found record = records.next();
        Map<String, String> cells = cells(record);
        return Row.of(
                record.record().line(),
                keys.stream().map(key -> cells.getOrDefault(key, "")).toList());
    }

    /** Returns whether a node is a record or holds one. What holds one is none itself, even if it has a date. */
    private boolean search(Node node, String path, Map<String, String> inherited) {
        Map<String, String> known = new LinkedHashMap<>(inherited);
        for (Node child : node.children()) {
            if (!child.text().isEmpty() && labelKeys.computeIfAbsent(child.name(), Records::isLabel)) {
                known.put(child.name(), child.text());
            }
            if (!child.children().isEmpty()
                    && labelKeys.computeIfAbsent(child.name(), Records::isLabel)
                    && node.all(child.name()).limit(2).count() == 1) {
                describe(child, known);
            }
        }
        boolean holds = false;
        for (Node child : node.children()) {
            holds |= !child.children().isEmpty() && search(child, path + "/" + child.name(), known);
        }
        if (holds || !isRecord(node)) {
            return holds;
        }
        byPath.computeIfAbsent(path, key -> new ArrayList<>()).add(new Found(node, inherited));
        return true;
    }

    /** Takes the number, name and unit from an object that describes the station or the parameter. */
    private static void describe(Node object, Map<String, String> known) {
        for (Node field : object.children()) {
            String key = Heading.of(field.name()).is(Kind.UNIT) ? field.name() : object.name() + " " + field.name();
            if (!field.text().isEmpty() && isLabel(key)) {
                known.put(key, field.text());
            }
        }
    }

    /** Other documents have dates too, so a record needs a key for its value, or nothing but numbers beside its date. */
    private static boolean holdsValues(List<Found> records) {
        List<Node> fields = records.get(0).record().children();
        return fields.stream().anyMatch(field -> Heading.of(field.name()).quantity() != Quantity.UNKNOWN)
                || (fields.size() > 1
                        && fields.stream()
                                        .filter(field -> !field.text().isEmpty() && !Numerals.isNumber(field.text()))
                                        .count()
                                == 1);
    }

    private boolean isRecord(Node node) {
        return node.children().stream()
                .anyMatch(child -> (shapes.isDateKey(child.name()) && DateParts.isDate(child.text()))
                        || (child.text().length() == 4
                                && yearKeys.computeIfAbsent(
                                        child.name(), key -> Heading.of(key).is(Kind.YEAR, Kind.WATER_YEAR))));
    }

    private static boolean isLabel(String key) {
        return Heading.of(key)
                .is(
                        Kind.STATION_NUMBER,
                        Kind.STATION_ID,
                        Kind.STATION,
                        Kind.STATION_NAME,
                        Kind.PARAMETER,
                        Kind.STATISTIC,
                        Kind.SERIES,
                        Kind.UNIT);
    }

    /** Linked data gives a reference as an object with an "@id". The items of a list are joined. */
    private static Map<String, String> cells(Found found) {
        Map<String, String> cells = new LinkedHashMap<>(found.inherited());
        Set<String> own = new HashSet<>();
        for (Node child : found.record().children()) {
            String text = child.children().isEmpty() ? child.text() : child.textAt("@id");
            cells.put(child.name(), own.add(child.name()) ? text : cells.get(child.name()) + "," + text);
        }
        return cells;
    }
}
