package org.limitset.plugins.readers.internal.agencies;

import java.time.LocalDate;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import org.limitset.api.internal.NotFlows;
import org.limitset.api.internal.Units;
import org.limitset.plugins.readers.internal.series.Observations;
import org.limitset.plugins.readers.internal.series.Series;
import org.limitset.plugins.readers.internal.table.Quantity;
import org.limitset.plugins.readers.internal.text.DateParts;
import org.limitset.plugins.readers.internal.text.Numerals;
import org.limitset.plugins.readers.internal.text.Row;
import org.limitset.plugins.readers.internal.text.Rows;

/** The rows of a download from the UK National River Flow Archive. */
public final class NrfaScan {
    private NrfaScan() {}

    public static void read(Rows rows, Observations observations) {
        Map<String, String> about = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
        Series station = null;
        int latest = Integer.MIN_VALUE;
        for (Row row = rows.next(); row != null; row = rows.next()) {
            String first = row.cell(0);
            if (row.comment()) {
                continue;
            }
            if (first.isEmpty() || DateParts.isDigit(first.charAt(0)) || DateParts.isDate(first)) {
                if (station == null) {
                    station = station(about, row, observations);
                }
                checkFlag(row);
                int time = observations.time(first, row);
                observations.add(station, time, observations.flow(row, 1, station), row);
                latest = Math.max(latest, time);
            } else if (station != null && Numerals.isNumber(row.cell(1))) {
                observations.time(first, row);
            } else {
                if (station != null && row.cell(1).equalsIgnoreCase("id")) {
                    about.keySet().removeIf(key -> !key.equalsIgnoreCase("station,id"));
                }
                about.put(first + "," + row.cell(1), row.cell(2));
                station = row.cell(1).equalsIgnoreCase("id") ? null : station;
            }
        }
        String promised = about.getOrDefault("data,last", "");
        String reached = LocalDate.ofEpochDay(Math.floorDiv(latest, DateParts.MINUTES_PER_DAY))
                .toString();
        if (promised.matches("\\d{4}-\\d\\d-\\d\\d") && reached.compareTo(promised) < 0) {
            observations.warn("the header promises flows up to " + promised + " but the rows end on " + reached
                    + "; the download may be cut short");
        }
    }

    static void requireFlow(String type, String parameter, Observations observations) {
        if (type.equals("amax-flow") && !observations.wantsPeaks()) {
            throw NotFlows.peaks(type);
        }
        if (type.equals("pot-flow")) {
            throw NotFlows.because(
                    "it holds peaks over a threshold that it does not state",
                    "list the station's .PT file under data.peaks");
        }
        if (!parameter.isEmpty() && !parameter.toLowerCase(Locale.ROOT).contains("flow")) {
            throw NotFlows.error(Quantity.described(parameter), "download gauged daily flows (gdf)");
        }
    }

    private static Series station(Map<String, String> about, Row row, Observations observations) {
        String id = about.getOrDefault("station,id", "");
        if (id.isEmpty()) {
            throw row.error("no 'station,id' line above these flows names their station; download the file again");
        }
        requireFlow(about.getOrDefault("dataType,id", ""), about.getOrDefault("dataType,parameter", ""), observations);
        Series station = observations.station(id);
        station.stateUnit(Units.spell(about.getOrDefault("dataType,units", "")), row);
        return station;
    }

    /** Flags are letters. Digits there are the decimals of a flow that was written with a comma. */
    private static void checkFlag(Row row) {
        if (row.width() > 2 && Numerals.isWhole(row.cell(1)) && Numerals.isNumber(row.cell(2))) {
            throw row.error("there is a second number where a flag belongs; write decimals with a point");
        }
    }
}
