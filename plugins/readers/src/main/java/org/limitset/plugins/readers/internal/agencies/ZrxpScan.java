package org.limitset.plugins.readers.internal.agencies;

import java.io.BufferedReader;
import java.io.IOException;
import java.nio.file.Path;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.limitset.api.TextFile;
import org.limitset.api.internal.NotFlows;
import org.limitset.api.internal.Units;
import org.limitset.plugins.readers.internal.series.Observations;
import org.limitset.plugins.readers.internal.series.Series;
import org.limitset.plugins.readers.internal.table.Quantity;
import org.limitset.plugins.readers.internal.text.Row;

/** The blocks of a ZRXP file. Each has lines of keys, each joined to its value, and then a series. */
public final class ZrxpScan {
    private static final Pattern FIELD =
            Pattern.compile("(?i)(SANR|TSPATH|SNAME|REXCHANGE|CNAME|CUNIT|RINVAL|LAYOUT)(.*)");
    private static final Pattern SEPARATOR = Pattern.compile("\\|\\*\\||;\\*;");
    private static final String USUAL_MISSING = "-777";

    private final Observations observations;
    private final String fileName;
    private final Map<String, String> header = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
    private final Set<String> others = new LinkedHashSet<>();
    private @Nullable Series station;
    private List<String> layout = List.of();
    private boolean found;

    /** Takes the name for a series whose header gives none. */
    public ZrxpScan(Observations observations, String fileName) {
        this.observations = observations;
        this.fileName = fileName;
    }

    public void read(Path file) throws IOException {
        observations.expectNoThousands();
        try (BufferedReader lines = new BufferedReader(TextFile.open(file))) {
            int number = 0;
            for (String line = lines.readLine(); line != null; line = lines.readLine()) {
                read(Row.trim(line), ++number);
            }
        }
        String listed = others.stream().limit(5).collect(Collectors.joining(", "));
        if (!found && !others.isEmpty()) {
            throw NotFlows.error(listed, "export measured discharge instead");
        }
        if (!others.isEmpty()) {
            observations.warn("series of " + listed + " are not flows, and are left out");
        }
    }

    private void read(String line, int number) {
        if (line.isEmpty() || line.startsWith("##")) {
            return;
        }
        if (line.startsWith("#")) {
            if (!layout.isEmpty() && SEPARATOR.matcher(line).find()) {
                header.clear();
                layout = List.of();
            }
            SEPARATOR
                    .splitAsStream(line.substring(1))
                    .map(field -> FIELD.matcher(field.strip()))
                    .filter(Matcher::matches)
                    .filter(field -> !field.group(2).equals("*"))
                    .forEach(field -> put(field.group(1), field.group(2).strip()));
            return;
        }
        Row row = Row.of(number, List.of(line.split("[ \t]+", -1)));
        if (layout.isEmpty()) {
            station = begin(row);
        }
        if (station != null) {
            observations.add(station, row.cell(layout.indexOf("timestamp")), row, layout.indexOf("value"));
        }
    }

    /** A key that comes again begins another block, after one that had no rows. */
    private void put(String key, String value) {
        if (header.containsKey(key)) {
            header.clear();
        }
        header.put(key, value);
    }

    /** Returns the station of the block that starts, or null if it holds no flows. */
    private @Nullable Series begin(Row row) {
        layout = List.of(header.getOrDefault("LAYOUT", "timestamp,value")
                .toLowerCase(Locale.ROOT)
                .replaceAll("[() ]", "")
                .split(",", -1));
        if (!layout.contains("timestamp") || !layout.contains("value")) {
            throw row.error("the LAYOUT above has no timestamp or no value; export the file again");
        }
        String unit = Units.spell(header.getOrDefault("CUNIT", ""));
        // A path is /site/station/parameter/series.
        Row path = Row.of(
                row.line(),
                List.of(header.getOrDefault("TSPATH", "").replaceFirst("^/", "").split("/", -1)));
        String parameter = header.getOrDefault("CNAME", path.cell(2));
        if (Quantity.extreme(path.cell(3))
                .filter(kind -> kind.equals("minima") || !observations.wantsPeaks())
                .isPresent()) {
            others.add(Quantity.extreme(path.cell(3)).orElseThrow() + " (" + Row.quoted(path.cell(3)) + ")");
            return null;
        }
        boolean saysFlow = Units.convertible().contains(unit) || Quantity.mentionsFlow(parameter);
        if (layout.contains("forecast")) {
            others.add("forecasts" + (unit.isEmpty() ? "" : " in " + unit));
            return null;
        }
        if (!saysFlow && (!unit.isEmpty() || Quantity.isOther(parameter))) {
            others.add(Quantity.described(parameter.isEmpty() ? unit : parameter));
            return null;
        }
        found = true;
        observations.declareMissing(List.of(header.getOrDefault("RINVAL", USUAL_MISSING)));
        Series series = observations.station(Stream.of("SANR", "SNAME", "REXCHANGE")
                .map(key -> header.getOrDefault(key, ""))
                .filter(name -> !name.isEmpty())
                .findFirst()
                .orElse(path.cell(1).isEmpty() ? fileName : path.cell(1)));
        series.stateUnit(unit, row);
        return series;
    }
}
