package org.limitset.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.limitset.cli.SmallStudy.DATA;
import static org.limitset.cli.SmallStudy.GRAPH;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The files of {@code simulate} with dates, as return periods, and for Oasis. */
class EventFilesTest {
    private static SmallStudy study;

    @BeforeAll
    static void runOnce(@TempDir Path folder) throws IOException {
        study = SmallStudy.in(folder).fitted(DATA + GRAPH);
    }

    @Test
    void oasisGetsTheEventsOfTheTable(@TempDir Path folder) throws IOException {
        Path file = folder.resolve("table.csv");
        assertEquals(
                0, simulate("--years 80 --above 2y --dates --scale years", file).exit());
        assertEquals(
                0,
                simulate("--years 80 --above 2y --layout oasis --map-years 20,5", folder)
                        .exit());
        List<List<Double>> table = rows(file, "year,event,month,day,a,b,c,d");
        List<List<Double>> occurrence =
                rows(folder.resolve("occurrence.csv"), "event_id,period_no,occ_year,occ_month,occ_day");
        List<List<Double>> events = rows(folder.resolve("events.csv"), "event_id");
        List<List<Double>> periods = new ArrayList<>();
        for (int i = 0; i < table.size(); i++) {
            List<Double> row = table.get(i);
            assertEquals(List.of(i + 1.0), events.get(i));
            assertEquals(List.of(i + 1.0, row.get(0), row.get(0), row.get(2), row.get(3)), occurrence.get(i));
            for (int j = 0; j < 4; j++) {
                periods.add(List.of(i + 1.0, j + 1.0, row.get(4 + j)));
            }
        }
        assertEquals(periods, rows(folder.resolve("return_periods.csv"), "event_id,section_id,return_period"));
        assertEquals("section_id,station\n1,a\n2,b\n3,c\n4,d\n", Files.readString(folder.resolve("section_names.csv")));

        periods.removeIf(row -> row.get(2) < 5);
        List<List<Double>> defined =
                rows(folder.resolve("event_definition.csv"), "event_id,section_id,rp_from,rp_to,interpolation");
        assertEquals(periods.size(), defined.size());
        assertTrue(periods.stream().anyMatch(row -> row.get(2) > 20));
        for (int i = 0; i < defined.size(); i++) {
            List<Double> row = defined.get(i);
            assertEquals(periods.get(i).subList(0, 2), row.subList(0, 2));
            assertEquals(
                    Math.min(20, periods.get(i).get(2)),
                    row.get(2) * Math.pow(row.get(3) / row.get(2), row.get(4)),
                    1e-3);
        }
    }

    @Test
    void aScenarioInYearsIsAboveItsLevel(@TempDir Path folder) throws IOException {
        Path file = folder.resolve("wet.csv");
        assertEquals(
                0, simulate("--points 2000 --given a=50y --scale years", file).exit());
        List<List<Double>> rows = rows(file, "a,b,c,d");
        assertEquals(50, rows.stream().mapToDouble(row -> row.get(0)).min().orElseThrow(), 0.2);
        assertEquals(1000, rows.stream().filter(row -> row.get(0) > 100).count(), 100);
    }

    @Test
    void datesOnlyReorderTheRadialModelsYears(@TempDir Path folder) throws IOException {
        Path radial = SmallStudy.in(folder).fitted("format: 1\n" + DATA + GRAPH).out();
        Path file = folder.resolve("set.csv");
        String plain =
                Cli.succeed("simulate", radial, "--years", 30, "--out", file).out();
        List<String> expected = Files.readAllLines(file).stream()
                .map(line -> line.replaceFirst(",[^,]+", ""))
                .sorted()
                .toList();
        assertEquals(
                plain,
                Cli.succeed("simulate", radial, "--years", 30, "--dates", "--out", file)
                        .out());
        assertEquals(
                expected,
                Files.readAllLines(file).stream()
                        .map(line -> line.replaceFirst("(,[^,]+){3}", ""))
                        .sorted()
                        .toList());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            --years 5 --layout oasis                 | events.csv is no Oasis file
            --years 5 --layout oasis --map-years 1,5 | 2 years or more
            --years 5 --map-years 5                  | goes with --layout oasis
            --years 5 --scale exponential            | go with --points
            --points 5 --dates                       | go with --years
            """)
    void badFlagsAreNamedAndReplaceNothing(String flags, String message) throws IOException {
        var before = study.outputs();
        simulate(flags, study.out()).assertRefused(message);
        assertEquals(before, study.outputs());
    }

    private static Cli simulate(String flags, Path out) {
        return Cli.run(Stream.concat(Stream.of("simulate", study.out(), "--out", out), Arrays.stream(flags.split(" ")))
                .toArray());
    }

    private static List<List<Double>> rows(Path file, String headings) throws IOException {
        List<String> lines = Files.readAllLines(file);
        assertEquals(headings, lines.get(0));
        return lines.stream()
                .skip(1)
                .map(line -> Arrays.stream(line.split(",")).map(Double::valueOf).toList())
                .toList();
    }
}
