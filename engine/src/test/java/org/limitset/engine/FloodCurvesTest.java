package org.limitset.engine;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.limitset.engine.RealRivers.flow;
import static org.limitset.engine.RealRivers.study;
import static org.limitset.engine.RealRivers.warns;
import static org.limitset.engine.RealRivers.years;

import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.function.DoubleFunction;
import java.util.random.RandomGenerator;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.limitset.api.Flows;
import org.limitset.api.InputException;
import org.limitset.api.Peaks;
import org.limitset.api.PluginSpec;
import org.limitset.engine.internal.Stations;
import org.limitset.engine.result.DesignFlood;
import org.limitset.engine.result.StationCurve;
import org.limitset.engine.study.Design;
import org.limitset.engine.study.EventRules;
import org.limitset.engine.study.Exclusion;
import org.limitset.engine.study.FlowKind;
import org.limitset.engine.study.History;
import org.limitset.engine.study.Keys;
import org.limitset.engine.study.Level;
import org.limitset.engine.study.Query;
import org.limitset.engine.study.Records;
import org.limitset.engine.study.Study;
import org.limitset.engine.study.Targets;

/** Each station's curve, on rivers that a tail of events gets wrong. Expected values are counted on the record, or known. */
class FloodCurvesTest {
    private static final Limitset LIMITSET = Danube.LIMITSET;

    @Test
    void aSlowRiverHasItsMedianFloodAndHarmsNoOther() {
        Model together = LIMITSET.fit(study("02314500", "02315500", "02028500").build(), RealRivers.american());
        Model alone = LIMITSET.fit(study("02028500").build(), RealRivers.american());
        assertEquals(3635, flow(together, "02314500", 2), 0.15 * 3635);
        assertEquals(2175, flow(alone, "02028500", 2), 0.15 * 2175);
        assertEquals(1, flow(together, "02028500", 2) / flow(alone, "02028500", 2), 0.05);
        assertTrue(together.curves().get(0).eventsPerFlood()
                > 3 * together.curves().get(2).eventsPerFlood());
    }

    @Test
    void aCurveDependsOnNeitherTheWindowNorAStatedRate() {
        Model model = LIMITSET.fit(study("s01").build(), Danube.flows());
        for (EventRules rules : List.of(
                EventRules.DEFAULT.withWindow(10),
                EventRules.DEFAULT.withEventsPerYear(model.events().eventsPerYear()))) {
            Model other = LIMITSET.fit(study("s01").events(rules).build(), Danube.flows());
            assertEquals(flow(model, "s01", 2), flow(other, "s01", 2), 1e-6);
            assertEquals(flow(model, "s01", 100), flow(other, "s01", 100), 1e-6);
        }
    }

    @Test
    void aStatedRateLeavesATailOfEventsAsItIs() {
        Study.Builder tails = study("s01").marginMethod(Study.MarginMethod.POOLED);
        Model counted = LIMITSET.fit(tails.build(), Danube.flows());
        Model stated = LIMITSET.fit(
                tails.events(EventRules.DEFAULT.withEventsPerYear(
                                counted.events().eventsPerYear()))
                        .build(),
                Danube.flows());
        assertEquals(flow(counted, "s01", 2), flow(stated, "s01", 2), 1e-6);
    }

    /**
     * Fifty years leave a 100-year flow uncertain, so this takes the middle of nine records. Even a curve that knew the floods
     * to be log-normal would rate the true one at 78 years, by Student's t with 49 degrees of freedom.
     */
    @Test
    void snowmeltIsOneFloodAYear() {
        List<Model> models = IntStream.range(0, 9)
                .mapToObj(seed -> snowmelt(new SplittableRandom(seed)))
                .toList();
        assertEquals(
                105,
                models.stream()
                        .mapToDouble(model -> flow(model, "a", 2))
                        .sorted()
                        .toArray()[4],
                5);
        assertEquals(
                0,
                Math.log(models.stream()
                                .mapToDouble(model -> years(model, "a", 5 + 100 * Math.exp(0.4 * 2.326)))
                                .sorted()
                                .toArray()[4]
                        / 78),
                Math.log(1.6));
        assertFalse(warns(models.get(0), "peak"));
    }

    private static Model snowmelt(RandomGenerator random) {
        double[] days = new double[18_262];
        for (int year = 0; year < 50; year++) {
            double peak = 100 * Math.exp(0.4 * random.nextGaussian());
            for (int day = 0, first = (int) (365.25 * year); day < 366 && first + day < days.length; day++) {
                days[first + day] = 5 + peak * Math.exp(-Math.pow((day - 140) / 15.0, 2) / 2);
            }
        }
        return LIMITSET.fit(study("a").build(), RealRivers.days(1960, days));
    }

    @Test
    void dailyMeansAreCalledSoAndPeaksAreRight() {
        Model daily = LIMITSET.fit(study("71001").build(), RealRivers.british());
        assertEquals(FlowKind.DAILY, daily.flowKind("71001"));
        assertTrue(warns(daily, "'71001'", "peak"));
        Peaks peaks = RealRivers.britishPeaks();
        Model model = LIMITSET.fit(
                study("71001").build(), Records.of(RealRivers.british()).with(peaks));
        double[] sorted = peaks.of("71001").stream()
                .mapToDouble(Peaks.Peak::upper)
                .sorted()
                .toArray();
        assertEquals(FlowKind.PEAK, model.flowKind("71001"));
        assertEquals(1, flow(model, "71001", 2) / sorted[sorted.length / 2], 0.05);
        assertTrue(flow(model, "71001", 100) > sorted[sorted.length - 2]);
        assertFalse(warns(model, "peak"));
        assertEquals(
                flow(model, "71001", 100),
                flow(LIMITSET.fit(study("71001").build(), Records.of(peaks)), "71001", 100),
                1e-6);
    }

    @Test
    void peaksBelowTheirMeansAndMixedTotalsAreNamed() {
        Peaks some = Peaks.of(RealRivers.britishPeaks().series().stream()
                .filter(series -> series.station().name().matches("73015|71008"))
                .toList());
        Model model = LIMITSET.fit(
                study("73015", "71008", "71001").build(),
                Records.of(RealRivers.british()).with(some));
        assertTrue(
                warns(model, "the peaks of '73015' are often below"),
                model.warnings().toString());
        assertTrue(model.total(new Targets.Sum(List.of("71008", "71001"), 10))
                .warnings()
                .toString()
                .contains("adds peaks to the daily means of '71001'"));
        assertTrue(model.probability(Query.named("q").total(List.of("71008", "71001"), 900))
                .warnings()
                .toString()
                .contains("adds peaks"));
    }

    @Test
    void peaksAloneAnswerNothingJointAndTailsCannotPassThemOver() {
        Records peaks = Records.of(RealRivers.britishPeaks());
        Model model = LIMITSET.restore(
                LIMITSET.fit(study("71001", "72004").build(), peaks).snapshot());
        Query one = Query.named("q").exceed("71001", Level.returnPeriod(50));
        assertEquals(50, model.probability(one).returnPeriod(), 0.05);
        assertTrue(assertThrows(InputException.class, () -> model.probability(one.exceed("72004", Level.flow(900))))
                .getMessage()
                .contains("peaks alone"));
        assertTrue(assertThrows(
                        InputException.class,
                        () -> LIMITSET.fit(
                                study("71001")
                                        .marginMethod(Study.MarginMethod.POOLED)
                                        .build(),
                                Records.of(RealRivers.british()).with(peaks.peaks())))
                .getMessage()
                .contains("cannot use its peaks"));
    }

    @Test
    void aCurveThatMissesADamOrTwoKindsOfFloodSaysSo() {
        Random random = new Random(1);
        double[] dam = IntStream.range(0, 18_262)
                .mapToDouble(day ->
                        day % 3650 == 900 ? 125 + day / 200.0 : Math.min(60, 8 * Math.exp(random.nextGaussian())))
                .toArray();
        Model capped = LIMITSET.fit(study("a").build(), RealRivers.days(1960, dam));
        assertTrue(
                warns(capped, "curve misses", "'a'", "dam"), capped.warnings().toString());
        Peaks kinds = Peaks.of(List.of(Peaks.Series.of(
                new Flows.Station("a", ""),
                IntStream.range(1500, 2000)
                        .mapToObj(year -> Peaks.Peak.of(
                                year, (year % 8 == 0 ? 300 : 100) * Math.exp(0.2 * random.nextGaussian())))
                        .toList())));
        Model mixed = LIMITSET.fit(study("a").build(), Records.of(kinds));
        assertTrue(
                warns(mixed, "curve misses", "'a'", "another kind"),
                mixed.warnings().toString());
    }

    /** On the whole record s04 passes 2062 about once in 10 years, and nine times in ten when s03 passes 2095. */
    @Test
    void aShortRecordIsExtendedFromALongOne() {
        Model model = LIMITSET.fit(
                study("s03", "s04")
                        .exclude(new Exclusion("s04", Optional.empty(), Optional.of(LocalDate.of(1970, 12, 31))))
                        .exclude(new Exclusion("s04", Optional.of(LocalDate.of(1979, 1, 1)), Optional.empty()))
                        .build(),
                Danube.flows());
        assertEquals(0, Math.log(years(model, "s04", 2062) / 10), Math.log(1.5), "" + years(model, "s04", 2062));
        assertEquals(
                0.9,
                model.probability(
                                Query.named("q").exceed("s04", Level.flow(2062)).given("s03", Level.flow(2095)))
                        .perEvent(),
                0.2);
    }

    /** Four of the 224 years from 1787 to 2010 passed 7700. */
    @Test
    void oldFloodsCountThroughHistoryAndNotAsRows() {
        Map<Integer, Double> floods = Map.of(1787, 7800.0, 1845, 8000.0, 1899, 8300.0, 1954, 8600.0);
        History history = new History(
                "s01",
                1787,
                1959,
                7500,
                floods.entrySet().stream()
                        .collect(Collectors.toMap(Map.Entry::getKey, flood -> History.Flood.of(flood.getValue()))));
        Model plain = LIMITSET.fit(study("s01").build(), Danube.flows());
        Model model =
                LIMITSET.fit(study("s01").set(Keys.HISTORY, List.of(history)).build(), Danube.flows());
        assertEquals(0, Math.log(years(model, "s01", 7700) / 56), Math.log(1.4), "" + years(model, "s01", 7700));
        Model quiet = LIMITSET.fit(
                study("s01")
                        .set(Keys.HISTORY, List.of(new History("s01", 1787, 1959, 7500, Map.of())))
                        .build(),
                Danube.flows());
        assertTrue(years(quiet, "s01", 7700) > 2 * years(plain, "s01", 7700));

        List<Integer> years = floods.keySet().stream().sorted().toList();
        Flows rows = Flows.of(
                List.of(new Flows.Station("s01", "")),
                Stream.concat(years.stream().map(year -> LocalDate.of(year, 7, 1)), Danube.flows().dates().stream())
                        .toList(),
                new double[][] {
                    DoubleStream.concat(
                                    years.stream().mapToDouble(floods::get),
                                    Arrays.stream(Danube.flows()
                                            .column(new Stations(Danube.flows()).positions("", List.of("s01"))[0])))
                            .toArray()
                });
        Model stray = LIMITSET.fit(study("s01").build(), rows);
        assertEquals(1, stray.warnings().size(), stray.warnings().toString());
        assertTrue(warns(stray, "data.history"));
        assertEquals(flow(plain, "s01", 100), flow(stray, "s01", 100), 1e-6);
    }

    @Test
    void levelsAboveADistantDatumHaveTheCurveOfTheirOwnSpread() {
        Random random = new Random(2);
        double[] heights = random.doubles(200)
                .map(any -> Math.exp(0.4 * random.nextGaussian()))
                .toArray();
        DoubleFunction<Model> above = datum -> LIMITSET.fit(
                study("a").build(),
                Records.of(Peaks.of(List.of(Peaks.Series.of(
                        new Flows.Station("a", "m"),
                        IntStream.range(0, 200)
                                .mapToObj(k -> Peaks.Peak.of(1800 + k, datum + heights[k]))
                                .toList())))));
        for (double years : new double[] {2, 10, 100}) {
            assertEquals(1, (flow(above.apply(500), "a", years) - 500) / flow(above.apply(0), "a", years), 0.02);
        }
    }

    @Test
    void aFootprintCountsTheFloodsOnRecordByTheirFlows() {
        Model model = LIMITSET.fit(study("s10", "s12", "s27").build(), Danube.flows());
        Flows events = model.events().flows();
        for (double years : new double[] {5, 70}) {
            long seen = IntStream.range(0, events.rows())
                    .filter(i -> IntStream.range(0, 3)
                            .anyMatch(j -> events.value(i, j)
                                    > flow(model, model.events().stations().get(j), years)))
                    .count();
            assertTrue(seen > 0);
            assertEquals(seen, model.footprint(years).extents().get(0).observed());
        }
    }

    @Test
    void aTableIsTheCurveAtItsStationAlone() {
        PluginSpec table = PluginSpec.of("table")
                .with("levels", Map.of(2, 2000, 10, 3000, 100, 4500))
                .with("of", "peak");
        Model model = LIMITSET.restore(LIMITSET.fit(
                        study("s02", "s13")
                                .set(Keys.OWN_MARGINS, Map.of("s02", table))
                                .build(),
                        Danube.flows())
                .snapshot());
        assertEquals(3000, flow(model, "s02", 10), 1e-6);
        assertEquals(
                100,
                model.probability(Query.named("q").exceed("s02", Level.flow(4500)))
                        .returnPeriod(),
                0.1);
        assertEquals(
                List.of(FlowKind.PEAK, FlowKind.DAILY),
                model.curves().stream().map(StationCurve::of).toList());
    }

    @Test
    void aDesignOfDryStreamsHasBothInFlood() {
        List<String> pair = List.of("09480000", "09484000");
        Model model = LIMITSET.fit(study("09480000", "09484000").build(), RealRivers.american());
        DesignFlood flood = model.design(new Design("dry", pair, 100, false));
        flood.mostLikely()
                .forEach(level -> assertTrue(level.flow() > 0.1 * flow(model, level.station(), 2), flood.toString()));
        Query both = Query.named("q")
                .exceed(pair.get(0), Level.flow(flood.mostLikely().get(0).flow()))
                .exceed(pair.get(1), Level.flow(flood.mostLikely().get(1).flow()));
        assertEquals(100, model.probability(both).returnPeriod(), 3);
    }

    @Test
    void aQuickRiverAtALowLevelMakesASlowPairsFloodNoLikelier() {
        Model model = LIMITSET.fit(study("02314500", "02315500", "02028500").build(), RealRivers.american());
        Query pair =
                Query.named("q").exceed("02314500", Level.returnPeriod(10)).exceed("02315500", Level.returnPeriod(10));
        double before = model.probability(pair).annual();
        assertTrue(before <= 0.1);
        for (double x : new double[] {0.01, 0.5, 2, 5}) {
            double annual = model.probability(pair.exceed("02028500", Level.exponential(x)))
                    .annual();
            assertTrue(annual <= 1.02 * before, x + ": " + annual + " after " + before);
            before = annual;
        }
    }

    @Test
    void aTributaryThatRunsBackwardsHasNegativeFlowsAndNoGaps() {
        double[] main = Danube.flows().column(0);
        double high = Arrays.stream(main).sorted().toArray()[main.length - 60];
        double[] tributary = Danube.flows().column(2);
        Arrays.setAll(tributary, day -> main[day] > high ? -5 : tributary[day]);
        Model model = LIMITSET.fit(study("a", "b").build(), RealRivers.days(1960, main, tributary));
        assertTrue(warns(model, "'b'", "negative flows"));
        assertFalse(warns(model, "gaps fall"), model.warnings().toString());
    }
}
