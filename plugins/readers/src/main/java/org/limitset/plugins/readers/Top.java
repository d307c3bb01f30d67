package org.limitset.plugins.readers;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.limitset.api.InputException;
import org.limitset.api.Options;
import org.limitset.plugins.readers.Heading.Kind;

/** The first rows of a table, sorted into titles, the header, and the data from which its layout is learnt. */
final class Top {
    private static final int ROWS = 1100;
    private static final int SAMPLE = 40;

    private final List<Row> rows = new ArrayList<>();
    private final List<Row> comments = new ArrayList<>();
    private final Predicate<String> isMissing;
    private @Nullable Row lastComment;
    private final int dateColumn;
    private final @Nullable Row header;
    private int start;

    Top(Rows source, Options options, Predicate<String> isMissing) {
        this.isMissing = isMissing;
        int headerLine = options.get(Keys.HEADER_LINE);

        int withFlows = 0;
        while (rows.size() < ROWS && withFlows < SAMPLE) {
            Row row = source.next();
            if (row == null) {
                break;
            }
            if (row.comment() && row.line() != headerLine) {
                lastComment = withFlows == 0 ? row : lastComment;
                if (!rows.isEmpty() && comments.size() < ROWS) {
                    comments.add(row);
                }
            } else if (row.line() >= headerLine) {
                rows.add(row);
                withFlows += hasNumber(row) && (isNumeric(row) || firstDate(row) >= 0) ? 1 : 0;
            }
        }
        dateColumn = commonDateColumn(withFlows);
        start = headerLine > 0 ? 1 : firstData();
        if (headerLine > 0 && (rows.isEmpty() || rows.get(0).line() != headerLine)) {
            throw new InputException("line " + headerLine + ": there are no headings here; correct header-line");
        }
        header = headerLine > 0 ? rows.get(0) : findHeader();
    }

    /** Returns the column in which most rows have a date, or -1. */
    int dateColumn() {
        return dateColumn;
    }

    Optional<Row> header() {
        return Optional.ofNullable(header);
    }

    /** Returns the rows read so far that follow the header. */
    List<Row> body() {
        return rows.subList(start, rows.size());
    }

    /** Returns the comments read so far that follow the header. */
    List<Row> comments() {
        return comments.stream()
                .filter(row -> header == null || row.line() > header.line())
                .toList();
    }

    /** Returns those of them that are plainly data. */
    List<Row> sample() {
        List<Row> plain = body().stream()
                .filter(dateColumn < 0 ? Top::hasNumber : this::isDated)
                .toList();
        return plain.isEmpty() ? body() : plain;
    }

    static boolean hasNumber(Row row) {
        return row.cells().stream().anyMatch(Numbers::isNumber);
    }

    static boolean hasDigit(String text) {
        return text.chars().anyMatch(Character::isDigit);
    }

    private static int firstDate(Row row) {
        return IntStream.range(0, row.cells().size())
                .filter(column -> !Numbers.isNumber(row.cell(column)) && DateParts.isDate(row.cell(column)))
                .findFirst()
                .orElse(-1);
    }

    private boolean isDated(Row row) {
        return DateParts.isDate(row.cell(dateColumn));
    }

    /** Whether a row holds only flows, but for its first cell, which may be the row's name. */
    private boolean isNumeric(Row row) {
        return row.cells().stream()
                .skip(row.width() > 1 ? 1 : 0)
                .allMatch(cell -> isMissing.test(cell) || Numbers.isNumber(cell));
    }

    private int commonDateColumn(int withFlows) {
        Map<Integer, Long> counts = rows.stream()
                .map(Top::firstDate)
                .filter(column -> column >= 0)
                .collect(Collectors.groupingBy(column -> column, TreeMap::new, Collectors.counting()));
        return counts.entrySet().stream()
                .filter(count -> 2 * count.getValue() >= withFlows)
                .max(Map.Entry.comparingByValue())
                .map(Map.Entry::getKey)
                .orElse(-1);
    }

    private int firstData() {
        int cells = rows.isEmpty() ? 0 : usualWidth(rows);
        List<Predicate<Row>> signs = dateColumn >= 0
                ? List.of(row -> isDated(row) && hasNumber(row), this::isDated)
                : List.of(
                        row -> hasNumber(row) && isNumeric(row) && row.width() >= cells && !namesDates(row),
                        row -> hasNumber(row) && !namesDates(row));
        return signs.stream()
                .flatMapToInt(sign -> IntStream.range(0, rows.size()).filter(i -> sign.test(rows.get(i))))
                .findFirst()
                .orElse(rows.size());
    }

    private static int usualWidth(List<Row> rows) {
        return rows.stream().mapToInt(Row::width).sorted().toArray()[rows.size() / 2];
    }

    /** Takes the nearest row above the data that names the dates; or else that is all text; or else that is wide enough. */
    private @Nullable Row findHeader() {
        if (start == rows.size()) {
            return null;
        }
        int width = usualWidth(body());
        Predicate<Row> wide = row -> ((row.width() >= width - 1 && row.filled() >= Math.min(2, width))
                        || (row.width() == width && row.cell(0).isEmpty()))
                && firstDate(row) < 0
                && !isBadDate(row.cell(dateColumn))
                && !isUnits(row)
                && !isFiller(row);
        Predicate<Row> dated = row -> namesDates(row) && row.filled() > 1 && firstDate(row) < 0;
        List<Predicate<Row>> signs = List.of(
                dated.and(row -> !isUnits(row)),
                dated,
                wide.and(row -> row.width() >= width && !hasNumber(row) && dateColumn < 0),
                wide.and(row -> dateColumn >= 0 || !hasNumber(row) || areIdentifiers(row)));
        for (Predicate<Row> sign : signs) {
            for (int i = start - 1; i >= 0; i--) {
                if (sign.test(rows.get(i))) {
                    start = i + 1;
                    return rows.get(i);
                }
            }
        }
        if (lastComment != null
                && lastComment.width() == width
                && (namesDates(lastComment) || (dateColumn < 0 && !areIdentifiers(rows.get(start))))) {
            start = (int) rows.stream()
                    .filter(row ->
                            row.line() < Objects.requireNonNull(lastComment).line())
                    .count();
            return lastComment;
        }
        if (dateColumn < 0 && areIdentifiers(rows.get(start))) {
            return rows.get(start++);
        }
        while (start > 0
                && (hasDigit(rows.get(start - 1).cell(Math.max(0, dateColumn)))
                        && rows.get(start - 1).cells().size() >= width
                        && rows.get(start - 1).filled() > 1)) {
            start--;
        }
        return null;
    }

    /** Whether a text is mostly digits, as a mistyped date is and a heading is not. */
    private static boolean isBadDate(String text) {
        return 2 * text.chars().filter(Character::isDigit).count() > text.length();
    }

    /** Whether a row is only gaps or dashes. */
    private boolean isFiller(Row row) {
        return row.cells().stream().allMatch(cell -> isMissing.test(cell) || cell.matches("[-=_:+ ]*"));
    }

    private boolean namesDates(Row row) {
        return IntStream.range(0, Math.min(row.width(), SAMPLE))
                .mapToObj(column -> Heading.of(row.cell(column)))
                .anyMatch(heading -> heading.is(Kind.DATE));
    }

    /** Whether a row holds units, as a second line of the header may. Its first cells may label it or the dates. */
    static boolean isUnits(Row row) {
        long units = row.cells().stream()
                .filter(cell -> Units.find(cell).isPresent())
                .count();
        return !hasNumber(row)
                && row.cells().stream()
                        .anyMatch(cell -> cell.length() > 2 && Units.find(cell).isPresent())
                && 2 * units >= row.filled() - 1;
    }

    /** Whether a row of whole numbers names stations: after a label, counting up, or unlike the flows beneath it. */
    private boolean areIdentifiers(Row row) {
        boolean labelled = !Numbers.isNumber(row.cell(0));
        List<String> names = row.cells().subList(labelled ? 1 : 0, row.width());
        if (!names.stream().allMatch(Numbers::isWhole) || Set.copyOf(names).size() < names.size()) {
            return false;
        }
        boolean counting = names.size() > 1
                && IntStream.of(0, 1)
                        .anyMatch(first -> IntStream.range(0, names.size())
                                .allMatch(i -> names.get(i).equals(Integer.toString(first + i))));
        int shortest = names.stream().mapToInt(String::length).min().orElse(0);
        boolean unlikeFlows = rows.stream()
                .filter(other -> other.line() > row.line())
                .flatMap(other -> other.cells().stream().skip(labelled ? 1 : 0))
                .noneMatch(cell -> Numbers.isWhole(cell) && cell.length() >= shortest);
        return (labelled && !hasDigit(row.cell(0))) || counting || (shortest >= 4 && unlikeFlows);
    }
}
