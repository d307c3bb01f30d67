package org.limitset.engine;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntToDoubleFunction;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.distribution.GammaDistribution;
import org.apache.commons.math3.distribution.NormalDistribution;
import org.apache.commons.math3.distribution.UniformRealDistribution;
import org.apache.commons.math3.stat.inference.KolmogorovSmirnovTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.limitset.api.Flows;
import org.limitset.api.Gauge;
import org.limitset.api.PluginSpec;
import org.limitset.engine.result.MarginFit;
import org.limitset.engine.result.Table;
import org.limitset.engine.study.EventRules;
import org.limitset.engine.study.GaugeChoice;
import org.limitset.engine.study.Keys;
import org.limitset.engine.study.Level;
import org.limitset.engine.study.Query;
import org.limitset.engine.study.Study;

class DiagnosticsTest {
    private static final List<String> NAMES = List.of("a", "b", "c", "d", "e");
    private static final LocalDate FIRST = LocalDate.of(2001, 1, 1);
    private static final Flows FLOWS = chain(4000);
    private static final Query QUERY =
            Query.named("q").exceed("a", Level.exponential(7)).exceed("c", Level.exponential(7));
    private static final Model MODEL = Danube.LIMITSET.fit(study().build(), FLOWS);

    /** Lognormal daily flows, each station correlated with the one before. */
    private static Flows chain(int days) {
        Random random = new Random(4);
        double[][] columns = new double[NAMES.size()][days];
        for (int i = 0; i < days; i++) {
            double z = random.nextGaussian();
            for (double[] column : columns) {
                z = 0.8 * z + 0.6 * random.nextGaussian();
                column[i] = Math.exp(z / 2);
            }
        }
        return Flows.of(
                NAMES.stream().map(name -> new Flows.Station(name, "")).toList(),
                FIRST.datesUntil(FIRST.plusDays(days)).toList(),
                columns);
    }

    private static Study.Builder study() {
        return Danube.papersMethod()
                .threshold(PluginSpec.of("gauge"))
                .clique("a", "b")
                .clique("b", "c", "d")
                .clique("d", "e")
                .query(QUERY);
    }

    private static List<List<Object>> rows(List<Table> tables, String name) {
        return tables.stream()
                .filter(table -> table.name().equals(name))
                .findFirst()
                .orElseThrow()
                .rows();
    }

    private static double number(List<Object> row, int column) {
        return ((Number) row.get(column)).doubleValue();
    }

    private static double estimate(Table sweep, double tau, String name) {
        return sweep.rows().stream()
                .filter(row -> row.get(0).equals(tau) && row.get(3).equals(name))
                .mapToDouble(row -> number(row, 4))
                .findFirst()
                .orElseThrow();
    }

    @Test
    void radialFitIsTheTruncatedGammaDistributionFunction() {
        Gauge gauge = MODEL.gauge(NAMES);
        double[] radii = MODEL.exponential().radii();
        double[] expected = MODEL.snapshot().thresholds().entrySet().stream()
                .mapToDouble(exceedance -> {
                    double radius = radii[exceedance.getKey()];
                    GammaDistribution gamma = new GammaDistribution(
                            null,
                            5 * MODEL.fit().a(),
                            radius / gauge.value(MODEL.exponential().row(exceedance.getKey())));
                    return gamma.probability(exceedance.getValue(), radius)
                            / (1 - gamma.cumulativeProbability(exceedance.getValue()));
                })
                .sorted()
                .toArray();
        List<List<Object>> rows = rows(MODEL.diagnostics().ofFit(), "radial-fit");
        assertArrayEquals(
                expected, rows.stream().mapToDouble(row -> number(row, 1)).toArray(), 1e-8);
        rows.forEach(row -> assertEquals(-Math.log(1 - number(row, 1)), number(row, 5), 1e-8));
        assertEquals(
                new KolmogorovSmirnovTest().kolmogorovSmirnovStatistic(new UniformRealDistribution(), expected),
                estimate(MODEL.diagnostics().acrossTau(), 0.85, "ks_distance"),
                1e-8);
    }

    @ParameterizedTest
    @ValueSource(strings = {"gaussian", "logistic", "exp-gaussian", "square", "piecewise-linear"})
    void everyPairsOutlineLiesOnItsMarginalGauge(String family) {
        Model model = Danube.LIMITSET.fit(
                study().fit(Study.Fit.CLIQUEWISE)
                        .gauge(List.of("a", "b"), GaugeChoice.of(family))
                        .gauge(List.of("d", "e"), GaugeChoice.of(family))
                        .build(),
                FLOWS);
        Map<List<String>, List<List<Object>>> pairs = rows(model.diagnostics().ofFit(), "limit-sets").stream()
                .collect(Collectors.groupingBy(row -> List.of((String) row.get(0), (String) row.get(1))));
        assertEquals(10, pairs.size());
        pairs.forEach((pair, corners) -> {
            Gauge gauge = model.gauge(pair);
            for (int k = 1; k < corners.size(); k += 3) {
                List<Object> from = corners.get(k - 1);
                List<Object> to = corners.get(k);
                double[] middle = {(number(from, 2) + number(to, 2)) / 2, (number(from, 3) + number(to, 3)) / 2};
                double radius = middle[0] + middle[1];
                assertEquals(radius / gauge.value(middle), radius, 0.004, pair + " " + Arrays.toString(middle));
            }
        });
    }

    @Test
    void stationsInSeparatePartsHaveTheTriangleOfIndependence() {
        Model model = Danube.LIMITSET.fit(
                Study.builder()
                        .clique("a", "b")
                        .clique("c", "d", "e")
                        .set(Keys.PARTS, Study.Parts.INDEPENDENT)
                        .build(),
                FLOWS);
        assertArrayEquals(
                new double[] {1},
                rows(model.diagnostics().ofFit(), "limit-sets").stream()
                        .filter(row -> row.subList(0, 2).equals(List.of("b", "e")))
                        .mapToDouble(row -> (float) (number(row, 2) + number(row, 3)))
                        .distinct()
                        .toArray());
    }

    @Test
    void aMisfitOnOneEdgeTouchesTheResultsThatDependOnItAndIsRefittedOnlyWhenAsked() {
        Study.Builder chain = Study.builder().events(EventRules.DEFAULT.withWindow(0));
        IntStream.range(0, 4).forEach(j -> chain.clique(NAMES.get(j), NAMES.get(j + 1)));
        Diagnostics diagnostics = Danube.LIMITSET
                .fit(
                        chain.gauge(
                                        List.of("b", "c"),
                                        GaugeChoice.of("gaussian").withFixed(Map.of("rho", 0.2)))
                                .build(),
                        FLOWS)
                .diagnostics();
        Predicate<List<String>> touches = diagnostics.doubts().entrySet().stream()
                .filter(doubt -> doubt.getKey().contains("does not fit the joint floods of [b, c]"))
                .findFirst()
                .orElseThrow()
                .getValue();
        assertEquals(
                List.of(true, true, false, false),
                Stream.of(List.of("b", "c"), List.of("e", "a"), List.of("c", "e"), List.of("b"))
                        .map(touches::test)
                        .toList());
        // The bivariate normal's χ at 0.98 for a correlation of 0.8, by quadrature.
        assertEquals(0.423, number(rows(diagnostics.ofFit(), "graph-edges").get(0), 2), 0.06);

        assertEquals(
                List.of("omitted"),
                diagnostics.acrossTau(Diagnostics.Refits.ROUTINE, share -> {}).rows().stream()
                        .map(row -> row.get(1))
                        .toList());
        assertEquals(
                List.of(0.75, 0.85, 0.95),
                diagnostics.acrossTau().rows().stream()
                        .filter(row -> row.get(3).equals("exceedances"))
                        .map(row -> row.get(0))
                        .toList());
    }

    @Test
    void aContourIsWhereTheGaussianCopulasDensityIsOneOverTheEventsAndALearntEdgeIsMarked() {
        Model model = Danube.LIMITSET.fit(
                Study.builder()
                        .stations(List.of("a", "b", "c", "d"))
                        .clique("a", "b")
                        .clique("c", "d")
                        .gauge(GaugeChoice.of("gaussian"))
                        .build(),
                FLOWS);
        List<Table> tables = model.diagnostics().ofFit();
        assertEquals(
                List.of("a b 0", "b c 1", "c d 0"),
                rows(tables, "graph-edges").stream()
                        .map(row -> row.get(0) + " " + row.get(1) + " " + row.get(3))
                        .sorted()
                        .toList());

        double rho = model.fit().cliques().get(0).parameters().getOrDefault("rho", Double.NaN);
        double level = Math.log(model.events().flows().rows());
        DoubleUnaryOperator score = x -> -new NormalDistribution().inverseCumulativeProbability(Math.exp(-x));
        List<List<Object>> contour = rows(tables, "contours").stream()
                .filter(row -> Set.of("a", "b").containsAll(row.subList(0, 2))
                        && Math.min(number(row, 2), number(row, 3)) > 0.1)
                .toList();
        assertTrue(contour.size() > 8);
        for (List<Object> row : contour) {
            double u = score.applyAsDouble(level * number(row, 2));
            double v = score.applyAsDouble(level * number(row, 3));
            double copula = -Math.log(1 - rho * rho) / 2
                    - (rho * rho * (u * u + v * v) - 2 * rho * u * v) / (2 * (1 - rho * rho));
            assertEquals(-level, copula - level * (number(row, 2) + number(row, 3)), 0.1);
        }
    }

    @Test
    void marginQuantilesAreGeneralisedPareto() {
        MarginFit fit = MODEL.margins().get(2);
        List<List<Object>> rows = rows(MODEL.diagnostics().ofFit(), "margin-quantiles").stream()
                .filter(row -> row.get(0).equals("c"))
                .toList();
        double[] flows =
                Arrays.stream(MODEL.events().flows().column(2)).sorted().toArray();
        int size = fit.tailCount();
        DoubleUnaryOperator quantile =
                p -> fit.threshold() + fit.scale() * (Math.pow(1 - p, -fit.shape()) - 1) / fit.shape();
        assertEquals(size, rows.size());
        for (int i = 0; i < size; i++) {
            assertEquals(quantile.applyAsDouble((i + 1.0) / (size + 1)), number(rows.get(i), 1), 1e-8);
            assertEquals(flows[flows.length - size + i], number(rows.get(i), 2));
        }
        assertEquals(quantile.applyAsDouble(Math.pow(0.975, 1.0 / size)), number(rows.get(size - 1), 4), 1e-6);
    }

    @Test
    void autocorrelationIsTheSampleOne() {
        double[] x = MODEL.exponential().column(0);
        double mean = Arrays.stream(x).average().orElseThrow();
        IntToDoubleFunction covariance = lag -> IntStream.range(lag, x.length)
                .mapToDouble(i -> (x[i] - mean) * (x[i - lag] - mean))
                .sum();
        rows(MODEL.diagnostics().ofFit(), "autocorrelation")
                .subList(0, 20)
                .forEach(row -> assertEquals(
                        covariance.applyAsDouble((int) row.get(1)) / covariance.applyAsDouble(0),
                        number(row, 2),
                        1e-12));
    }

    @Test
    void simulatedEventsAreThoseOfTheStudysSeed() {
        List<List<Double>> points = new ArrayList<>();
        MODEL.simulation(MODEL.study().seed())
                .points(
                        1000,
                        1,
                        Study.Scale.ORIGINAL,
                        point -> points.add(Arrays.stream(point).boxed().toList()));
        assertEquals(points, rows(MODEL.diagnostics().ofFit(), "simulated-sample"));
    }

    @Test
    void theDailyTablesAgreeWithTheFlows() {
        List<Table> tables = MODEL.diagnostics().ofEvents(FLOWS);
        double[] flows = FLOWS.column(0);
        DoubleSummaryStatistics secondWeek = IntStream.range(0, flows.length)
                .filter(i -> FLOWS.dates().get(i).getDayOfYear() >= 8
                        && FLOWS.dates().get(i).getDayOfYear() <= 14)
                .mapToDouble(i -> flows[i])
                .summaryStatistics();
        List<List<Object>> weeks = rows(tables, "seasons").subList(0, 52);
        assertEquals(secondWeek.getAverage(), number(weeks.get(1), 3), 1e-12);
        assertEquals(secondWeek.getMax(), number(weeks.get(1), 4));
        assertEquals(
                flows.length, weeks.stream().mapToDouble(row -> number(row, 2)).sum());
        assertEquals(
                MODEL.events().flows().rows(),
                weeks.stream().mapToDouble(row -> number(row, 5)).sum());

        List<Double> sample =
                rows(tables, "daily-sample").stream().map(row -> number(row, 1)).toList();
        assertTrue(sample.size() < flows.length);
        assertTrue(sample.containsAll(
                Arrays.stream(flows).sorted().skip(flows.length - 50).boxed().toList()));

        List<List<Object>> around = rows(tables, "hydrograph").stream()
                .filter(row -> row.get(0).equals("a"))
                .toList();
        around.forEach(row ->
                assertEquals(flows[FLOWS.dates().indexOf(LocalDate.parse((String) row.get(1)))], number(row, 3)));
        assertEquals(
                around.stream()
                        .filter(row -> Math.abs(number(row, 2)) <= 2)
                        .max(Comparator.comparing(row -> number(row, 3)))
                        .stream()
                        .toList(),
                around.stream().filter(row -> number(row, 4) == 1).toList());
    }

    @Test
    void aRefitAtAnotherLevelEqualsAFreshFit() {
        Model fresh = Danube.LIMITSET.fit(study().tau(0.75).build(), FLOWS);
        for (Table sweep :
                List.of(MODEL.diagnostics().acrossTau(), MODEL.diagnostics().fullyAcrossTau())) {
            assertEquals(fresh.fit().exceedances(), estimate(sweep, 0.75, "exceedances"));
            assertEquals(fresh.fit().a(), estimate(sweep, 0.75, "a"), 0.005);
            assertEquals(fresh.fit().cliques().get(0).parameters().get("rho"), estimate(sweep, 0.75, "rho"), 0.005);
            assertEquals(
                    1, estimate(sweep, 0.75, "q") / fresh.probability(QUERY).perEvent(), 0.01);
        }
    }

    @Test
    void aRefitThatFailsGivesItsReasonAndNoNumber() {
        List<List<Object>> rows =
                Danube.LIMITSET.fit(study().tail(0.8).build(), chain(800)).diagnostics().acrossTau().rows().stream()
                        .filter(row -> row.get(0).equals(0.95))
                        .toList();
        assertEquals(1, rows.size());
        assertEquals(List.of("failed", "", "", Double.NaN), rows.get(0).subList(1, 5));
        assertTrue(rows.get(0).get(5).toString().startsWith("too few exceedances"));
    }

    @Test
    void aQuickSweepSaysWhichCliquesItHolds() {
        Model model = Danube.LIMITSET.fit(
                study().fit(Study.Fit.CLIQUEWISE)
                        .optimiser(PluginSpec.of("bobyqa"))
                        .build(),
                FLOWS);
        List<List<Object>> rows = model.diagnostics().acrossTau().rows();
        assertTrue(rows.get(rows.size() - 1).get(5).toString().startsWith("1 of 3 cliques keep"));
        assertTrue(rows.stream()
                .noneMatch(row -> row.get(2).equals("d e") || row.get(1).equals("failed")));
    }

    @Test
    void onlyTheSameExceedancesAreShared() {
        Predicate<Study.Builder> shares =
                study -> MODEL.diagnostics().sharesExceedancesWith(Danube.LIMITSET.fit(study.build(), FLOWS));
        assertTrue(shares.test(study().gauge(List.of("a", "b"), GaugeChoice.of("logistic"))));
        assertFalse(shares.test(study().tau(0.851)));
        assertFalse(shares.test(study().tail(0.9)));
        assertFalse(shares.test(study().clique("a", "b", "c", "d")));
    }

    @Test
    void threadsChangeNoTable() {
        Diagnostics serial =
                Danube.LIMITSET.withThreads(1).fit(study().build(), FLOWS).diagnostics();
        Diagnostics parallel =
                Danube.LIMITSET.withThreads(5).restore(MODEL.snapshot()).diagnostics();
        assertEquals(serial.ofFit(), parallel.ofFit());
        assertEquals(serial.acrossTau(), parallel.acrossTau());
    }

    @Test
    void aLargeNetworkHasResidualsThoughEveryExceedanceIsSomeStationsRecord() {
        Random random = new Random(5);
        double[][] columns = Stream.generate(
                        () -> random.doubles(3650).map(u -> 1 - Math.log(u)).toArray())
                .limit(40)
                .toArray(double[][]::new);
        Flows flows = Flows.of(
                IntStream.range(0, columns.length)
                        .mapToObj(j -> new Flows.Station("s" + j, ""))
                        .toList(),
                FIRST.datesUntil(FIRST.plusDays(3650)).toList(),
                columns);
        Study.Builder chain = Study.builder().gauge(GaugeChoice.of("gaussian"));
        IntStream.range(1, columns.length).forEach(j -> chain.clique("s" + (j - 1), "s" + j));
        Model model = Danube.LIMITSET.fit(chain.build(), flows);
        List<List<Object>> rows = rows(model.diagnostics().ofFit(), "radial-fit");
        assertEquals(0.075 * model.events().flows().rows(), rows.size(), 10);
        // The stations are independent, so the model holds: Kolmogorov's distance passes this once in a hundred.
        rows.forEach(row -> assertEquals(number(row, 0), number(row, 1), 1.63 / Math.sqrt(rows.size())));
    }
}
