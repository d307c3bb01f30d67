package org.limitset.plugins.readers.internal.agencies;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.limitset.api.internal.NotFlows;
import org.limitset.api.internal.Units;
import org.limitset.plugins.readers.internal.series.Observations;
import org.limitset.plugins.readers.internal.series.Series;
import org.limitset.plugins.readers.internal.text.DateParts;
import org.limitset.plugins.readers.internal.text.Row;
import org.limitset.plugins.readers.internal.text.Rows;

/** The rows of a Global Runoff Data Centre file. */
public final class GrdcScan {
    private final Observations observations;
    private final Map<String, String> about = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
    private @Nullable Series station;
    private List<String> header = List.of();
    private int original;
    private int calculated;
    private int flag;
    private int count;

    public GrdcScan(Observations observations) {
        this.observations = observations;
    }

    public void read(Rows rows) {
        for (Row row = rows.next(); row != null; row = rows.next()) {
            if (row.comment()) {
                String[] parts = row.cell(0).split(":", 2);
                if (count > 0 && parts[0].equalsIgnoreCase("Title")) {
                    checkCount();
                    about.clear();
                    count = 0;
                }
                about.put(parts[0].replace(".", ""), parts.length < 2 ? "" : Row.trim(parts[1]));
            } else if (row.cell(0).regionMatches(true, 0, "YYYY", 0, 4)) {
                begin(row);
            } else if (station != null) {
                add(row, station);
            } else if (DateParts.isDate(row.cell(0))) {
                throw row.error(
                        "the header 'YYYY-MM-DD;hh:mm; Value' is missing above this row; download the file again");
            }
        }
        checkCount();
    }

    private void checkCount() {
        String promised = about.getOrDefault("Data lines", "");
        if (promised.matches("\\d{1,9}") && count < Integer.parseInt(promised)) {
            observations.warn("the header promises " + promised + " rows but there are " + count
                    + "; the download may be cut short");
        }
    }

    private void begin(Row row) {
        if (about.getOrDefault("Data Set Content", "").toUpperCase(Locale.ROOT).contains("MONTHLY")) {
            throw NotFlows.because("the flows are monthly, not daily", "use the station's _Q_Day file");
        }
        header = row.cells().stream().map(cell -> cell.toLowerCase(Locale.ROOT)).toList();
        original = Math.max(header.indexOf("value"), header.indexOf("original"));
        calculated = header.indexOf("calculated");
        flag = header.indexOf("flag");
        String number = about.getOrDefault("GRDC-No", "");
        if (original < 0 || number.isEmpty()) {
            throw row.error("the GRDC number or the Value column is missing; download the file again");
        }
        count = 0;
        station = observations.station(number);
        station.stateUnit(Units.spell(about.getOrDefault("Unit of measure", about.getOrDefault("Unit", ""))), row);
    }

    private void add(Row row, Series series) {
        if (row.width() > header.size()) {
            throw row.error("there are more cells than headings; correct the line");
        }
        String clock = row.cell(1).indexOf(':') > 0 && !row.cell(1).startsWith("-") ? " " + row.cell(1) : "";
        int time = observations.time(row.cell(0) + clock, row);
        double flow = calculated < 0 ? Double.NaN : observations.flow(row, calculated, series);
        observations.add(series, time, Double.isNaN(flow) ? observations.flow(row, original, series) : flow, row);
        if (row.cell(flag).equals("99")) {
            observations.warn("some flows have flag 99, which means that their provider advises against using them");
        }
        count++;
    }
}
