package org.limitset.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.limitset.cli.SmallStudy.DATA;
import static org.limitset.cli.SmallStudy.GRAPH;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.GZIPInputStream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** {@code levels}, {@code design}, scenarios and event sets, against {@code query} on the same model and against the run. */
class FloodCommandsTest {

    private static final int REPLICATES = 8;
    private static SmallStudy study;
    private static String summary;

    @BeforeAll
    static void runOnce(@TempDir Path folder) throws IOException {
        study = SmallStudy.in(folder);
        Cli run = study.run(DATA + GRAPH + """
                return-levels: [5, 50]
                queries: [{name: q, exceed: {a: 400}, below: {d: 50y}, given: {b: 20y}}]
                totals: [[a, c]]
                designs: [{stations: [a, c], years: 50}]
                scenarios: [{name: wet, given: {a: 50y}}]
                footprints: [5]
                """, "--replicates", REPLICATES);
        assertEquals(0, run.exit(), run.err());
        summary = run.out();
    }

    private static Cli ask(String command, Object... flags) {
        return Cli.run(Stream.concat(Stream.of(command, study.out()), Arrays.stream(flags))
                .toArray());
    }

    private static JsonNode json(String command, Object... flags) throws IOException {
        Cli result = ask(
                command,
                Stream.concat(Arrays.stream(flags), Stream.of("--json")).toArray());
        assertEquals(0, result.exit(), result.err());
        return result.json();
    }

    private static double returnPeriod(Object... flags) throws IOException {
        return json("query", flags).get("returnPeriod").asDouble();
    }

    private static String levels(JsonNode point) {
        return point.propertyStream()
                .map(flow -> flow.getKey() + "=" + flow.getValue())
                .collect(Collectors.joining(","));
    }

    private static List<double[]> rows(Path file) throws IOException {
        try (InputStream bytes = new GZIPInputStream(Files.newInputStream(file))) {
            return new String(bytes.readAllBytes(), StandardCharsets.UTF_8)
                    .lines()
                    .skip(1)
                    .map(line -> Arrays.stream(line.split(","))
                            .mapToDouble(Double::parseDouble)
                            .toArray())
                    .toList();
        }
    }

    @Test
    void theCommandsGiveWhatTheRunDid() throws IOException {
        JsonNode results = study.results();
        assertEquals(results.get("returnLevels"), json("levels", "--replicates", REPLICATES));
        assertEquals(results.get("totals"), json("levels", "--total", "a+c", "--replicates", REPLICATES));
        assertEquals(
                results.at("/designs/0"),
                json("design", "--stations", "a,c", "--years", 50, "--replicates", REPLICATES));
        JsonNode flow = results.at("/returnLevels/1/flow");
        assertTrue(flow.get("lower").asDouble() < flow.get("upper").asDouble());
        assertEquals(
                "a,,50," + flow.get("estimate") + "," + flow.get("lower") + "," + flow.get("upper") + ",daily",
                study.outputs().get("return-levels.csv").lines().toList().get(2));
    }

    @Test
    void returnLevelsAndTotalsHaveTheirReturnPeriodInAQuery() throws IOException {
        JsonNode level = json("levels", "--years", "7,30y").get(3);
        assertEquals("b 30", level.get("station").asText() + " " + level.get("years"));
        assertEquals(30, returnPeriod("--exceed", "b=" + level.at("/flow/estimate")), 0.3);
        JsonNode total = json("levels", "--years", 30, "--total", "b+d").get(0);
        double sum = total.at("/flow/estimate").asDouble();
        assertEquals(30, returnPeriod("--total", "b+d=" + sum), 0.6);
        assertEquals(
                sum,
                total.at("/split/0/flow").asDouble() + total.at("/split/1/flow").asDouble(),
                1e-6 * sum);
    }

    @Test
    void designPointsHaveTheirReturnPeriodInAQuery() throws IOException {
        JsonNode pair = study.results().at("/designs/0");
        for (String point : List.of("/mostLikely", "/curve/5", "/curve/18")) {
            assertEquals(50, returnPeriod("--exceed", levels(pair.at(point))), 1, point);
        }
        JsonNode either = json("design", "--stations", "a,b,d", "--years", 20, "--either");
        assertEquals(0, either.get("curve").size());
        assertEquals(20, returnPeriod("--exceed", levels(either.get("mostLikely")), "--at-least", 1), 0.4);
    }

    @Test
    void aQueryShowsEachLevelBothWays() throws IOException {
        JsonNode results = study.results();
        JsonNode levels = results.at("/queries/0/levels");
        assertEquals(List.of("exceed", "below", "given"), levels.findValuesAsText("role"));
        assertEquals(returnPeriod("--exceed", "a=400"), levels.at("/0/years").asDouble(), 1e-3);
        assertEquals(
                results.at("/returnLevels/7/flow/estimate").asDouble(),
                levels.at("/1/flow").asDouble(),
                1e-6);
    }

    @Test
    void aScenariosEventsMeetItsConditionAndItsSummary(@TempDir Path folder) throws IOException {
        Path file = folder.resolve("wet.csv.gz");
        JsonNode printed = json("simulate", "--points", 4000, "--given", "a=50y", "--out", file);
        for (String key : List.of("station", "flow", "years")) {
            assertEquals(
                    study.results().at("/scenarios/0/stations").findValues(key),
                    printed.get("stations").findValues(key));
        }
        double level = study.results().at("/returnLevels/1/flow/estimate").asDouble();
        double median = printed.at("/stations/2/flow/median").asDouble();
        List<double[]> rows = rows(file);
        assertEquals(4000, rows.stream().filter(row -> row[0] > level).count());
        assertEquals(2000, rows.stream().filter(row -> row[2] > median).count(), 130);
    }

    @Test
    void anEventSetAboveALevelIsThatPartOfTheWholeAtAnyThreads(@TempDir Path folder) throws IOException {
        JsonNode levels = json("levels", "--years", 5);
        json("simulate", "--years", 300, "--threads", 1, "--out", folder.resolve("all.gz"));
        JsonNode kept =
                json("simulate", "--years", 300, "--threads", 3, "--above", "5y", "--out", folder.resolve("high.gz"));
        List<String> high = rows(folder.resolve("all.gz")).stream()
                .filter(row -> IntStream.range(0, 4)
                        .anyMatch(j ->
                                row[2 + j] > levels.get(j).at("/flow/estimate").asDouble()))
                .map(Arrays::toString)
                .toList();
        assertEquals(
                high,
                rows(folder.resolve("high.gz")).stream().map(Arrays::toString).toList());
        assertEquals(high.size(), kept.get("kept").asInt());
    }

    @Test
    void theSummaryPutsAnswersFirstAndSaysWhatATotalAdds() throws IOException {
        assertTrue(
                summary.matches(
                        "(?s)q: .*Design flood.*Return levels.*different days.*Scenario 'wet'.*Footprint.*Events .*"),
                summary);
        assertTrue(ask("query", "--total", "a+b=900").out().contains("different days"));
        double any = study.results().at("/footprints/0/annualChanceOfAny").asDouble();
        assertEquals(1, any * returnPeriod("--exceed", "a=5y,b=5y,c=5y,d=5y", "--at-least", 1), 0.03);
    }

    @Test
    void thePapersMethodSaysHowFarItsSimulatedRatesAre(@TempDir Path folder) throws IOException {
        SmallStudy radial = SmallStudy.in(folder).fitted("format: 1\n" + DATA + GRAPH);
        Path file = folder.resolve("set.gz");
        String printed = Cli.succeed("simulate", radial.out(), "--years", 1000, "--out", file)
                .out();
        double level = radial.results().at("/returnLevels/2/flow/estimate").asDouble();
        long count = rows(file).stream().filter(row -> row[2] > level).count();
        assertTrue(printed.contains("due to pass its 100-year flow 10"), printed);
        assertTrue(printed.replaceAll(" +", " ").contains("\n a " + count + " "), printed);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            levels --years 1                               | --years: a return period must be more than 1 year
            levels --years 10,often                        | 'often' is not a return period
            levels --total a+x                             | --total: unknown station 'x'
            design --stations a --years 10                 | two or more
            design --stations a,a --years 10               | names station 'a' twice
            design --stations a,b --years 0.5              | more than 1 year
            simulate --years 10 --above 1y                 | --above: a return period must be more than 1 year
            simulate --years 10 --given a=10y              | go with --points
            simulate --points 10 --above 2y                | --above goes with --years
            simulate --points 10 --given a=10y --k 2       | takes no --k
            """)
    void badFlagsAreNamed(String line, String message) {
        String[] words = line.split(" ");
        ask(words[0], (Object[]) Arrays.copyOfRange(words, 1, words.length)).assertRefused(message);
    }

    @Test
    void aNameMayHoldTheSeparator() {
        assertEquals(
                List.of("Ribble, Samlesbury", "Ribble"),
                StationList.split("", "Ribble, Samlesbury, Ribble", ',', List.of("Ribble", "Ribble, Samlesbury")));
    }
}
