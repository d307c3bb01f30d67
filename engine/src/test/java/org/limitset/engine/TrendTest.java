package org.limitset.engine;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.limitset.engine.RealRivers.flow;
import static org.limitset.engine.RealRivers.warns;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.function.IntToDoubleFunction;
import java.util.random.RandomGenerator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.regression.SimpleRegression;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.function.Executable;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.limitset.api.FloodRecord;
import org.limitset.api.Flows;
import org.limitset.api.InputException;
import org.limitset.api.Peaks;
import org.limitset.api.PluginSpec;
import org.limitset.engine.internal.trend.ChangeTest;
import org.limitset.engine.internal.years.AnnualSeries;
import org.limitset.engine.internal.years.WaterYear;
import org.limitset.engine.result.Change;
import org.limitset.engine.result.ReturnLevel;
import org.limitset.engine.study.Conditions;
import org.limitset.engine.study.Covariates;
import org.limitset.engine.study.EventRules;
import org.limitset.engine.study.FlowKind;
import org.limitset.engine.study.Keys;
import org.limitset.engine.study.Level;
import org.limitset.engine.study.Query;
import org.limitset.engine.study.Records;
import org.limitset.engine.study.Study;
import org.limitset.engine.study.Uplift;

/** Trends, conditions, allowances and lives, on synthetic floods with a known change and on Fremantle's sea levels. */
class TrendTest {
    private static final Limitset LIMITSET = Danube.LIMITSET;
    private static final Study IN_TIME =
            Study.builder().set(Keys.TREND, List.of("year")).build();

    /** The reference's covariate is centuries since 1896, and its location is that at 0. */
    @ParameterizedTest
    @CsvSource({"'', ''", "' mu~centuries since 1896', year", "' mu~centuries+soi', year soi"})
    void maximumLikelihoodMatchesTheReference(String model, String with) {
        List<String[]> levels = Danube.table("data/climate/fremantle.csv");
        Map<String, Double> right = Danube.table("reference/fremantle-fits.csv").stream()
                .filter(row -> row[0].equals("fremantle gev" + model))
                .collect(Collectors.toMap(row -> row[1], row -> Double.valueOf(row[2])));
        List<String> names = with.isEmpty() ? List.of() : List.of(with.split(" "));
        Records records = Records.of(Peaks.of(List.of(Peaks.Series.of(
                        new Flows.Station("sea", "m"),
                        levels.stream()
                                .map(row -> Peaks.Peak.of(Integer.parseInt(row[0]), Double.parseDouble(row[1])))
                                .toList()))))
                .with(new Covariates(Map.of(
                        "soi",
                        levels.stream()
                                .collect(Collectors.toMap(
                                        row -> Integer.valueOf(row[0]), row -> Double.valueOf(row[2]))))));
        Model fitted = LIMITSET.fit(
                Study.builder()
                        .set(Keys.MARGINS, PluginSpec.of("gev").with("estimator", "maximum-likelihood"))
                        .set(Keys.TREND, names)
                        .set(Keys.EFFECT, Study.Effect.SHIFT)
                        .set(
                                Keys.WHEN,
                                names.stream()
                                        .collect(Collectors.toMap(
                                                name -> name, name -> name.equals("year") ? 1896.0 : 0.0)))
                        .build(),
                records);
        Map<String, Double> found = fitted.curves().get(0).parameters();
        assertEquals(right.get("nllh"), found.get("nll"), 0.001);
        assertEquals(right.get(names.isEmpty() ? "mu" : "mu0"), found.get("location"), 0.001);
        assertEquals(right.get("sigma"), found.get("scale"), 0.001);
        assertEquals(right.get("xi"), found.get("shape"), 0.001);
        for (int p = 0; p < names.size(); p++) {
            assertEquals(
                    right.get("mu" + (p + 1)),
                    (p == 0 ? 100 : 1) * fitted.change().effects().get(p).estimate(),
                    0.001);
        }
    }

    @Test
    void aSharedRiseIsFoundAndAnswersAreForTheLastYear() {
        Records rising = peaks(year -> 0.01 * (year - 2019), 1);
        assertTrue(warns(LIMITSET.fit(Study.builder().build(), rising), "trend", "rose"));
        Model model = LIMITSET.restore(LIMITSET.fit(IN_TIME, rising).snapshot());
        assertEquals(List.of(), model.warnings());
        assertEquals("year 2019", model.change().conditions());
        Change.Effect network = model.change().effects().get(0);
        assertTrue(network.lower() < 0.01 && 0.01 < network.upper() && network.lower() > 0, network.toString());
        assertEquals(
                100 * Math.exp(0.25 * 1.2816),
                model.returnLevels(List.of(10.0)).stream()
                        .mapToDouble(ReturnLevel::flow)
                        .average()
                        .orElseThrow(),
                12);
        Model later = model.under(Conditions.OWN.when("year", 2050));
        assertEquals(
                Math.exp(31 * model.change().effects().get(1).estimate()),
                later.returnLevels(List.of(10.0)).get(0).flow() / flow(model, "a", 10),
                1e-9);
        assertEquals(flow(model, "a", 10), flow(later, "a", 10), 1e-6);
        assertTrue(warns(later, "year 2050", "beyond"));
    }

    /** Stations share their floods, so the exact test is that of a line through each year's mean. */
    @Test
    void sharedFloodsPassForATrendNoMoreThanInTheExactTest() {
        int warned = 0;
        int exact = 0;
        for (int seed = 0; seed < 1000; seed++) {
            List<AnnualSeries> series = peaks(year -> 0, seed).peaks().series().stream()
                    .map(own -> new AnnualSeries(
                            FlowKind.PEAK,
                            WaterYear.from(1),
                            own.peaks().stream()
                                    .map(peak -> FloodRecord.Year.of(peak.year(), peak.upper()))
                                    .toList()))
                    .toList();
            SimpleRegression line = new SimpleRegression();
            IntStream.range(0, 60)
                    .forEach(i -> line.addData(
                            i,
                            series.stream()
                                    .mapToDouble(
                                            own -> Math.log(own.years().get(i).upper()))
                                    .sum()));
            warned += ChangeTest.of(series).orElseThrow().p() < 0.05 ? 1 : 0;
            exact += line.getSignificance() < 0.05 ? 1 : 0;
        }
        assertEquals(exact, warned, 0.2 * exact);
    }

    @Test
    void aCovariateThatSwingsIsAveragedOverUnlessItIsGiven() {
        Map<Integer, Double> swing = years(1960, 2019, year -> year % 2 == 0 ? 1 : -1);
        Records records = peaks(year -> 0.3 * swing.get(year), 2).with(new Covariates(Map.of("nao", swing)));
        Model model =
                LIMITSET.fit(Study.builder().set(Keys.TREND, List.of("nao")).build(), records);
        assertEquals("any nao", model.change().conditions());
        assertEquals(flow(LIMITSET.fit(Study.builder().build(), records), "a", 50), flow(model, "a", 50), 1e-6);
        Model wet = model.under(Conditions.OWN.when("nao", 1));
        Model stated = LIMITSET.fit(
                model.study().toBuilder().set(Keys.WHEN, Map.of("nao", 1.0)).build(), records);
        assertEquals(stated.margins().get(0).scale(), wet.margins().get(0).scale(), 0.5);
        assertEquals(stated.margins().get(0).threshold(), wet.margins().get(0).threshold(), 0.5);
        assertEquals(
                100 * Math.exp(0.3 + 0.25 * 1.2816),
                wet.returnLevels(List.of(10.0)).stream()
                        .mapToDouble(ReturnLevel::flow)
                        .average()
                        .orElseThrow(),
                12);
    }

    @Test
    void aLifeFollowsTheCovariatesPathAndIsThenHeld() {
        Map<Integer, Double> warming = years(1960, 2030, year -> (year - 1960) / 60.0);
        Model model = LIMITSET.fit(
                Study.builder().set(Keys.TREND, List.of("warming")).build(),
                peaks(year -> 0.5 * warming.get(year), 3).with(new Covariates(Map.of("warming", warming))));
        Query query = Query.named("q").exceed("a", Level.returnPeriod(100));
        double none = IntStream.range(2019, 2049)
                .mapToDouble(year -> 1
                        - model.under(Conditions.OWN.when("year", Math.min(year, 2030)))
                                .probability(query)
                                .annual())
                .reduce(1, (a, b) -> a * b);
        assertEquals(1 - none, model.lifeChance(query, 30), 1e-3);
        assertTrue(1 - none > 1 - Math.pow(0.99, 30) + 0.05);
        assertEquals(
                0.1,
                model.lifeChance(
                        Query.named("q")
                                .exceed(
                                        "a",
                                        Level.flow(
                                                model.lifeLevels(30, 0.1).get(0).flow())),
                        30),
                1e-3);
    }

    @Test
    void whatCannotBeKnownIsRefusedByName() {
        Records records =
                peaks(year -> 0, 4).with(new Covariates(Map.of("warming", years(1965, 2019, year -> year / 60.0))));
        Map<String, Executable> refusals = Map.of(
                "no value of 'warming' for 1960",
                        () -> LIMITSET.fit(
                                Study.builder()
                                        .set(Keys.TREND, List.of("warming"))
                                        .build(),
                                records),
                "did you mean 'warming'",
                        () -> LIMITSET.fit(
                                Study.builder()
                                        .set(Keys.TREND, List.of("warmin"))
                                        .build(),
                                records),
                "has no trend",
                        () -> LIMITSET.fit(Study.builder().build(), records).under(Conditions.OWN.when("year", 2050)),
                "unknown station 'z'",
                        () -> LIMITSET.fit(IN_TIME, records)
                                .under(Conditions.OWN.with(new Uplift(1, Map.of("z", 1.2)))),
                "such as 1.25", () -> Uplift.of(25));
        refusals.forEach((words, refused) -> assertTrue(
                assertThrows(InputException.class, refused).getMessage().contains(words), words));
    }

    @Test
    void anUpliftIsEveryFloodMadeLarger() {
        Model model = LIMITSET.fit(RealRivers.study("s02", "s13").build(), Danube.flows());
        Model lifted = model.under(Conditions.OWN.with(new Uplift(1, Map.of("s02", 1.3, "s13", 1.2))));
        Query smaller = Query.named("q")
                .exceed("s02", Level.flow(flow(model, "s02", 100) / 1.3))
                .exceed("s13", Level.flow(flow(model, "s13", 100) / 1.2));
        double annual = model.probability(smaller).annual();
        assertEquals(annual, lifted.probability(Danube.DANUBE_AND_INN).annual(), 1e-6 * annual);
        assertEquals(1 - Math.pow(1 - annual, 50), lifted.lifeChance(Danube.DANUBE_AND_INN, 50), 1e-6);
        assertEquals(
                1.3 * flow(model, "s02", 100),
                lifted.returnLevels(List.of(100.0)).get(0).flow(),
                1e-6);
    }

    /** Two independent rivers whose floods both double. */
    @Test
    void aSharedTrendDoesNotPassForDependence() {
        double[][] columns = SyntheticChain.exponential(2, 14_610, 0, 1);
        Arrays.stream(columns)
                .forEach(column -> Arrays.setAll(column, day -> Math.exp(day / 14_610.0) * (1 + column[day])));
        Study.Builder study = Study.builder().clique("a", "b").events(EventRules.DEFAULT.withWindow(0));
        Query both = Query.named("q").exceed("a", Level.exponential(4)).exceed("b", Level.exponential(4));
        assertTrue(LIMITSET.fit(study.build(), RealRivers.days(1980, columns))
                        .probability(both)
                        .perEvent()
                > 2 * Math.exp(-8));
        assertEquals(
                1,
                LIMITSET.fit(study.set(Keys.TREND, List.of("year")).build(), RealRivers.days(1980, columns))
                                .probability(both)
                                .perEvent()
                        / Math.exp(-8),
                0.35);
    }

    private static Map<Integer, Double> years(int from, int to, IntToDoubleFunction value) {
        return IntStream.rangeClosed(from, to).boxed().collect(Collectors.toMap(year -> year, value::applyAsDouble));
    }

    /** Synthetic log-normal peaks at six stations from 1960 to 2019, with a median of 100 but for some change in its log. */
    private static Records peaks(IntToDoubleFunction change, long seed) {
        RandomGenerator random = new SplittableRandom(seed);
        double[] shared = random.doubles(60).map(any -> random.nextGaussian()).toArray();
        return Records.of(Peaks.of(IntStream.range(0, 6)
                .mapToObj(j -> Peaks.Series.of(
                        new Flows.Station(SyntheticChain.name(j), ""),
                        IntStream.range(1960, 2020)
                                .mapToObj(year -> Peaks.Peak.of(
                                        year,
                                        100
                                                * Math.exp(change.applyAsDouble(year)
                                                        + 0.15 * shared[year - 1960]
                                                        + 0.2 * random.nextGaussian())))
                                .toList()))
                .toList()));
    }
}
