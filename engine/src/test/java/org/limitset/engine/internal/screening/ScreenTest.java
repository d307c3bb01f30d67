package org.limitset.engine.internal.screening;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigDecimal;
import java.math.MathContext;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.limitset.api.Flows;
import org.limitset.engine.Danube;
import org.limitset.engine.internal.Workers;
import org.limitset.engine.result.Screening;
import org.limitset.engine.result.Screening.Kind;
import org.limitset.engine.result.Screening.Suspect;

class ScreenTest {

    private static final LocalDate START = LocalDate.of(1980, 1, 1);

    /** Returns some stations of the Danube, after harming the last. */
    private static Screening danube(Consumer<double[]> harm, String... names) {
        Flows all = Danube.flows();
        List<String> known = all.stations().stream().map(Flows.Station::name).toList();
        double[][] columns = Arrays.stream(names)
                .map(name -> all.column(known.indexOf(name)))
                .toArray(double[][]::new);
        harm.accept(columns[names.length - 1]);
        return screen(Flows.of(
                Arrays.stream(names).map(name -> new Flows.Station(name, "")).toList(), all.dates(), columns));
    }

    private static int row(String date) {
        return Danube.flows().dates().indexOf(LocalDate.parse(date));
    }

    private static void scale(double[] flows, int from, int to, double factor) {
        IntStream.range(from, to).forEach(day -> flows[day] *= factor);
    }

    private static String only(Screening screening) {
        assertEquals(1, screening.suspects().size(), screening.toString());
        Suspect suspect = screening.suspects().get(0);
        return suspect.kind() + " " + suspect.station() + " " + suspect.from() + " " + suspect.to();
    }

    /** Storms of generalised Pareto size that recede over some days, rounded to three digits as agencies do. */
    private static double[] river(Random random, int days, double recession) {
        double[] flows = new double[days];
        double store = 1;
        for (int day = 0; day < days; day++) {
            store = recession * store
                    + (random.nextInt(8) == 0 ? 5 * Math.expm1(-0.2 * Math.log(random.nextDouble())) : 0);
            flows[day] = new BigDecimal(0.05 + store).round(new MathContext(3)).doubleValue();
        }
        return flows;
    }

    private static Flows daily(double[]... columns) {
        return Flows.of(
                IntStream.range(0, columns.length)
                        .mapToObj(j -> new Flows.Station("r" + j, ""))
                        .toList(),
                START.datesUntil(START.plusDays(columns[0].length)).toList(),
                columns);
    }

    @Test
    void theDanubeRaisesNothing() {
        assertEquals(List.of(), Danube.LIMITSET.screen(Danube.flows()).warnings());
    }

    @Test
    void soundSyntheticRiversWithChanceGapsRaiseNothing() {
        Random random = new Random(1);
        double[][] columns = new double[60][];
        for (int j = 0; j < columns.length; j++) {
            columns[j] = river(random, 11_000, 0.5 + 0.008 * j);
            for (int gap = 0; gap < 20; gap++) {
                int from = random.nextInt(10_900);
                Arrays.fill(columns[j], from, from + random.nextInt(60), Double.NaN);
            }
        }
        assertEquals(List.of(), screen(daily(columns)).suspects());
    }

    @ParameterizedTest
    @CsvSource({"s13, 99999, 1", "s02, 9999, 1", "s02, 4000, 1", "s29, 9999, 3"})
    void aSpikeIsNamedWithItsDaysAndTheKeyThatLeavesItOut(String station, double flow, int days) {
        int row = row("1990-05-03");
        Screening screening = danube(flows -> Arrays.fill(flows, row, row + days, flow), station);
        assertEquals("SPIKE " + station + " 1990-05-03 1990-05-0" + (2 + days), only(screening));
        assertTrue(screening
                .warnings()
                .get(0)
                .contains("data.exclude: [{station: " + station
                        + (days == 1 ? ", date: 1990-05-03}]" : ", from: 1990-05-03, to: 1990-05-05}]")));
    }

    @Test
    void manySpikesDoNotHideEachOtherAndShareOneWarning() {
        double[] flows = river(new Random(2), 11_000, 0.8);
        IntStream.range(1, 31).forEach(k -> flows[350 * k] = 9999);
        Screening screening = screen(daily(flows));
        assertEquals(
                IntStream.range(1, 31).mapToObj(k -> START.plusDays(350L * k)).toList(),
                screening.suspects().stream().map(Suspect::from).toList());
        assertEquals(1, screening.warnings().size());
        assertTrue(screening.warnings().get(0).contains("and 25 more"));
    }

    @ParameterizedTest
    @CsvSource({
        "1986-01-01, 2010-12-31, 35.3147, ft3/s among m3/s",
        "1973-03-17, 1975-08-02, 1000, l/s among m3/s",
        "2010-06-10, 2010-12-31, 35.3147, times the rest",
        "1999-01-10, 1999-02-05, 35.3147, times the rest",
        "1960-01-01, 1964-10-31, 0.1, 1/"
    })
    void aChangeOfUnitIsFoundToTheDay(String from, String to, double factor, String evidence) {
        Screening screening = danube(flows -> scale(flows, row(from), row(to) + 1, factor), "s13");
        assertEquals("UNIT_CHANGE s13 " + from + " " + to, only(screening));
        assertTrue(screening.warnings().get(0).contains(evidence), screening.toString());
    }

    @Test
    void aTrendAndAStepAreToldApart() {
        Screening trend =
                danube(flows -> Arrays.setAll(flows, day -> flows[day] * (0.6 + 0.8 * day / flows.length)), "s13");
        assertEquals("TREND s13 1960-01-01 2010-12-31", only(trend));
        Screening step = danube(flows -> scale(flows, row("1991-01-01"), flows.length, 0.6), "s13");
        assertEquals("STEP s13 1991-01-01 2010-12-31", only(step));
        assertTrue(step.warnings().get(0).endsWith("data.exclude: [{station: s13, to: 1990-12-31}]"));
    }

    @ParameterizedTest
    @CsvSource({"s13, 900, 45", "s02, 2000, 10", "s02, 0, 20", "s29, 30, 365"})
    void aConstantRunIsNamed(String station, double flow, int days) {
        int row = row("1975-02-01");
        assertEquals(
                "CONSTANT_RUN " + station + " 1975-02-01 "
                        + LocalDate.of(1975, 2, 1).plusDays(days - 1),
                only(danube(flows -> Arrays.fill(flows, row, row + days, flow), station)));
    }

    @Test
    void aStreamThatDriesUpIsNoConstantRun() {
        double[] flows = river(new Random(3), 11_000, 0.6);
        Arrays.setAll(flows, day -> Math.max(0, flows[day] - 0.5));
        assertEquals(List.of(), screen(daily(flows)).suspects());
    }

    @Test
    void gapsInTheLargestFloodsAreNamed() {
        Screening screening = danube(
                flows -> {
                    for (int flood = 0; flood < 10; flood++) {
                        int peak = IntStream.range(0, flows.length)
                                .filter(day -> flows[day] > 0)
                                .reduce((a, b) -> flows[b] > flows[a] ? b : a)
                                .orElseThrow();
                        Arrays.fill(flows, peak - 3, peak + 4, Double.NaN);
                    }
                },
                "s01",
                "s13",
                "s29");
        assertTrue(screening.suspects().size() >= 5, screening.toString());
        assertEquals(1, screening.warnings().size(), screening.toString());
        assertTrue(screening.warnings().get(0).startsWith("gaps fall in floods at station 's29' from "));
    }

    @Test
    void gapsThatComeEveryFloodSeasonAreNotBlamedOnFloods() {
        List<LocalDate> dates = Danube.flows().dates();
        Screening screening = danube(
                flows -> IntStream.range(0, flows.length)
                        .filter(day -> dates.get(day).getMonthValue() == 8)
                        .forEach(day -> flows[day] = Double.NaN),
                "s01",
                "s13",
                "s29");
        assertEquals(List.of(), screening.suspects());
    }

    @Test
    void eventsEmptyColumnsAndExponentialValuesRaiseNothing() {
        double[] exponential =
                new Random(4).doubles(5000).map(u -> -Math.log(u)).toArray();
        double[] empty = new double[5000];
        Arrays.fill(empty, Double.NaN);
        assertEquals(
                List.of(), screen(daily(exponential, empty, new double[5000])).suspects());
        exponential[7] = 1e6;
        Flows undated = Flows.of(List.of(new Flows.Station("a", "")), List.of(), new double[][] {exponential});
        assertEquals(List.of(), screen(undated).suspects());
        assertEquals(Kind.SPIKE, screen(daily(exponential)).suspects().get(0).kind());
    }

    private static Screening screen(Flows flows) {
        return Screen.of(flows, Workers.SERIAL);
    }
}
