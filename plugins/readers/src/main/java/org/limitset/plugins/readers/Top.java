package org.limitset.plugins.readers;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.limitset.api.InputException;
import org.limitset.api.Options;

/** The first rows of a table, sorted into titles, the header, and the data from which its layout is learnt. */
final class Top {
    private static final int ROWS = 1100;
    private static final int SAMPLE = 40;

    private final List<Row> rows = new ArrayList<>();
    private final List<Row> comments = new ArrayList<>();

    private final int dateColumn;
    private final HeaderSearch.Found found;

    Top(Rows source, Options options, Predicate<String> isMissing) {
        int headerLine = options.get(Keys.HEADER_LINE);
        Row lastComment = null;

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
                withFlows += row.hasNumber() && (row.isNumeric(isMissing) || row.firstDate() >= 0) ? 1 : 0;
            }
        }
        refuseDatesAcross();
        dateColumn = commonDateColumn(withFlows);

        if (headerLine > 0 && (rows.isEmpty() || rows.get(0).line() != headerLine)) {
            throw new InputException("line " + headerLine + ": there are no headings here; correct header-line");
        }
        found = headerLine > 0
                ? new HeaderSearch.Found(Optional.of(rows.get(0)), 1)
                : new HeaderSearch(rows, dateColumn, isMissing).find(Optional.ofNullable(lastComment));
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
        List<Row> plain = body().stream()
                .filter(dateColumn < 0 ? Row::hasNumber : this::isDated)
                .toList();
        return plain.isEmpty() ? body() : plain;
    }

    /** Returns an error at the header, or at the first row of data if there is none. */
    InputException error(String message) {
        return header().orElseGet(() -> sample().get(0)).error(message);
    }

    private boolean isDated(Row row) {
        return DateParts.isDate(row.cell(dateColumn));
    }

    private int commonDateColumn(int withFlows) {
        Map<Integer, Long> counts = rows.stream()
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
