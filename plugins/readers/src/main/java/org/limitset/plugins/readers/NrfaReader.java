package org.limitset.plugins.readers;

import java.io.IOException;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.limitset.api.FlowReader;
import org.limitset.api.Flows;
import org.limitset.api.Option;
import org.limitset.api.Options;
import org.limitset.api.internal.Units;

/** A download from the UK National River Flow Archive: {@code key,subkey,value} lines, then {@code date,value,flag}. */
public final class NrfaReader implements FlowReader {
    private static final Pattern KEY_LINE = Pattern.compile(
            "(?im)^[ \"]{0,9}(station|dataType|database|data)[ \",;\t|]{1,9}(id|units|first|last)[ \"]{0,9}[,;\t|]");

    @Override
    public String name() {
        return "nrfa";
    }

    @Override
    public String description() {
        return "Daily flows from the UK National River Flow Archive.";
    }

    @Override
    public List<Option<?>> options() {
        return Keys.common();
    }

    @Override
    public Match recognise(Path file) throws IOException {
        String head = TextRows.head(file);
        // One such line could be the header of a table.
        return head.toLowerCase(Locale.ROOT).contains("data")
                        && KEY_LINE.matcher(head).results().limit(2).count() == 2
                ? Match.CERTAIN
                : Match.NO;
    }

    @Override
    public Flows read(Path file, Options options, Consumer<String> warnings) throws IOException {
        return AgencyFile.read(file, options, warnings, NrfaReader::read);
    }

    private static void read(Rows rows, Observations observations) {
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
            } else if (station != null && Numbers.isNumber(row.cell(1))) {
                observations.time(first, row);
            } else {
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

    private static Series station(Map<String, String> about, Row row, Observations observations) {
        String id = about.getOrDefault("station,id", "");
        if (id.isEmpty()) {
            throw row.error("no 'station,id' line above these flows names their station; download the file again");
        }
        String parameter = about.getOrDefault("dataType,parameter", "flow");
        if (!parameter.toLowerCase(Locale.ROOT).contains("flow")) {
            observations.warn("it holds " + Row.quoted(parameter) + ", not flow");
        }
        Series station = observations.station(id);
        station.stateUnit(Units.spell(about.getOrDefault("dataType,units", "")), row);
        return station;
    }

    /** Flags are letters. Digits there are the decimals of a flow that was written with a comma. */
    private static void checkFlag(Row row) {
        if (row.width() > 2 && Numbers.isWhole(row.cell(1)) && Numbers.isNumber(row.cell(2))) {
            throw row.error("there is a second number where a flag belongs; write decimals with a point");
        }
    }
}
