package org.limitset.plugins.readers.internal.table;

import java.time.Month;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.limitset.plugins.readers.internal.series.Observations;
import org.limitset.plugins.readers.internal.series.PeakList.When;
import org.limitset.plugins.readers.internal.series.Qualifier;
import org.limitset.plugins.readers.internal.series.Series;
import org.limitset.plugins.readers.internal.text.Row;

/** Reads the rows of a table as peaks, whose dates may be partial and whose flows may be qualified. */
final class PeakRows {
    private static final Pattern PARTIAL = Pattern.compile("(\\d{4})(?:-(\\d\\d?)?(?:-0{0,2})?|\\.0)?");
    private static final Pattern TWO_YEARS = Pattern.compile("(\\d{4}) ?[-/–] ?(?:\\d\\d)?(\\d\\d)");
    private static final Pattern TRUE = Pattern.compile("(?i)t|true|y|yes|1|x");

    private final DateColumns dates;
    private final List<Column> flags;
    private final Optional<Month> yearBegins;
    private final Observations observations;

    PeakRows(Layout layout, Dialect dialect, Observations observations) {
        this.observations = observations;
        dates = layout.dates();
        yearBegins = dialect.yearOfPeaks();
        flags = layout.flows().size() > 1
                ? List.of()
                : layout.columns().stream()
                        .filter(column -> column.is(Kind.FLAG)
                                || !Qualifier.ofWords(column.name()).isEmpty())
                        .toList();
    }

    /** Returns the year of a text such as 1999. A year such as 1998/99 is named by its end. */
    static OptionalInt year(String text) {
        Matcher two = TWO_YEARS.matcher(text);
        if (two.matches() && (Integer.parseInt(two.group(1)) + 1) % 100 == Integer.parseInt(two.group(2))) {
            return OptionalInt.of(Integer.parseInt(two.group(1)) + 1);
        }
        return text.matches("[123]\\d{3}(\\.0)?")
                ? OptionalInt.of(Integer.parseInt(text.substring(0, 4)))
                : OptionalInt.empty();
    }

    void add(Row row, int column, Series station) {
        Set<Qualifier> qualifiers = EnumSet.noneOf(Qualifier.class);
        for (Column flag : flags) {
            String cell = row.cell(flag.index());
            qualifiers.addAll(
                    flag.heading().words().equals("peak cd")
                            ? Qualifier.ofCodes(cell)
                            : Qualifier.ofWords(TRUE.matcher(cell).matches() ? flag.name() : cell));
        }
        String cell = row.cell(column);
        boolean bounded = cell.length() > 1 && (cell.charAt(0) == '<' || cell.charAt(0) == '>');
        double flow;
        if (bounded) {
            qualifiers.addAll(Qualifier.ofWords(cell.substring(0, 1)));
            flow = observations.flow(Row.of(row.line(), List.of(Row.trim(cell.substring(1)))), 0, station);
        } else {
            flow = observations.flow(row, column, station);
        }
        if (!Double.isNaN(flow)) {
            observations.peakList().add(station, when(row, qualifiers), flow, qualifiers, row);
            yearBegins.ifPresent(month -> observations.peakList().beginYearsIn(month, station));
        }
    }

    private When when(Row row, Set<Qualifier> qualifiers) {
        String label = dates.year(row);
        OptionalInt labelled = year(label);
        if (labelled.isEmpty() && !observations.isMissingWord(label)) {
            throw row.error(Row.quoted(label) + " is not a year such as 1999 or 1998/99; correct it");
        }
        String date = dates.date(row);
        if (labelled.isPresent() && (date.equals(label) || observations.isMissingWord(date))) {
            return new When(labelled.getAsInt(), Optional.empty());
        }
        Matcher partial = PARTIAL.matcher(date);
        if (partial.matches()) {
            int month = partial.group(2) == null ? 0 : Integer.parseInt(partial.group(2));
            return new When(labelled.orElse(waterYear(Integer.parseInt(partial.group(1)), month)), Optional.empty());
        }
        When day = When.at(observations.time(date, row));
        int year = qualifiers.contains(Qualifier.UNDATED)
                ? waterYear(day.year(), day.date().orElseThrow().getMonthValue())
                : day.year();
        return new When(labelled.orElse(year), day.date());
    }

    private int waterYear(int year, int month) {
        return year + (yearBegins.filter(first -> month >= first.getValue()).isPresent() ? 1 : 0);
    }
}
