package org.limitset.plugins.readers.internal.agencies;

import java.io.BufferedReader;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Month;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.limitset.api.TextFile;
import org.limitset.api.internal.NotFlows;
import org.limitset.api.internal.Units;
import org.limitset.plugins.readers.internal.series.Observations;
import org.limitset.plugins.readers.internal.series.PeakList.When;
import org.limitset.plugins.readers.internal.series.Qualifier;
import org.limitset.plugins.readers.internal.series.Series;
import org.limitset.plugins.readers.internal.text.Row;

/**
 * The US Geological Survey's peaks in WATSTORE's layout. A line that starts with 3 is an annual peak: the station in
 * columns 2 to 16, the date in 17 to 24, the flow in 25 to 31 and its codes in 32 to 43.
 */
public final class Watstore {
    private static final Pattern PEAK = Pattern.compile("(?m)^3(?=\\d{8})[\\d ]{15}(\\d{4})[\\d ]{4}[\\d .-]{7}");
    private static final Pattern TITLE = Pattern.compile("(?m)^[ZHNY]\\d{8}");

    private Watstore() {}

    /** Without its titles, the layout is told from a table of days by having several years in its first lines. */
    public static boolean is(String head) {
        long years = PEAK.matcher(head)
                .results()
                .limit(4)
                .map(peak -> peak.group(1))
                .distinct()
                .count();
        return years > 2 || (years > 0 && TITLE.matcher(head).find());
    }

    public static void read(Path file, Observations observations) throws IOException {
        if (!observations.wantsPeaks()) {
            throw NotFlows.peaks("WATSTORE's layout");
        }
        observations.expectNoThousands();
        try (BufferedReader lines = new BufferedReader(TextFile.open(file))) {
            int number = 1;
            for (String line = lines.readLine(); line != null; line = lines.readLine(), number++) {
                if (line.startsWith("3")) {
                    add(row(number, line, 1, 16, 20, 22, 24, 31, 43), observations);
                }
            }
        }
    }

    private static Row row(int number, String line, int... cuts) {
        String padded = line + " ".repeat(cuts[cuts.length - 1]);
        return Row.of(
                number,
                IntStream.range(1, cuts.length)
                        .mapToObj(i -> padded.substring(cuts[i - 1], cuts[i]).strip())
                        .toList());
    }

    private static void add(Row row, Observations observations) {
        if (row.cell(0).isEmpty()
                || !String.join("-", row.cells().subList(1, 4)).matches("\\d{4}-\\d*-\\d*")) {
            throw row.error("the station or the date is not in its columns; download the file again");
        }
        Series station = observations.station(row.cell(0));
        station.stateUnit(Units.CUBIC_FEET_PER_SECOND, row);
        Set<Qualifier> qualifiers = Qualifier.ofCodes(row.cell(5));
        int month = Integer.parseInt("0" + row.cell(2));
        When when = month == 0 || row.cell(3).matches("0*") || qualifiers.contains(Qualifier.UNDATED)
                ? new When(
                        Integer.parseInt(row.cell(1)) + (month >= Month.OCTOBER.getValue() ? 1 : 0), Optional.empty())
                : When.at(observations.time(String.join("-", row.cells().subList(1, 4)), row));
        observations.peakList().beginYearsIn(Month.OCTOBER, station);
        observations.peakList().add(station, when, observations.flow(row, 4, station), qualifiers, row);
    }
}
