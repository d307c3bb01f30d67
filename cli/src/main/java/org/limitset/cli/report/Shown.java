package org.limitset.cli.report;

import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import org.limitset.io.internal.results.Section;
import org.limitset.io.internal.results.Sheet;
import org.limitset.io.internal.results.Type;
import org.limitset.io.internal.results.Unit;
import org.limitset.io.internal.results.Words;

/**
 * One part of a result as the report shows it, with stations by name and the doubts about it.
 *
 * @param section what its question said
 * @param label gives a station's name
 * @param table its table
 * @param unit what all the flows in that are, if they agree
 * @param doubts the warnings that touch it
 */
public record Shown(
        Section section, UnaryOperator<String> label, TextTable table, String unit, List<Caveats.Caveat> doubts) {

    /** Takes the stations that a section which names none is about together: all, or none if each row stands alone. */
    static Shown of(Section section, List<String> network, UnaryOperator<String> label, Caveats caveats) {
        Sheet<?> sheet = section.stations().isEmpty() ? marked(section.sheet(), caveats) : section.sheet();
        List<Unit> units = units(sheet);
        return new Shown(
                section,
                label,
                units.size() == 1 ? TextTable.of(withoutUnits(sheet), label) : TextTable.of(sheet, label),
                units.size() == 1 ? words(units.get(0)) : "",
                section.detail()
                        ? List.of()
                        : section.stations().isEmpty()
                                ? caveats.ofNetwork(network, section.warnings())
                                : caveats.touching(section.stations(), section.warnings()));
    }

    private static <T> List<Unit> units(Sheet<T> sheet) {
        return sheet.columns().stream()
                .filter(column ->
                        column.type() == Type.UNIT && !column.heading().isEmpty())
                .flatMap(column ->
                        sheet.rows().stream().map(row -> (Unit) column.cell().apply(row)))
                .distinct()
                .toList();
    }

    private static <T> Sheet<T> withoutUnits(Sheet<T> sheet) {
        return new Sheet<>(
                sheet.name(),
                sheet.rows(),
                sheet.columns().stream()
                        .filter(column -> column.type() != Type.UNIT)
                        .toList());
    }

    private static String words(Unit unit) {
        String kind = new Unit("", unit.of()).text();
        return (kind.isEmpty() ? "Flows" : Words.capitalised(kind) + " flows")
                + (unit.name().isEmpty() ? ", in the data’s own unit" : ", in " + unit.name());
    }

    /** Adds a column for the warnings about each row's station. */
    private static <T> Sheet<T> marked(Sheet<T> sheet, Caveats caveats) {
        Optional<Sheet.Column<T>> stations = sheet.columns().stream()
                .filter(column ->
                        column.type() == Type.STATION && !column.heading().isEmpty())
                .findFirst();
        return stations.map(column -> sheet.with(
                        "",
                        "See warning",
                        Type.COUNT,
                        row -> column.cell().apply(row) instanceof String station
                                ? caveats.at(station).stream()
                                        .map(caveat -> Integer.toString(caveat.number()))
                                        .collect(Collectors.joining(", "))
                                : ""))
                .orElse(sheet);
    }
}
