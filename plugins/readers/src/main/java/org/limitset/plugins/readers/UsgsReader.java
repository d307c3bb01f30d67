package org.limitset.plugins.readers;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.limitset.api.FlowReader;
import org.limitset.api.Flows;
import org.limitset.api.InputException;
import org.limitset.api.Option;
import org.limitset.api.Options;
import org.limitset.api.internal.Units;

/** Daily values from the US Geological Survey, in its tab-separated RDB format. Each site may have its own header. */
public final class UsgsReader implements FlowReader {
    private static final Pattern MARK =
            Pattern.compile("(?im)^[ \"]{0,9}agency_cd[ \"]{0,9}[\t,;|][ \"]{0,9}site_no\\b");

    @Override
    public String name() {
        return "usgs";
    }

    @Override
    public String description() {
        return "Daily discharge from the US Geological Survey, as RDB.";
    }

    @Override
    public List<Option<?>> options() {
        return Keys.common(Keys.COLUMNS);
    }

    @Override
    public Match recognise(Path file) throws IOException {
        String head = TextRows.head(file);
        return head.contains("_000") && MARK.matcher(head).find() ? Match.CERTAIN : Match.NO;
    }

    @Override
    public Flows read(Path file, Options options, Consumer<String> warnings) throws IOException {
        return AgencyFile.read(
                file,
                options,
                warnings,
                (rows, observations) -> new Scan(observations, options.get(Keys.COLUMNS)).read(rows));
    }

    private static final class Scan {
        private final Observations observations;
        private final List<String> chosen;
        private final Map<String, Integer> words = new TreeMap<>();
        private List<String> header = List.of();
        private int dates;
        private int discharge;
        private boolean found;

        Scan(Observations observations, List<String> chosen) {
            this.observations = observations;
            this.chosen =
                    chosen.stream().map(name -> name.toLowerCase(Locale.ROOT)).toList();
        }

        void read(Rows rows) {
            for (Row row = rows.next(); row != null; row = rows.next()) {
                if (!row.comment() && row.cell(0).equalsIgnoreCase("agency_cd")) {
                    begin(row);
                } else if (!row.comment() && !header.isEmpty() && !isWidths(row)) {
                    add(row);
                }
            }
            if (!found) {
                throw new InputException(
                        "there are no rows of daily mean discharge (a column that ends in _00060_00003);"
                                + " download parameter 00060, or name another column under columns");
            }
            if (!words.isEmpty()) {
                observations.warn("words in place of flows are taken as missing: "
                        + words.entrySet().stream()
                                .limit(10)
                                .map(word -> Row.quoted(word.getKey()) + " (" + word.getValue() + ")")
                                .collect(Collectors.joining(", ")));
            }
        }

        private static boolean isWidths(Row row) {
            return !row.cell(0).isEmpty()
                    && DateParts.isDigit(row.cell(0).charAt(0))
                    && row.cell(0).matches("\\d+[sS]");
        }

        private void begin(Row row) {
            header = row.cells().stream()
                    .map(cell -> cell.toLowerCase(Locale.ROOT))
                    .toList();
            dates = header.indexOf("datetime") < 0 ? 2 : header.indexOf("datetime");
            List<String> candidates = Stream.<Predicate<String>>of(
                            chosen::contains, name -> name.endsWith("_00060_00003"), name -> name.endsWith("_00060"))
                    .map(sign -> header.stream().filter(sign).toList())
                    .filter(names -> !names.isEmpty())
                    .findFirst()
                    .orElse(List.of());
            if (candidates.size() > 1) {
                throw row.error(
                        "this site has several series of discharge, " + candidates + "; name one under columns");
            }
            discharge = candidates.isEmpty() ? -1 : header.indexOf(candidates.get(0));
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
                    && !Numbers.hasDigit(cell)
                    && !observations.isMissingWord(cell);
            if (isWord) {
                words.merge(cell, 1, Integer::sum);
            }
            observations.add(
                    site,
                    observations.time(row.cell(dates), row),
                    isWord ? Double.NaN : observations.flow(row, discharge, site),
                    row);
        }
    }
}
