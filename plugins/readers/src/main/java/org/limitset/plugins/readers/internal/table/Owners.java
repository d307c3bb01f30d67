package org.limitset.plugins.readers.internal.table;

import java.text.Normalizer;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.limitset.plugins.readers.internal.series.Observations;
import org.limitset.plugins.readers.internal.series.Series;
import org.limitset.plugins.readers.internal.text.Row;

/**
 * Finds whose flow each row is, where the rows themselves say: by a column of stations, or by a code that names one. A
 * station may have several series, which are kept apart until all have been seen.
 */
final class Owners {
    private static final String SUB_DAILY = "sub-daily";

    private final Layout layout;
    private final Dialect dialect;
    private final Observations observations;
    private final Map<String, Series> byCell = new HashMap<>();
    private final Map<String, Code> codes = new HashMap<>();

    private final Set<String> sitesWithStations = new HashSet<>();
    private final Map<String, Series> sites = new LinkedHashMap<>();
    private final Map<String, String> spellings = new HashMap<>();
    private boolean namedByCodes;

    private record Code(Optional<String> station, boolean subDaily) {}

    Owners(Layout layout, Dialect dialect, Observations observations) {
        this.layout = layout;
        this.dialect = dialect;
        this.observations = observations;
    }

    /** Whether a table with no column of stations names them in its codes. */
    boolean areInCodes(Row first) {
        namedByCodes = layout.isGeneric()
                && dialect.stationIn(layout.parameters().parameter(first)).isPresent();
        return namedByCodes;
    }

    Collection<Series> stations() {
        return List.copyOf(new LinkedHashSet<>(byCell.values()));
    }

    /** Returns the series that takes a row. */
    Series of(Row row) {
        Code code = codes.computeIfAbsent(
                layout.parameters().parameter(row),
                text -> new Code(dialect.stationIn(text), dialect.isSubDaily(text)));
        String cell = layout.stationColumn() < 0 ? code.station().orElse("") : row.cell(layout.stationColumn());
        String site = row.cell(layout.siteColumn());
        if (cell.isEmpty() && site.isEmpty()) {
            throw row.error("the station is missing; name it, or set station-column");
        }
        Series station = byCell.computeIfAbsent(cell.isEmpty() ? site : cell, this::named);
        if (cell.isEmpty()) {
            sites.put(site, station);
        } else if (!site.isEmpty()) {
            sitesWithStations.add(site);
        }
        String label = code.subDaily() ? SUB_DAILY : layout.parameters().series(row);
        return label.isEmpty() || observations.wantsPeaks() ? station : station.branch(label);
    }

    /** Chooses among each station's series. A lone station takes the file's name if it has only a code, or the user says so. */
    void finish(String fileName) {
        stations().forEach(this::choose);
        sites.keySet().retainAll(sitesWithStations);
        sites.values().forEach(observations::drop);
        if (!sites.isEmpty()) {
            observations.warn("rows that name only a site are left out, where its own stations have rows");
        }
        Collection<Series> stations = stations();
        stations.stream()
                .filter(station -> stations.size() == 1 && !layout.isKnown(station.name()))
                .filter(station -> namedByCodes || layout.isKnown(fileName))
                .forEach(station -> observations.rename(station, fileName));
    }

    /** Names that differ only as typing makes them differ are one station, unless the user names each. */
    private Series named(String cell) {
        String name = layout.isKnown(cell)
                ? Heading.name(cell)
                : dialect.stationIn(cell).orElseGet(() -> Heading.name(cell));
        String plain = Normalizer.normalize(name, Normalizer.Form.NFKC)
                .toLowerCase(Locale.ROOT)
                .replaceFirst("\\.$", "");
        String first = plain.length() < 3 ? name : spellings.computeIfAbsent(plain, key -> name);
        if (first.equals(name) || layout.areKnownApart(first, name)) {
            return observations.station(name);
        }
        observations.warn(Row.quoted(name) + " and " + Row.quoted(first)
                + " are taken for one station; if they are two, list both under known-stations");
        return observations.station(first);
    }

    private void choose(Series station) {
        if (station.size() > 0 && station.prune(SUB_DAILY)) {
            observations.warn("flows measured through the day are left out, where a station has daily means");
        }
        station.absorb(layout.parameters()::isChosen, "set parameter to one of them");
    }
}
