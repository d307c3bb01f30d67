package org.limitset.plugins.readers.internal.table;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.limitset.api.Options;
import org.limitset.api.internal.NotFlows;
import org.limitset.api.internal.Units;
import org.limitset.plugins.readers.internal.series.Series;
import org.limitset.plugins.readers.internal.text.Keys;
import org.limitset.plugins.readers.internal.text.Row;

/** Picks the rows of flows in a long table that also has stage or weather, by its columns of parameters and units. */
final class Parameters {
    private static final int SHOWN = 10;

    /** What one cell says of its row. */
    private record Verdict(boolean keep, Quantity quantity, String unit) {}

    /** A column that says what each row holds, and its verdict on each text met so far. */
    private record Selector(int index, Role role, boolean namesFlow, Map<String, Verdict> verdicts) {}

    private enum Role {
        PARAMETER,
        STATISTIC,
        UNIT,
        /** Its cells name stations, as under "variable", unless they plainly name a quantity. */
        LABEL
    }

    private final List<Selector> selectors = new ArrayList<>();
    private final Dialect dialect;
    private final List<String> chosen;
    private final Map<Series, String> parameterByStation = new HashMap<>();
    private final Set<String> leftOut = new LinkedHashSet<>();
    private final Set<String> unknown = new LinkedHashSet<>();

    private int series = -1;
    private final boolean choosesSeries;
    private boolean keptAny;
    private boolean leftOutDoubtful;

    Parameters(Options options, Dialect dialect) {
        this.dialect = dialect;
        chosen = options.get(Keys.PARAMETER);
        choosesSeries = chosen.stream()
                .allMatch(text -> dialect.meaningOf(text).name().equals(text)
                        && !Heading.of(text).quantity().isFlow());
    }

    /** Finds the columns of parameters, statistics and units, and removes them from those that are free. */
    void take(List<Column> free, Predicate<Column> isText, boolean hasStations) {
        for (Column column : List.copyOf(free)) {
            if (column.is(Kind.SERIES)) {
                free.remove(column);
                series = column.index();
                continue;
            }
            Optional<Role> role = roleOf(column, isText.test(column), hasStations);
            if (role.isPresent()) {
                free.remove(column);
                boolean namesFlow = quantities(column).stream()
                        .anyMatch(quantity ->
                                quantity.isFlow() || (quantity == Quantity.VALUE && role.get() == Role.STATISTIC));
                selectors.add(new Selector(column.index(), role.get(), namesFlow, new HashMap<>()));
            }
        }
    }

    /** Watches a column of stations whose heading does not say that it is one. */
    void watch(Column labels) {
        selectors.add(new Selector(labels.index(), Role.LABEL, false, new HashMap<>()));
    }

    boolean hasColumns() {
        return !selectors.isEmpty();
    }

    /** Whether the rows say what they hold, so that the titles need not. */
    boolean picksRows() {
        return selectors.stream().anyMatch(selector -> selector.role() == Role.PARAMETER);
    }

    /** Whether a row holds a flow. */
    boolean keeps(Row row) {
        boolean listed = false;
        boolean listable = false;
        for (Selector selector : selectors) {
            String cell = row.cell(selector.index());
            Verdict verdict = verdict(selector, cell);
            if (!verdict.keep()) {
                return leaveOut(cell, verdict.quantity());
            }
            if (selector.role() == Role.LABEL
                    && verdict.quantity() == Quantity.FLOW
                    && selector.verdicts().size() > 1
                    && cell.length() > 1) {
                throw row.error(Row.quoted(cell) + " is a quantity, so its column does not name stations; set"
                        + " parameter to it");
            }
            listed |= !chosen.isEmpty()
                    && (isChosen(cell)
                            || (series >= 0
                                    && choosesSeries
                                    && verdict.quantity().isFlow()));
            listable |= selector.role() == Role.PARAMETER;
        }
        if (listable && !listed && !chosen.isEmpty()) {
            return leaveOut(parameter(row), Quantity.UNKNOWN);
        }
        keptAny = true;
        return true;
    }

    /** Returns what tells a row's series from others of its station, or an empty text. */
    String series(Row row) {
        return row.cell(series);
    }

    /** Notes the unit of a row that is kept, and makes sure that its station has only one series. */
    void check(Row row, Series station) {

        for (Selector selector : selectors) {
            station.stateUnit(verdict(selector, row.cell(selector.index())).unit(), row);
        }
        String parameter = parameter(row);
        String earlier = parameter.isEmpty() ? null : parameterByStation.putIfAbsent(station, parameter);
        if (earlier != null && !earlier.equals(parameter)) {
            throw row.error("station " + Row.quoted(station.name()) + " has rows of both '" + earlier + "' and '"
                    + parameter + "'; set parameter to the one that is the daily flow or, if they are different"
                    + " stations, set station-column to their column");
        }
    }

    /**
     * Reports what was left out or taken on trust.
     *
     * @param evident whether a heading or a unit shows that the values are flows
     */
    void finish(Consumer<String> warnings, boolean evident, boolean peaks) {
        if (!keptAny && !leftOut.isEmpty()) {
            throw NotFlows.error(
                    "only rows of " + listed(leftOut),
                    "download daily mean discharge"
                            + (leftOutDoubtful ? ", or set parameter if one of these is flow" : ""));
        }
        if (!leftOut.isEmpty()) {
            warnings.accept("rows of " + listed(leftOut) + " are not " + (peaks ? "peak" : "daily")
                    + " flows, and are left out");
        }
        if (!unknown.isEmpty() && !evident) {
            warnings.accept("rows of the parameter " + listed(unknown) + " are taken to be flows");
        }
    }

    private Optional<Role> roleOf(Column column, boolean isText, boolean hasStations) {
        if (column.is(Kind.UNIT) && isText) {
            return Optional.of(Role.UNIT);
        }
        if (column.hasFractions() || (!isText && !column.is(Kind.PARAMETER, Kind.STATISTIC))) {
            return Optional.empty();
        }
        Set<Quantity> said = quantities(column);
        if (column.is(Kind.STATISTIC)) {
            return isText || column.distinct() <= 3 ? Optional.of(Role.STATISTIC) : Optional.empty();
        }
        boolean plain = !said.contains(Quantity.UNKNOWN) && !said.contains(Quantity.NAMED_FLOW);
        boolean namesOther = plain && said.contains(Quantity.OTHER);
        boolean found;
        if (column.is(Kind.PARAMETER)) {
            boolean mayNameStations = column.heading().words().matches("var.*|series.*") && !hasStations;
            found = !mayNameStations || !chosen.isEmpty() || said.contains(Quantity.FLOW) || namesOther;
        } else {
            // A lone Q under "flag" is for questionable.
            boolean namesFlow = plain
                    && said.contains(Quantity.FLOW)
                    && !column.heading().words().matches(".*(flag|qual).*");
            found = (namesFlow || (namesOther && !column.is(Kind.FLAG)))
                    && !column.cells().contains("")
                    && !column.heading().namesStation();
        }
        return found ? Optional.of(Role.PARAMETER) : Optional.empty();
    }

    private Set<Quantity> quantities(Column column) {
        return column.cells().stream()
                .distinct()
                .filter(cell -> !cell.isEmpty())
                .map(dialect::quantityOf)
                .collect(Collectors.toSet());
    }

    private Verdict verdict(Selector selector, String cell) {
        Verdict verdict = selector.verdicts().get(cell);
        if (verdict == null) {
            verdict = judge(selector, cell);
            selector.verdicts().put(cell, verdict);
        }
        return verdict;
    }

    private Verdict judge(Selector selector, String cell) {
        Role role = selector.role();
        if (role == Role.UNIT) {
            boolean other = Quantity.isOtherUnit(cell);
            return new Verdict(!other, other ? Quantity.OTHER : Quantity.UNKNOWN, Units.spell(cell));
        }
        Heading meaning = dialect.meaningOf(cell);
        Quantity quantity = role == Role.LABEL ? meaning.quantity() : dialect.quantityOf(cell);
        if (role == Role.STATISTIC
                && quantity != Quantity.OTHER
                && Quantity.extreme(meaning.words()).isPresent()) {
            quantity = Quantity.VARIANT;
        }
        boolean keep = switch (quantity) {
            case FLOW, NAMED_FLOW, VALUE -> true;
            case OTHER -> false;
            case VARIANT -> role == Role.LABEL;
            case LETTER -> role != Role.PARAMETER;
            case UNKNOWN -> role == Role.LABEL || !selector.namesFlow() || cell.isEmpty();
        };
        if (keep && role == Role.PARAMETER && quantity == Quantity.UNKNOWN && !cell.isEmpty() && chosen.isEmpty()) {
            unknown.add(cell);
        }
        return new Verdict(keep || isChosen(cell), quantity, meaning.unit());
    }

    boolean isChosen(String cell) {
        return chosen.stream().anyMatch(cell::equalsIgnoreCase);
    }

    String parameter(Row row) {
        for (Selector selector : selectors) {
            if (selector.role() == Role.PARAMETER) {
                return row.cell(selector.index());
            }
        }
        return "";
    }

    private boolean leaveOut(String cell, Quantity quantity) {
        leftOutDoubtful |= quantity != Quantity.OTHER;
        if (leftOut.size() < SHOWN) {
            leftOut.add(cell);
        }
        return false;
    }

    private String listed(Set<String> cells) {
        return cells.stream()
                .limit(SHOWN)
                .map(cell -> {
                    String meaning = dialect.meaningOf(cell).name();
                    return Row.quoted(cell) + (meaning.equals(Heading.of(cell).name()) ? "" : " (" + meaning + ")");
                })
                .collect(Collectors.joining(", "));
    }
}
