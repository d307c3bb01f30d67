package org.limitset.plugins.readers.internal.table;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.limitset.api.internal.NotFlows;
import org.limitset.api.internal.Units;
import org.limitset.plugins.readers.internal.text.Numerals;

/** Decides which columns hold flows, once dates, stations and parameters have been taken. The rest are set aside. */
final class FlowColumns {
    private static final Pattern FLOW_SIGN = Pattern.compile("^(q|flow)( |(?=\\d))| (q|flow)$");
    private static final Pattern ANY_SIGN = Pattern.compile("^([qpethwn]|flow)( |(?=\\d))| ([qpethwn]|flow)$");

    private static final int MOST_CODES = 4;

    private final Top top;
    private final Predicate<Column> isText;
    private final boolean isDated;
    private final List<Column> kept;
    private final List<Column> named = new ArrayList<>();
    private final List<Column> texts = new ArrayList<>();

    /**
     * Decides.
     *
     * @param isKnown whether the user has said that a name is a station's, which settles its column in a wide table
     * @param isLong whether another column names the stations
     */
    FlowColumns(
            Top top,
            List<Column> free,
            Predicate<Column> isText,
            Predicate<String> isKnown,
            boolean isDated,
            boolean isLong) {
        this.isDated = isDated;
        this.top = top;
        this.isText = isText;
        Predicate<Column> isSure = column ->
                !isLong && top.header().isPresent() && isKnown.test(column.name()) && !column.isWords(top::isMissing);
        kept = new ArrayList<>(free);
        kept.removeIf(isSure);
        kept.removeIf(column -> isFlag(column) && !column.all(Numerals::isNumber));
        setAside(this::isBookkeeping);
        List<Column> others = setAside(column -> column.quantity() == Quantity.OTHER);
        List<Column> plain = plainFlows(others, isLong);
        if (plain.isEmpty()) {
            keepStations(isLong);
        } else {
            Column flow = best(plain);
            setAside(column -> column.index() != flow.index());
        }
        free.stream().filter(isSure).forEach(kept::add);
        kept.sort(Comparator.comparing(Column::index));
        if (!others.isEmpty() && kept.isEmpty()) {
            throw NotFlows.error(
                    others.stream()
                            .limit(3)
                            .map(Column::heading)
                            .map(other -> Quantity.described(
                                    other.name() + (other.unit().isEmpty() ? "" : " in " + other.unit())))
                            .collect(Collectors.joining(", ")),
                    "download discharge instead");
        }
    }

    List<Column> flows() {
        return kept;
    }

    /** Returns the columns that were set aside and that the user should hear of, in their order. */
    List<Column> setAside() {
        return named.stream()
                .filter(column -> !column.isEmpty() && (!isText.test(column) || texts.contains(column)))
                .sorted(Comparator.comparing(Column::index))
                .toList();
    }

    /** Returns the columns that were set aside only for having no number in the first rows. */
    List<Column> texts() {
        return texts;
    }

    private List<Column> setAside(Predicate<Column> test) {
        List<Column> others = kept.stream().filter(test).toList();
        kept.removeIf(test);
        named.addAll(others);
        return others;
    }

    private static boolean isFlag(Column column) {
        return column.is(Kind.FLAG) && !column.hasFractions();
    }

    private boolean isBookkeeping(Column column) {
        boolean ownEvents = top.header()
                .filter(header -> header.width() > 3
                        && column.index() >= header.width() - 2
                        && header.cells()
                                .subList(header.width() - 2, header.width())
                                .equals(List.of("radius", "threshold")))
                .isPresent();
        return ownEvents
                || isFlag(column)
                || column.is(Kind.COUNTER)
                || (column.is(Kind.YEAR, Kind.MONTH, Kind.DAY, Kind.DAY_OF_YEAR) && !column.hasDecimals())
                || (column.is(Kind.GEOGRAPHY)
                        && column.cells().size() > 1
                        && column.distinct() == 1
                        && column.cells().get(0).length() > 3);
    }

    /** Returns the columns that are plainly the flow, beside which no other is a station. */
    private List<Column> plainFlows(List<Column> others, boolean isLong) {
        List<Column> plain = kept.stream()
                .filter(column -> column.quantity() == Quantity.FLOW || column.quantity() == Quantity.VALUE)
                .toList();
        // A heading may stand over words, or over nothing, and only say what the other columns are.
        List<Column> filled = plain.stream()
                .filter(column -> !isText.test(column)
                        && top.sample().stream()
                                .anyMatch(row -> column.index() < row.cells().size()))
                .toList();
        plain = filled.isEmpty() ? plain : filled;
        List<Column> rivals = kept.stream()
                .filter(column -> column.quantity() == Quantity.NAMED_FLOW || column.quantity() == Quantity.UNKNOWN)
                .filter(column -> !isText.test(column) && !column.name().isEmpty() && !column.isEmpty())
                .toList();
        if (plain.isEmpty() || rivals.isEmpty() || isLong) {
            return plain;
        }
        boolean lettered = others.isEmpty()
                && plain.stream()
                        .allMatch(column -> column.name().length() <= 2
                                && column.heading().unit().isEmpty())
                && rivals.stream().allMatch(column -> column.name().length() <= 2 || Numerals.isNumber(column.name()));
        if (lettered) {
            return List.of();
        }
        if (rivals.size() > 1
                && plain.stream().allMatch(column -> column.heading().words().matches("mean|average|avg"))) {
            setAside(plain::contains);
            return List.of();
        }
        boolean saysFlow = plain.stream().anyMatch(column -> column.quantity() == Quantity.FLOW);
        List<Column> doubtful = rivals.stream()
                .filter(column -> saysFlow
                        ? Units.convertible().contains(column.heading().unit()) || isNumbered(column)
                        : column.quantity().isFlow() || varies(column))
                .toList();
        if (!doubtful.isEmpty()) {
            throw top.error(Column.names(plain) + " could be the one column of flows, or " + Column.names(doubtful)
                    + " could be flows too; list the columns of flows under columns");
        }
        return plain;
    }

    private static boolean varies(Column column) {
        return column.distinct() > (column.hasFractions() ? 1 : MOST_CODES) && !column.counts();
    }

    /** Whether a heading is "flow" and a number, as programs make of a heading that is repeated. */
    private static boolean isNumbered(Column column) {
        return Heading.of(column.heading().words().replaceFirst(" ?\\d+$", "")).quantity() == Quantity.FLOW;
    }

    /** Of one flow in several units, a volume per time is used. */
    private Column best(List<Column> plain) {
        int highest = plain.stream().mapToInt(FlowColumns::rank).max().orElseThrow();
        List<Column> best =
                plain.stream().filter(column -> rank(column) == highest).toList();
        long units =
                best.stream().map(column -> column.heading().unit()).distinct().count();
        if (units < best.size()) {
            throw top.error("the flow could be any of " + Column.names(best)
                    + "; name one under columns or, if they are stations, give each its own heading");
        }
        return best.get(0);
    }

    private static int rank(Column column) {
        String said = column.heading().words() + " " + column.heading().unit();
        if (column.quantity() == Quantity.VALUE) {
            return said.contains("mean") || said.contains("mittel") ? 1 : 0;
        }
        return Units.convertible().contains(column.heading().unit()) ? 4 : said.matches(".*(spec|mm).*") ? 2 : 3;
    }

    /** With no plain flow, every column of numbers is a station unless something speaks against it. */
    private void keepStations(boolean isLong) {
        // In a single row, or among undated ones, a word is as likely a mistyped flow.
        boolean wordsAreLabels =
                isLong || top.header().isEmpty() || (isDated && top.sample().size() > 1);
        if (wordsAreLabels && !kept.stream().allMatch(column -> column.isWords(top::isMissing))) {
            List<Column> words = setAside(column -> column.isWords(top::isMissing));
            texts.addAll(words.stream()
                    .filter(column -> !isLong && !column.name().isEmpty())
                    .toList());
        }
        if (has(Quantity.NAMED_FLOW) || has(Quantity.UNKNOWN)) {
            setAside(column -> column.quantity() == Quantity.VARIANT);
        }
        if (has(Quantity.NAMED_FLOW) && (isLong || !has(Quantity.UNKNOWN))) {
            setAside(column -> !column.quantity().isFlow());
        }
        // W_Passau beside Q_Passau, or H1 beside Q1.
        Set<String> marked =
                kept.stream().flatMap(column -> without(FLOW_SIGN, column)).collect(Collectors.toSet());
        if (kept.stream().allMatch(column -> without(ANY_SIGN, column).anyMatch(marked::contains))) {
            setAside(column -> without(FLOW_SIGN, column).findAny().isEmpty());
        }
        Set<String> places = kept.stream()
                .map(column -> column.heading().words().replaceFirst(" (mean|avg|obs)$", ""))
                .collect(Collectors.toSet());
        setAside(column ->
                Quantity.variantOf(column.heading()).filter(places::contains).isPresent());
    }

    private boolean has(Quantity quantity) {
        return kept.stream().anyMatch(column -> column.quantity() == quantity);
    }

    /** Returns what is left of a heading that begins or ends with a sign of its quantity. */
    private static Stream<String> without(Pattern sign, Column column) {
        String words = column.heading().words();
        String rest = sign.matcher(words).replaceFirst("");
        return rest.equals(words) ? Stream.of() : Stream.of(rest);
    }
}
