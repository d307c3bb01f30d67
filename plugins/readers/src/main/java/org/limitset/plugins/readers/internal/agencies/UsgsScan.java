package org.limitset.plugins.readers.internal.agencies;

import java.util.List;
import java.util.Locale;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.limitset.api.internal.NotFlows;
import org.limitset.api.internal.Units;
import org.limitset.plugins.readers.internal.series.Observations;
import org.limitset.plugins.readers.internal.series.Series;
import org.limitset.plugins.readers.internal.text.DateParts;
import org.limitset.plugins.readers.internal.text.Numerals;
import org.limitset.plugins.readers.internal.text.Row;
import org.limitset.plugins.readers.internal.text.Rows;

/** The rows of a US Geological Survey RDB file. */
public final class UsgsScan {
    private final Observations observations;
    private final List<String> chosen;

    private List<String> header = List.of();
    private int dates;
    private int discharge;
    private boolean found;

    public UsgsScan(Observations observations, List<String> chosen) {
        this.observations = observations;
        this.chosen = chosen.stream()
                .flatMap(names -> Stream.of(names.toLowerCase(Locale.ROOT).split(", *", -1)))
                .toList();
    }

    public void read(Rows rows) {
        for (Row row = rows.next(); row != null; row = rows.next()) {
            if (!row.comment() && row.cell(0).equalsIgnoreCase("agency_cd")) {
                begin(row);
            } else if (!row.comment() && !header.isEmpty()) {
                add(row);
            }
        }
        if (!found) {
            String columns = header.toString();
            String other =
                    columns.contains("_00065") ? "water levels" : columns.contains("_00010") ? "temperatures" : "";
            throw NotFlows.because(
                    (other.isEmpty() ? "there are" : "it holds " + other + ", and")
                            + " no rows of daily mean discharge (a column that ends in _00060_00003)",
                    "download parameter 00060, statistic 00003");
        }
    }

    private void begin(Row row) {
        header = row.cells().stream().map(cell -> cell.toLowerCase(Locale.ROOT)).toList();
        dates = header.indexOf("datetime") < 0 ? 2 : header.indexOf("datetime");
        List<String> candidates = Stream.<Predicate<String>>of(
                        chosen::contains,
                        name -> name.contains("_00060_00003") && !name.endsWith("_cd"),
                        name -> name.endsWith("_00060"))
                .map(sign -> header.stream().filter(sign).toList())
                .filter(names -> !names.isEmpty())
                .findFirst()
                .orElse(List.of());
        if (candidates.size() > 1) {
            throw row.error("this site has several series of discharge, " + candidates + "; name one under columns");
        }
        discharge = candidates.isEmpty() ? -1 : header.indexOf(candidates.get(0));
    }

    /** The Survey writes Dry, or ZFL for zero flow, on days with none. Its other words explain a gap. */
    private double word(String cell) {
        if (cell.equalsIgnoreCase("Dry") || cell.equalsIgnoreCase("ZFL")) {
            observations.warn("days marked Dry or ZFL are taken to have no flow");
            return 0;
        }
        return observations.gap(cell);
    }

    private void add(Row row) {
        if (row.cell(1).isEmpty() || row.width() > header.size()) {
            throw row.error(
                    "this is not a row of agency, site, date and values; correct it, or download the file again");
        }
        if (discharge < 0) {
            observations.warn("site " + Row.quoted(row.cell(1)) + " has no daily mean discharge, and is left out");
            return;
        }
        found = true;
        Series site = observations.station(row.cell(1));
        site.stateUnit(header.get(discharge).contains("_00060") ? Units.CUBIC_FEET_PER_SECOND : "", row);
        String cell = row.cell(discharge);
        boolean isWord = !cell.isEmpty()
                && !DateParts.isDigit(cell.charAt(0))
                && !Numerals.hasDigit(cell)
                && !observations.isMissingWord(cell);
        observations.add(
                site,
                observations.time(row.cell(dates), row),
                isWord ? word(cell) : observations.flow(row, discharge, site),
                row);
    }
}
