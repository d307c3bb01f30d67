package org.limitset.plugins.readers.internal.table;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.limitset.api.Options;
import org.limitset.api.internal.NotFlows;
import org.limitset.api.internal.Units;
import org.limitset.plugins.readers.internal.series.Observations;
import org.limitset.plugins.readers.internal.series.Series;
import org.limitset.plugins.readers.internal.text.DateParts;
import org.limitset.plugins.readers.internal.text.Keys;
import org.limitset.plugins.readers.internal.text.Numerals;
import org.limitset.plugins.readers.internal.text.Row;
import org.limitset.plugins.readers.internal.text.Rows;

/** Reads the rows of a wide, a long or a one-station table. */
public final class Table {
    /** Fewer rows than this could have few distinct flows by chance. */
    private static final int CONVINCING_ROWS = 12;

    private static final int YEAR = 365;

    private final Top top;
    private final Preamble preamble;
    private final Layout layout;
    private final DateColumns dates;
    private final Observations observations;
    private final boolean chosen;
    private final boolean delimited;
    private final int[] columns;
    private final String[] units;
    private final String usualUnit;
    private final List<Series> wide = new ArrayList<>();
    private final Owners owners;
    private final int page;
    private int count;
    private final Asides asides;
    private final @Nullable PeakRows peaks;
    private final boolean ofAgencyPeaks;
    private boolean started;
    private @Nullable Row firstShort;

    /** Learns the layout from the first rows. */
    public Table(Rows source, Options options, List<Dialect> dialects, Observations observations) {
        this.observations = observations;
        observations.declareMissing(List.of());
        DialectRows lines = new DialectRows(source, dialects);
        Dialect dialect = observations.wantsPeaks() ? lines.dialect().forPeaks() : lines.dialect();
        ofAgencyPeaks = dialect.yearOfPeaks().isPresent();
        if (ofAgencyPeaks && !observations.wantsPeaks()) {
            throw NotFlows.peaks("the US Geological Survey's annual peaks");
        }
        if (lines.dialect() != Dialect.NONE) {
            observations.expectNoThousands();
        }
        Top written = new Top(lines, options.get(Keys.HEADER_LINE), observations::isMissingWord);
        preamble = new Preamble(written.preamble(), lines.facts(), dialect);
        observations.declareMissing(preamble.missingCodes());
        chosen = !options.get(Keys.COLUMNS).isEmpty();
        Optional<Rows> calendar = chosen || options.get(Keys.DATE_COLUMN).equalsIgnoreCase("none")
                ? Optional.empty()
                : CalendarSearch.of(written, dialect, options.get(Keys.KNOWN_STATIONS));

        top = calendar.isPresent()
                ? new Top(calendar.get(), written.header().map(Row::line).orElse(0), observations::isMissingWord)
                : written;
        delimited = source.isDelimited() && calendar.isEmpty();
        layout = new Layout(top, options, dialect, observations.wantsPeaks());
        peaks = observations.wantsPeaks() ? new PeakRows(layout, dialect, observations) : null;
        if (peaks != null
                && layout.isGeneric()
                && Words.of(layout.flows().get(0).name())
                        .matches("(?!.*(max|peak)).*(mean|average|mittel|\\bmq\\b).*")) {
            throw NotFlows.because("it holds means, not peaks", "list daily flows under data.files");
        }
        if (layout.isYearly()) {
            observations.warn(
                    "each row is a year, and is taken as one event; if they are annual peaks, list the file under data.peaks");
        }
        dates = layout.dates();
        columns = layout.flows().stream().mapToInt(Column::index).toArray();
        units = layout.flows().stream().map(column -> column.heading().unit()).toArray(String[]::new);
        owners = new Owners(layout, dialect, observations);
        page = dialect.page();
        asides = new Asides(top, preamble, layout, observations);
        usualUnit = preamble.unit().isEmpty() ? dialect.usualUnit() : preamble.unit();
        Stream.concat(
                        layout.parameters().picksRows() ? Stream.of() : preamble.statistics(),
                        layout.flows().stream()
                                .filter(column ->
                                        column.quantity() == Quantity.VARIANT && !layout.isKnown(column.name()))
                                .map(Column::name))
                .filter(text -> layout.flows().stream()
                        .noneMatch(column -> column.heading().words().matches(".*(mean|mittel).*")))
                .forEach(text -> Quantity.checkExtreme(text, chosen, observations));
        if (!saysFlow() && !layout.parameters().picksRows()) {
            preamble.otherQuantity().map(Quantity::described).ifPresent(other -> {
                if (!chosen) {
                    throw NotFlows.error(other, "download discharge instead");
                }
                observations.warn("its titles say that it holds " + other + ", not flows");
            });
        }
    }

    /** Whether a row of cells could be one of a table of flows. Lists of stations or edges have no dates, and text. */
    public static boolean couldBeRow(List<String> cells) {
        long numbers = cells.stream().filter(Numerals::isNumber).count();
        return (numbers > 0 && numbers >= cells.size() - 1)
                || cells.stream()
                        .limit(20)
                        .anyMatch(cell -> DateParts.isDate(cell)
                                || (cells.size() > 1 && Heading.of(cell).is(Kind.DATE, Kind.MONTH, Kind.DAY)))
                || (cells.stream().limit(20).anyMatch(cell -> Heading.of(cell).is(Kind.YEAR, Kind.WATER_YEAR))
                        && cells.stream()
                                .limit(20)
                                .anyMatch(cell -> Heading.of(cell).ofPeaks().quantity() == Quantity.FLOW))
                || (!cells.isEmpty()
                        && cells.get(0).length() > 10
                        && DateParts.isDate(cells.get(0).substring(0, 10)));
    }

    boolean isDated() {
        return dates.isDated();
    }

    /** Reads every row. A lone column of flows gets the given name, if neither its heading nor a title names it. */
    public void read(String name) {
        boolean isLong = layout.stationColumn() >= 0 || top.sample().stream().anyMatch(owners::areInCodes);
        for (int j = 0; j < columns.length && !isLong; j++) {
            Column column = layout.flows().get(j);
            boolean namesNoPlace = layout.isGeneric() || (columns.length == 1 && Quantity.mentionsFlow(column.name()));
            String heading = layout.isGeneric() ? name : column.name();
            Optional<String> title = preamble.station()
                    .filter(titled -> namesNoPlace && (layout.isKnown(titled) || !layout.isKnown(heading)));
            wide.add(observations.station(title.orElse(heading)));
        }
        WideRows batch = new WideRows(wide, columns, observations);
        Stream.concat(top.body().stream(), top.comments().stream())
                .sorted(Comparator.comparing(Row::line))
                .forEach(row -> read(row, batch));
        for (Row row = top.next(); row != null; row = top.next()) {
            read(row, batch);
        }
        batch.flush();
        owners.finish(name);
        finish();
    }

    private boolean saysFlow() {
        return layout.flows().stream().anyMatch(column -> column.quantity().isFlow());
    }

    private void finish() {
        List<Series> stations =
                Stream.concat(wide.stream(), owners.stations().stream()).toList();
        stations.forEach(station -> station.assumeUnit(usualUnit));
        layout.parameters()
                .finish(
                        observations::warn,
                        saysFlow()
                                || stations.stream()
                                        .allMatch(station ->
                                                Units.find(station.unit()).isPresent()),
                        peaks != null);
        stations.stream()
                .map(Series::unit)
                .filter(unit -> !unit.isEmpty() && Units.find(unit).isEmpty() && !saysFlow())
                .distinct()
                .limit(3)
                .forEach(unit -> observations.warn(
                        Row.quoted(unit) + " is no known unit of flow; check that the values are flows"));
        if (page > 0 && count == page) {
            observations.warn(Records.PAGED);
        }
        if (owners.stations().size() >= CONVINCING_ROWS && stations.stream().allMatch(station -> station.size() == 1)) {
            throw top.error("column " + (layout.stationColumn() + 1) + " names another station in every row; set"
                    + " station-column to the column of stations, or to none if there is only one");
        }
        List<Column> setAside =
                Stream.concat(layout.setAside().stream(), dropCodes().stream()).toList();
        if (!setAside.isEmpty() && !ofAgencyPeaks) {
            observations.warn("not taken for stations: " + Column.names(setAside)
                    + "; if any of them holds a station's flows, list all that do under columns");
        }
        asides.report();
        if (firstShort != null) {
            observations.warn(
                    "line " + firstShort.line()
                            + " is the first with fewer cells than the header; the flows that such lines lack are taken to be the last, and missing");
        }
    }

    /**
     * Drops the columns that turn out to be codes or counters beside real flows. In a short and wide table, a low
     * river in whole numbers could look the same.
     */
    private List<Column> dropCodes() {
        List<Integer> codes = IntStream.range(0, chosen || !dates.isDated() ? 0 : wide.size())
                .filter(j -> !layout.flows().get(j).quantity().isFlow()
                        && !layout.isKnown(wide.get(j).name())
                        && wide.get(j).size() >= CONVINCING_ROWS
                        && wide.get(j).looksLikeCodes())
                .boxed()
                .toList();
        if (codes.isEmpty()
                || wide.stream().noneMatch(Series::hasFractions)
                || (wide.size() - codes.size() > 2 && wide.get(0).size() < YEAR)) {
            return List.of();
        }
        codes.forEach(j -> observations.drop(wide.get(j)));
        return codes.stream().map(layout.flows()::get).toList();
    }

    private void read(Row row, WideRows batch) {
        if (row.comment()) {
            asides.skip(row);
            return;
        }
        if (asides.take(row)) {
            return;
        }
        count++;
        checkWidth(row);
        layout.confirm(row);
        if (!layout.parameters().keeps(row)) {
            return;
        }
        List<Series> stations = wide.isEmpty() ? List.of(owners.of(row)) : wide;
        if (!started || wide.isEmpty() || layout.parameters().hasColumns()) {
            for (int j = 0; j < columns.length; j++) {
                stations.get(j).stateUnit(units[j], row);
                layout.parameters().check(row, stations.get(j));
            }
        }
        started = true;
        if (peaks != null) {
            for (int j = 0; j < columns.length; j++) {
                peaks.add(row, columns[j], stations.get(j));
            }
            return;
        }
        int time = dates.isDated() ? observations.time(dates.dateAndTime(row), row) : observations.nextEvent();
        if (wide.isEmpty()) {
            observations.add(stations.get(0), time, observations.flow(row, columns[0], stations.get(0)), row);
        } else {
            batch.add(row, time);
        }
    }

    private void checkWidth(Row row) {
        int cells = row.cells().size();
        if (cells > layout.width() && row.width() > layout.width() && !layout.endsInNote(row)) {
            throw row.error("there are " + row.width() + " cells but " + layout.width() + " headings; correct the line,"
                    + " put numbers with commas in quotes, or set delimiter or header-line");
        }
        if (cells < layout.width()
                && firstShort == null
                && delimited
                && ((columns.length > 1 && cells <= Arrays.stream(columns).max().orElse(0))
                        || (!row.spaced().isEmpty()
                                && row.hasNumber()
                                && layout.columns().get(cells).all(Numerals::isNumber)
                                && cells > columns[0]
                                && peaks == null))) {
            firstShort = row;
        }
    }

    /** Returns the name that a file gives its one station. */
    public static String nameOf(Path file) {
        return Heading.name(String.valueOf(file.getFileName()).replaceFirst("(?<=.)\\.[A-Za-z]\\w*$", ""));
    }
}
