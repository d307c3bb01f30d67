package org.limitset.plugins.readers.internal.table;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.limitset.api.internal.Units;
import org.limitset.plugins.readers.internal.text.Row;

/** What the lines above a table say of its station, unit, missing code and quantity. */
final class Preamble {
    private static final Pattern KEY_VALUE = Pattern.compile("([^:=]{1,60}?) ?[:=] ?(.*)");
    private static final Pattern MISSING_KEY = Words.pattern("""
            (.* )?(missing|no ?data|gaps?|fill ?value|na( values?)?|null|invalid|fehl(end|wert)\\w*|lücken?\\w*
            |ausfall\\w*|manquantes?|lacunes?|faltantes?|mancant[ei]|sin datos?|ontbrekende?|saknas|mangler)( .*)?""");

    /** A count of missing values must not pass for their code, which would delete real flows. */
    private static final Pattern MISSING_CODE =
            Pattern.compile("(?<![\\w.,-])(-\\d+([.,]\\d+)?|9{4,}([.,]\\d+)?|999[.,]9+)(?![\\w-])");

    private static final Pattern FLOW_UNIT = Pattern.compile(
            "(?i)(?<![\\w/])(?<!\\d )((m|ft)\\^?[3³] ?/ ?s(ec)?|l/s|m[lm]/d(ay)?|cfs|cumecs?)(?![\\w/])");
    private static final List<Kind> STATION_KEYS =
            List.of(Kind.STATION_NUMBER, Kind.STATION_ID, Kind.STATION, Kind.STATION_NAME);

    private record Fact(Heading key, String value) {}

    private final List<Fact> facts = new ArrayList<>();
    private final List<String> titles = new ArrayList<>();
    private final Dialect dialect;

    /** Reads lines of the forms {@code key: value} and {@code key,value}, and a row of keys above one of values. */
    Preamble(List<Row> lines, Map<String, String> known, Dialect dialect) {
        this.dialect = dialect;
        known.forEach(this::add);
        for (int i = 0; i < lines.size(); i++) {
            Row row = lines.get(i);
            if (i + 1 < lines.size() && areKeys(row)) {
                Row values = lines.get(++i);
                IntStream.range(0, row.width()).forEach(j -> add(row.cell(j), values.cell(j)));
            } else {
                read(row.cells().stream()
                        .filter(cell -> !cell.isEmpty() && cell.length() <= Words.LONGEST)
                        .toList());
            }
        }
    }

    /** Whether a row is a line of the form {@code key: value}. A station's name before a date and a flow is no key. */
    static boolean isFact(Row row) {
        boolean hasKey = row.cell(0).endsWith(":")
                || row.cell(0).contains(": ")
                || row.cell(1).equals("=");
        return hasKey && !(row.hasNumber() && row.firstDate() > 0);
    }

    /** Returns the station's number, or else its name. */
    Optional<String> station() {
        return STATION_KEYS.stream()
                .flatMap(kind -> values(kind).map(value -> isNumber(kind) ? firstWord(value) : value))
                .findFirst()
                .map(Heading::name);
    }

    /** Returns the station that a later line names, if it does so in the way that these lines do. */
    Optional<String> stationLike(Row line) {
        Preamble later = new Preamble(List.of(line), Map.of(), dialect);
        return later.stationKey().equals(stationKey()) ? later.station() : Optional.empty();
    }

    private Optional<Kind> stationKey() {
        return STATION_KEYS.stream()
                .filter(kind -> values(kind).findAny().isPresent())
                .findFirst();
    }

    /** Returns the unit that a key states, or else the one unit of flow that the titles have, or an empty text. */
    String unit() {
        List<String> inTitles = Stream.concat(titles.stream(), values(Kind.PARAMETER))
                .filter(Quantity::mentionsFlow)
                .flatMap(title -> FLOW_UNIT.matcher(title).results())
                .map(match -> Units.spell(match.group()))
                .distinct()
                .toList();
        List<String> stated = values(Kind.UNIT)
                .map(value -> Units.find(value)
                        .orElseGet(() -> Heading.of("x " + value).unit()))
                .filter(unit -> !unit.isEmpty() && !Quantity.isOtherUnit(unit))
                .distinct()
                .toList();
        List<String> units = stated.isEmpty() ? inTitles : stated;
        return units.size() == 1 ? units.get(0) : "";
    }

    List<String> missingCodes() {
        Stream<String> words = facts.stream()
                .filter(fact -> MISSING_KEY.matcher(fact.key().words()).matches())
                .map(Fact::value)
                .filter(value -> value.matches("[^\\d\\s]{1,8}"));
        Stream<String> numbers = titles.stream()
                .filter(title -> MISSING_KEY.matcher(Words.of(title)).matches())
                .flatMap(title -> MISSING_CODE.matcher(title).results().limit(1))
                .map(match -> match.group());
        return Stream.concat(words, numbers).toList();
    }

    /** Returns the words that show the table to be of something other than flow, if any do and none says flow. */
    Optional<String> otherQuantity() {
        if (values(Kind.PARAMETER)
                        .anyMatch(value -> dialect.meaningOf(value).quantity().isFlow())
                || Units.convertible().contains(unit())) {
            return Optional.empty();
        }
        Stream<String> parameters = values(Kind.PARAMETER)
                .map(value -> dialect.meaningOf(value).name())
                .filter(Quantity::isOther);
        Stream<String> named =
                titles.stream().filter(title -> !title.matches(".*[:=].*")).filter(Quantity::isTitleOfOther);
        boolean saysFlow = titles.stream().anyMatch(Quantity::mentionsFlow);
        return Stream.of(
                        parameters,
                        values(Kind.UNIT).filter(Quantity::isOtherUnit),
                        saysFlow ? Stream.<String>of() : named)
                .flatMap(signs -> signs)
                .findFirst();
    }

    /** Returns the lines and values that may say which statistic of the flow the table holds. */
    Stream<String> statistics() {
        return Stream.of(
                        values(Kind.STATISTIC),
                        values(Kind.PARAMETER),
                        titles.stream()
                                .filter(title -> title.contains(" ")
                                        && Heading.of(title).quantity() == Quantity.VARIANT
                                        && !title.matches(".*[:=\\d].*")))
                .flatMap(texts -> texts);
    }

    /** Whether a later line repeats one of these, but for its years, dates and page numbers. */
    boolean repeats(Row line) {
        String text = masked(String.join(" ", line.cells()));
        return text.isEmpty() || titles.stream().map(Preamble::masked).anyMatch(text::equals);
    }

    /** Whether a later line says that what follows it is another quantity, or in another unit. */
    boolean isContradictedBy(Row line) {
        Preamble later = new Preamble(List.of(line), Map.of(), dialect);
        return !repeats(line)
                && (later.otherQuantity().isPresent()
                        || (!unit().isEmpty()
                                && !later.unit().isEmpty()
                                && !later.unit().equals(unit())));
    }

    boolean isEmpty() {
        return titles.isEmpty();
    }

    private static String masked(String title) {
        return Words.of(title.replaceAll(
                "(?i)\\d+([-./:]\\d+)+|\\b(1[89]|20)\\d\\d\\b|\\b(page|seite) \\d+|\\bcontinued\\b", ""));
    }

    private void read(List<String> cells) {
        String line = String.join(" ", cells);
        if (cells.isEmpty() || line.length() > Words.LONGEST) {
            return;
        }
        if (cells.size() > 1
                && cells.stream().filter(cell -> cell.contains(": ")).count() > 1) {
            cells.forEach(cell -> read(List.of(cell)));
            return;
        }
        titles.add(line);
        Matcher parts = KEY_VALUE.matcher(line);
        if (parts.matches()) {
            add(parts.group(1), parts.group(2));
        } else {
            // A comment need not have the table's delimiter.
            List<String> pair = cells.size() == 1 ? List.of(line.split("[,;\t]", -1)) : cells;
            if (pair.size() == 2) {
                add(pair.get(0), pair.get(1));
            }
        }
    }

    private void add(String key, String value) {
        if (value.chars().anyMatch(c -> c > ' ') && value.length() <= Words.LONGEST) {
            facts.add(new Fact(Heading.of(key), Row.trim(value.replace("\"", ""))));
        }
    }

    /** "Stations" and "Location" head lists and coordinates. */
    private Stream<String> values(Kind kind) {
        return facts.stream()
                .filter(fact -> fact.key().is(kind) && !fact.value().isEmpty())
                .filter(fact -> kind != Kind.STATION || !fact.key().words().matches(".*s|location"))
                .map(Fact::value);
    }

    private static boolean isNumber(Kind kind) {
        return kind == Kind.STATION_NUMBER || kind == Kind.STATION_ID;
    }

    /** What follows a number on its line is the station's name, or another key. */
    private static String firstWord(String value) {
        return value.replaceFirst("^(\\S*\\d[^\\s,;]*)[,;]? \\D.*", "$1");
    }

    private static boolean areKeys(Row row) {
        return !isFact(row)
                && row.cells().stream()
                                .limit(20)
                                .map(Heading::of)
                                .filter(key -> key.namesStation() || key.is(Kind.UNIT, Kind.PARAMETER, Kind.GEOGRAPHY))
                                .count()
                        > 1;
    }
}
