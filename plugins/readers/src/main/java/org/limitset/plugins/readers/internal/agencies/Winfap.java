package org.limitset.plugins.readers.internal.agencies;

import java.time.LocalDate;
import java.time.Month;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Supplier;
import java.util.function.ToIntFunction;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.limitset.api.InputException;
import org.limitset.api.Peaks.Period;
import org.limitset.api.internal.NotFlows;
import org.limitset.api.internal.Units;
import org.limitset.plugins.readers.internal.series.Observations;
import org.limitset.plugins.readers.internal.series.PeakList.When;
import org.limitset.plugins.readers.internal.series.Qualifier;
import org.limitset.plugins.readers.internal.series.Series;
import org.limitset.plugins.readers.internal.text.DateParts;
import org.limitset.plugins.readers.internal.text.Row;
import org.limitset.plugins.readers.internal.text.Rows;

/** The UK National River Flow Archive's annual maxima (.AM) and peaks over a threshold (.PT), in bracketed sections. */
public final class Winfap {
    private static final Pattern MARK = Pattern.compile("(?im)^[ \"]*\\[(AM|POT) (Details|Values)]");

    /** A water year begins at 09:00. */
    private static final int FIRST_MINUTE = 9 * 60;

    private final Map<String, List<Row>> sections = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
    private final Observations observations;

    private Winfap(Observations observations) {
        this.observations = observations;
    }

    public static boolean is(String head) {
        return head.contains("[") && MARK.matcher(head).find();
    }

    public static void read(Rows rows, Observations observations) {
        if (!observations.wantsPeaks()) {
            throw NotFlows.peaks("the National River Flow Archive's .AM or .PT layout");
        }
        observations.expectNoThousands();
        Winfap file = new Winfap(observations);
        List<Row> section = null;
        for (Row row = rows.next(); row != null; row = rows.next()) {
            String line =
                    row.cell(0).startsWith("[") ? String.join(" ", row.cells()).strip() : "";
            if (line.equalsIgnoreCase("[STATION NUMBER]") && !file.sections.isEmpty()) {
                file.station();
                file = new Winfap(observations);
            }
            if (!line.isEmpty()) {
                section = line.equalsIgnoreCase("[END]") ? null : file.section(line);
            } else if (section != null && !row.comment()) {
                section.add(row);
            } else if (!row.comment()) {
                throw row.error("this line is in no section; download the file again");
            }
        }
        if (section != null) {
            observations.warn("the last section has no [END]; the download may be cut short");
        }
        file.station();
    }

    private List<Row> section(String title) {
        return sections.computeIfAbsent(title, key -> new ArrayList<>());
    }

    private Optional<Row> detail(String title, String key) {
        return section(title).stream()
                .filter(row -> row.cell(0).equalsIgnoreCase(key))
                .findFirst();
    }

    private void station() {
        Row number = section("[STATION NUMBER]").stream()
                .findFirst()
                .orElseThrow(() -> new InputException("there is no [STATION NUMBER]; download the file again"));
        // The archive's daily files have no leading zeros.
        Series station = observations.station(number.cell(0).replaceFirst("^0+(?=\\d)", ""));
        station.stateUnit(Units.CUBIC_METRES_PER_SECOND, number);
        if (sections.containsKey("[AM Values]")) {
            annual(station);
        }
        if (sections.containsKey("[POT Values]")) {
            overThreshold(station);
        }
    }

    private void annual(Series station) {
        Month first = detail("[AM Details]", "Year Type")
                .map(row -> row.cell(1).toLowerCase(Locale.ROOT).startsWith("cal")
                        ? Month.JANUARY
                        : date("1 " + row.cell(2) + " 2000", row).getMonth())
                .orElse(Month.OCTOBER);
        observations.peakList().beginYearsIn(first, station);
        // The archive names a water year by its start.
        ToIntFunction<LocalDate> waterYear =
                date -> date.minusMonths(first.getValue() - 1L).getYear();
        List<Row> values = section("[AM Values]");
        List<LocalDate> dates =
                values.stream().map(row -> date(row.cell(0), row)).toList();
        Map<Integer, Long> counts =
                dates.stream().collect(Collectors.groupingBy(waterYear::applyAsInt, Collectors.counting()));
        BitSet rejected = rejectedYears();
        for (int i = 0; i < values.size(); i++) {
            Row row = values.get(i);
            LocalDate date = dates.get(i);
            int minute = Math.floorMod(observations.time(row.cell(0), row), DateParts.MINUTES_PER_DAY);
            boolean early = minute > 0 ? minute < FIRST_MINUTE : counts.getOrDefault(date.getYear(), 0L) > 1;
            if (early && date.getMonth() == first && date.getDayOfMonth() == 1) {
                date = date.minusDays(1);
            }
            add(station, date, rejected.get(waterYear.applyAsInt(date)), row);
        }
    }

    /** A line has pairs of a first and a last year. */
    private BitSet rejectedYears() {
        BitSet years = new BitSet();
        for (Row row : section("[AM Rejected]")) {
            for (int j = 0; j < row.width(); j += 2) {
                String last = row.cell(j + 1).isEmpty() ? row.cell(j) : row.cell(j + 1);
                if (!(row.cell(j) + "," + last).matches("\\d{4},\\d{4}")
                        || row.cell(j).compareTo(last) > 0) {
                    throw row.error("these are not a first and a last rejected year; correct them");
                }
                years.set(Integer.parseInt(row.cell(j)), Integer.parseInt(last) + 1);
            }
        }
        return years;
    }

    private void overThreshold(Series station) {
        Supplier<InputException> lacking = () ->
                new InputException("[POT Details] needs a Record Period and a Threshold; download the file again");
        Row span = detail("[POT Details]", "Record Period").orElseThrow(lacking);
        double threshold =
                observations.flow(detail("[POT Details]", "Threshold").orElseThrow(lacking), 1, station);
        Period whole = new Period(date(span.cell(1), span), date(span.cell(2), span), threshold);
        BitSet rejected = days("[POT Rejected]", whole);
        BitSet watched = new BitSet();
        watched.set(0, offset(whole.to(), whole) + 1);
        watched.andNot(rejected);
        watched.andNot(days("[POT Gaps]", whole));
        List<Period> periods = new ArrayList<>();
        for (int day = watched.nextSetBit(0); day >= 0; day = watched.nextSetBit(watched.nextClearBit(day))) {
            periods.add(new Period(
                    whole.from().plusDays(day), whole.from().plusDays(watched.nextClearBit(day) - 1L), threshold));
        }
        observations.peakList().overThreshold(station, periods);
        for (Row row : section("[POT Values]")) {
            LocalDate date = date(row.cell(0), row);
            add(station, date, offset(date, whole) >= 0 && rejected.get(offset(date, whole)), row);
        }
    }

    private BitSet days(String title, Period whole) {
        BitSet days = new BitSet();
        for (Row row : section(title)) {
            int from = Math.max(0, offset(date(row.cell(0), row), whole));
            days.set(from, Math.max(from, offset(date(row.cell(1), row), whole) + 1));
        }
        return days;
    }

    private static int offset(LocalDate date, Period whole) {
        return (int) (date.toEpochDay() - whole.from().toEpochDay());
    }

    private void add(Series station, LocalDate date, boolean rejected, Row row) {
        if (row.width() > 3) {
            throw row.error("there is more than a date, a flow and a stage; write decimals with a point");
        }
        observations
                .peakList()
                .add(
                        station,
                        new When(date.getYear(), Optional.of(date)),
                        observations.flow(row, 1, station),
                        rejected ? Set.of(Qualifier.REJECTED) : Set.of(),
                        row);
    }

    private LocalDate date(String text, Row row) {
        return When.at(observations.time(text, row)).date().orElseThrow();
    }
}
