package org.limitset.engine;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.junit.jupiter.api.Test;
import org.limitset.api.Flows;
import org.limitset.engine.result.Table;
import org.limitset.engine.study.GaugeChoice;
import org.limitset.engine.study.Level;
import org.limitset.engine.study.Query;
import org.limitset.engine.study.Study;

/** Models from given parameters, and the ranking of families on their events. cli's RecoveryTest refits each family. */
class SyntheticModelTest {
    private static final Limitset LIMITSET = Limitset.load();
    private static final Query ENDS =
            Query.named("ends").exceed("a", Level.exponential(3)).exceed("c", Level.exponential(4));

    private static Study.Builder chain(String family, Map<String, Double> fixed) {
        return Study.builder()
                .scale(Study.Scale.EXPONENTIAL)
                .clique("a", "b")
                .clique("b", "c")
                .gauge(GaugeChoice.of(family).withFixed(fixed));
    }

    /** The pair's density on an even grid of x, scaled to its margins here, and then chained by brute force. */
    @Test
    void theTrueAnswerIsThatOfTheStatedDensity() {
        int cells = 400;
        double[] x =
                IntStream.range(0, cells).mapToDouble(i -> 0.05 * (i + 0.5)).toArray();
        double[] mass = Arrays.stream(x)
                .map(v -> Math.exp(0.025 - v) - Math.exp(-0.025 - v))
                .toArray();
        double[][] kernel = Arrays.stream(x)
                .mapToObj(u -> Arrays.stream(x)
                        .map(v -> Math.exp(-Math.max(Math.abs(u - v) / 0.4, (u + v) / 1.6))
                                * Math.pow(4 * u * v / (u + v) / (u + v), 1.5))
                        .toArray())
                .toArray(double[][]::new);
        double[] scale = mass.clone();
        for (int sweep = 0; sweep < 100; sweep++) {
            double[] old = scale.clone();
            Arrays.setAll(scale, i -> Math.sqrt(old[i] * mass[i] / from(0, kernel[i], old)));
        }
        double expected = IntStream.range(0, cells)
                .mapToDouble(
                        b -> scale[b] * from(60, kernel[b], scale) * scale[b] * from(80, kernel[b], scale) / mass[b])
                .sum();
        SyntheticModel model = LIMITSET.synthetic(
                chain("square", Map.of("theta", 0.4, "kappa", 1.5)).build());
        assertEquals(1, model.perEvent(ENDS) / expected, 0.02);
    }

    /** Along a Gaussian chain correlations multiply. The expected value is SciPy's, for 0.64 at these levels. */
    @Test
    void aFamilyWithADensityStatesItsCopula() {
        assertEquals(
                1,
                LIMITSET.synthetic(chain("gaussian", Map.of("rho", 0.8)).build())
                                .perEvent(ENDS)
                        / 0.0084184,
                0.02);
    }

    private static double from(int first, double[] row, double[] scale) {
        return IntStream.range(first, row.length)
                .mapToDouble(j -> row[j] * scale[j])
                .sum();
    }

    @Test
    void eventsOfACliqueComeAsOftenAsItsTrueAnswerSays() {
        SyntheticModel model = LIMITSET.synthetic(Study.builder()
                .clique("a", "b", "c")
                .gauge(GaugeChoice.of("gaussian").withFixed(Map.of("rho12", 0.8, "rho13", 0.7, "rho23", 0.75)))
                .build());
        Flows events = model.events(300_000, 1);
        long count = IntStream.range(0, events.rows())
                .filter(i -> events.value(i, 0) > 3 && events.value(i, 2) > 4)
                .count();
        double due = events.rows() * model.perEvent(ENDS);
        assertEquals(due, count, 4 * Math.sqrt(due));
        assertEquals(1, StatUtils.mean(events.column(2)), 0.01);
        assertArrayEquals(model.events(50, 1).column(0), Arrays.copyOf(events.column(0), 50));
        // The pair outside the first tree keeps about its own dependence, not the 0.6 of a chain.
        double pair = LIMITSET.synthetic(Study.builder()
                        .clique("a", "c")
                        .gauge(GaugeChoice.of("gaussian").withFixed(Map.of("rho", 0.7)))
                        .build())
                .perEvent(ENDS);
        assertEquals(1, model.perEvent(ENDS) / pair, 0.1);
    }

    @Test
    void theTrueFamilyLeadsAndTheStandardErrorIsTheSpreadOverRecords() {
        SyntheticModel truth =
                LIMITSET.synthetic(chain("logistic", Map.of("gamma", 0.5)).build());
        Study study = chain("logistic", Map.of()).query(ENDS).build();
        int records = 12;
        double[] leads = new double[records];
        double[] errors = new double[records];
        for (int r = 0; r < records; r++) {
            List<Table> tables = LIMITSET.fit(study, truth.events(6000, r))
                    .diagnostics()
                    .compareFamilies(List.of("inverted-logistic", "logistic"));
            assertEquals(List.of("logistic", "inverted-logistic"), column(tables.get(1), "family"));
            leads[r] = (Double) column(tables.get(1), "delta_score").get(1);
            errors[r] = (Double) column(tables.get(1), "delta_score_se").get(1);
            List<Object> onEdges = column(tables.get(0), "score");
            assertEquals(
                    column(tables.get(1), "score").stream()
                            .mapToDouble(Double.class::cast)
                            .sum(),
                    onEdges.stream().mapToDouble(Double.class::cast).sum(),
                    1e-6);
            List<Object> ratios = column(tables.get(2), "ratio");
            assertEquals(1, (Double) ratios.get(0), 0.01);
            assertTrue((Double) ratios.get(1) < 1);
        }
        // From 12 records, a standard deviation is within this of the true one 99 times in 100.
        assertEquals(1, Math.sqrt(StatUtils.variance(leads)) / StatUtils.mean(errors), 0.55);
    }

    @Test
    void aFamilyThatFailsOnOneCliqueIsStillRankedOnTheOthers() {
        Study.Builder study =
                Study.builder().scale(Study.Scale.EXPONENTIAL).clique("a", "b").clique("b", "c", "d");
        Flows events = LIMITSET.synthetic(study.gauge(GaugeChoice.of("logistic").withFixed(Map.of("gamma", 0.5)))
                        .build())
                .events(2000, 1);
        List<Table> tables = LIMITSET.fit(study.build(), events).diagnostics().compareFamilies(List.of("square"));
        assertEquals(1, column(tables.get(0), "rank").get(0));
        assertTrue(column(tables.get(0), "note").get(1).toString().contains("takes 2 stations, not 3"));
        assertEquals(
                List.of("square", "the study's"),
                column(tables.get(1), "family").stream().sorted().toList());
    }

    private static List<Object> column(Table table, String name) {
        return table.rows().stream()
                .map(row -> row.get(table.columns().indexOf(name)))
                .toList();
    }
}
