package org.limitset.plugins.readers.internal.table;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.limitset.api.InputException;
import org.limitset.plugins.readers.internal.text.DateParts;
import org.limitset.plugins.readers.internal.text.Numerals;
import org.limitset.plugins.readers.internal.text.Row;
import org.limitset.plugins.readers.internal.text.Rows;

/** The first rows of a table, sorted into titles, the header, and the data from which its layout is learnt; then the rest. */
final class Top implements Rows {
    private static final int ROWS = 1100;
    private static final int SAMPLE = 40;

    private final List<Row> rows = new ArrayList<>();
    private final List<Row> comments = new ArrayList<>();

    private final List<Row> above = new ArrayList<>();
    private final Predicate<String> isMissing;
    private final int dateColumn;
    private final HeaderSearch.Found found;
    private final List<Row> sample;
    private final Rows source;
    private final Alignment alignment;
    private boolean checkedBlanks;

    /** Reads the first rows. The header is on the given line, or is searched for if that is 0. */
    Top(Rows source, int headerLine, Predicate<String> isMissing) {
        this.isMissing = isMissing;
        this.source = source;
        int withFlows = 0;
        while (rows.size() < ROWS && withFlows < SAMPLE) {
            Row row = source.next();
            if (row == null) {
                break;
            }
            if (row.line() < headerLine || (row.comment() && row.line() != headerLine)) {
                if (withFlows == 0) {
                    above.subList(Math.min(above.size(), ROWS), above.size()).clear();
                    above.add(row);
                }
                if (!rows.isEmpty() && comments.size() < ROWS) {
                    comments.add(row);
                }
            } else {
                rows.add(row);
                withFlows += isData(row) ? 1 : 0;
            }
        }
        refuseDatesAcross();
        dateColumn = commonDateColumn(withFlows);

        if (headerLine > 0
                && (rows.isEmpty()
                        || rows.get(0).line() != headerLine
                        || (rows.get(0).firstDate() >= 0 && rows.get(0).hasNumber()))) {
            throw new InputException("line " + headerLine + ": there are no headings here; correct header-line");
        }
        found = headerLine > 0
                ? new HeaderSearch.Found(Optional.of(rows.get(0)), 1)
                : new HeaderSearch(rows, dateColumn, isMissing).find(above);
        Predicate<Row> isPlain = dateColumn < 0 ? Row::hasNumber : this::isDated;
        alignment = new Alignment(body().stream().filter(isPlain).toList(), header());
        body().replaceAll(alignment::apply);
        List<Row> plain = body().stream().filter(isPlain).toList();
        sample = plain.isEmpty() ? body() : plain;
    }

    /** Returns the next row after those of {@link #body}. */
    @Override
    public @Nullable Row next() {
        Row row = source.next();
        if (row == null || row.spaced().isEmpty()) {
            return row;
        }
        if (!checkedBlanks && alignment.isOutgrownBy(row) && !row.comment() && row.hasNumber() && isDated(row)) {
            checkedBlanks = true;
            if (!new Alignment(List.of(row), Optional.empty()).keeps(sample.get(0))) {
                throw Alignment.unplaced(sample.get(0));
            }
        }
        return alignment.apply(row);
    }

    /** Returns the column in which most rows have a date, or -1. */
    int dateColumn() {
        return dateColumn;
    }

    Optional<Row> header() {
        return found.header();
    }

    /** Returns the rows read so far that follow the header. */
    List<Row> body() {
        return rows.subList(found.start(), rows.size());
    }

    /** Returns the comments read so far that follow the header. */
    List<Row> comments() {
        return comments.stream()
                .filter(row -> row.line() > header().map(Row::line).orElse(0))
                .toList();
    }

    /** Returns the rows of the body that are plainly data. */
    List<Row> sample() {
        return sample;
    }

    /** Returns the row of units between the header and the data, if there is one. */
    Optional<Row> units() {
        return body().stream()
                .takeWhile(row -> !row.hasNumber() && row.firstDate() < 0)
                .filter(Row::isUnits)
                .findFirst();
    }

    /** Returns the titles and comments above the data, and the cells of the header that stand over no numbers. */
    List<Row> preamble() {
        int end = sample.isEmpty() ? Integer.MAX_VALUE : sample.get(0).line();
        int headerLine = header().map(Row::line).orElse(0);
        return Stream.of(above.stream(), rows.subList(0, found.start()).stream())
                .flatMap(lines -> lines)
                .filter(row -> row.line() < end)
                .sorted(Comparator.comparing(Row::line))
                .flatMap(row -> row.line() == headerLine ? spareCells(row) : Stream.of(row))
                .toList();
    }

    /** A header that is wider than its rows ends in remarks, the first of which may stand over the flags. */
    private Stream<Row> spareCells(Row header) {
        int width = sample.stream().mapToInt(row -> row.cells().size()).max().orElse(0);
        boolean endsInWords = sample.stream()
                .map(row -> row.cell(width - 1))
                .allMatch(cell -> !Numerals.hasDigit(cell) && !isMissing(cell));
        return header.cells().stream()
                .skip(endsInWords && width > 0 && header.width() > width ? width - 1 : width)
                .limit(SAMPLE)
                .map(cell -> new Row(header.line(), List.of(cell), false, header.stored()));
    }

    boolean isMissing(String cell) {
        return isMissing.test(cell);
    }

    /** Returns an error at the header, or at the first row of data if there is none. */
    InputException error(String message) {
        return header().orElseGet(() -> sample().get(0)).error(message);
    }

    private boolean isData(Row row) {
        return (row.hasNumber() && !Preamble.isFact(row) && (row.isNumeric(isMissing) || row.firstDate() >= 0))
                || (row.width() > 3
                        && 2 * row.cells().stream().filter(Numerals::isNumber).count() > row.width());
    }

    private boolean isDated(Row row) {
        return DateParts.isDate(row.cell(dateColumn));
    }

    private int commonDateColumn(int withFlows) {
        Map<Integer, Long> counts = rows.stream()
                .filter(row -> !Preamble.isFact(row))
                .map(Row::firstDate)
                .filter(column -> column >= 0)
                .collect(Collectors.groupingBy(column -> column, TreeMap::new, Collectors.counting()));
        return counts.entrySet().stream()
                .filter(count -> 2 * count.getValue() >= withFlows)
                .max(Map.Entry.comparingByValue())
                .map(Map.Entry::getKey)
                .orElse(-1);
    }

    /** A table on its side would otherwise be refused for some lesser fault. */
    private void refuseDatesAcross() {
        List<Row> dated = rows.stream().filter(row -> row.firstDate() >= 0).toList();
        if (dated.size() == 1
                && dated.get(0).width() > 2
                && dated.get(0).width() == rows.get(rows.size() - 1).width()
                && dated.get(0).cells().subList(1, dated.get(0).width()).stream()
                        .allMatch(DateParts::isDate)) {
            throw dated.get(0).error("the dates run across the table; transpose it, so that each date has a row");
        }
    }
}
