package org.limitset.plugins.readers;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Month;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.limitset.api.FlowReader;
import org.limitset.api.Flows;
import org.limitset.api.InputException;
import org.limitset.api.Peaks;
import org.limitset.api.Peaks.Peak;

class PeakFilesTest {
    @TempDir
    Path folder;

    static List<Layout> layouts() {
        return Layout.load("/peaks.txt");
    }

    private static Peaks read(Path file, @Nullable String options, List<String> warnings) throws IOException {
        FlowReader reader = Sample.readerOf(file);
        return reader.readPeaks(file, Sample.options(reader, options), warnings::add);
    }

    private static String text(Peak peak) {
        String flow = peak.isExact() ? "" + peak.lower() : peak.lower() + ".." + peak.upper();
        return peak.date()
                        .map(date -> date.getYear() == peak.year() ? "" + date : date + "@" + peak.year())
                        .orElse("" + peak.year())
                + "=" + flow.replaceAll("\\.0\\b", "")
                + (peak.kind() == Peaks.Kind.ANNUAL ? "" : peak.kind() == Peaks.Kind.HISTORIC ? "H" : "T");
    }

    private static String text(Peaks.Series series) {
        return Stream.of(
                        Stream.of(series.station().name()
                                + (series.station().unit().isEmpty()
                                        ? ""
                                        : "[" + series.station().unit() + "]")),
                        series.yearBegins().stream().map(Month::toString),
                        series.peaks().stream().map(PeakFilesTest::text),
                        series.periods().stream()
                                .map(period -> period.from() + "/" + period.to() + ">" + period.threshold()))
                .flatMap(parts -> parts)
                .collect(Collectors.joining(" "));
    }

    @ParameterizedTest
    @MethodSource("layouts")
    void isReadOrRefusedByName(Layout layout) throws IOException {
        Path file = Files.writeString(folder.resolve("avon.csv"), layout.text());
        List<String> warnings = new ArrayList<>();
        if (layout.expected().startsWith("! ")) {
            String message = assertThrows(InputException.class, () -> read(file, layout.options(), warnings))
                    .getMessage();
            assertTrue(message.contains(layout.expected().substring(2)), message);
            return;
        }
        assertEquals(
                layout.expected(),
                read(file, layout.options(), warnings).series().stream()
                        .map(PeakFilesTest::text)
                        .collect(Collectors.joining(" / ")));
        assertTrue(
                layout.warning() == null
                        ? warnings.isEmpty()
                        : warnings.toString().contains(layout.warning()),
                warnings::toString);
    }

    @ParameterizedTest
    @CsvSource(textBlock = """
downloads/37017.AM, 37017, m3/s, 34, 29.815
downloads/201002.PT, 201002, m3/s, 208, 120.826
downloads/usgs_peaks.txt, 01594440, ft3/s, 20, 16800
downloads/pk04040500.txt, 04040500, ft3/s, 74, 4990
camels-us/peaks.csv, 04040500, '', 74, 4990
gb-northwest/peaks.csv, 68001, '', 87, 142.887
""")
    void readsADownloadAsPeaksAndNotAsFlows(String name, String station, String unit, int count, double largest)
            throws IOException {
        Path file = RealFilesTest.shared("data/" + name);
        Peaks peaks = read(file, null, new ArrayList<>());
        assertEquals(new Flows.Station(station, unit), peaks.stations().get(0));
        assertEquals(count, peaks.of(station).size());
        assertEquals(
                largest,
                peaks.of(station).stream().mapToDouble(Peak::lower).max().orElseThrow());
        String message =
                assertThrows(InputException.class, () -> Sample.of(file, null)).getMessage();
        assertTrue(message.contains("list it under data.peaks"), message);
    }
}
