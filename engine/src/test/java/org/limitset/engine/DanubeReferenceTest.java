package org.limitset.engine;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.limitset.api.Flows;
import org.limitset.api.PluginSpec;
import org.limitset.engine.result.Answer;
import org.limitset.engine.result.CliqueFit;
import org.limitset.engine.result.ConvergenceException;
import org.limitset.engine.result.Events;
import org.limitset.engine.result.GaugeFit;
import org.limitset.engine.result.MarginFit;
import org.limitset.engine.study.GaugeChoice;
import org.limitset.engine.study.Study;

/** The paper's method against independent results, within the tolerances that come with them. */
class DanubeReferenceTest {

    @Test
    void tenStationsMatch() throws IOException {
        assertMatches("reference/danube10.json", Danube.tenFitted());
    }

    @Test
    void eventsRadiiAndThresholdsMatch() {
        List<String[]> rows = Danube.table("reference/danube10-events.csv");
        Model model = Danube.tenFitted();
        Flows events = model.events().flows();
        double[] radii = model.exponential().radii();
        double[] thresholds = model.thresholds();
        assertEquals(rows.size(), events.rows());
        for (int i = 0; i < rows.size(); i++) {
            String[] row = rows.get(i);
            assertEquals(LocalDate.parse(row[0]), events.dates().get(i));
            for (int j = 0; j < 10; j++) {
                assertEquals(Double.parseDouble(row[j + 1]), events.value(i, j));
            }
            assertEquals(Double.parseDouble(row[11]), radii[i], 1e-4);
            assertEquals(Double.parseDouble(row[12]), thresholds[i], 1e-3);
        }
    }

    @ParameterizedTest
    @ValueSource(doubles = {0, 0.05, 0.3, 0.5, 0.8})
    void tenStationsMatchFromOtherStarts(double rho) throws IOException {
        assertMatches("reference/danube10.json", tenFrom(rho));
    }

    private static Model tenFrom(double rho) {
        Map<String, Double> clique = Stream.of("12", "13", "14", "23", "24", "34")
                .collect(Collectors.toMap(pair -> "rho" + pair, pair -> rho));
        Study study = Danube.ten()
                .gauge(started(Map.of("rho", rho)))
                .gauge(List.of("s02", "s13", "s28", "s30"), started(clique))
                .build();
        return Danube.LIMITSET.fit(study, Danube.flows());
    }

    @ParameterizedTest
    @ValueSource(doubles = {Double.NaN, 0, 0.5, 0.99})
    void thirtyOneStationsMatchFromSeveralStarts(double rho) throws IOException {
        Study study = Danube.thirtyOne()
                .gauge(started(Double.isNaN(rho) ? Map.of() : Map.of("rho", rho)))
                .build();
        assertMatches("reference/danube31.json", Danube.LIMITSET.fit(study, Danube.flows()));
    }

    @ParameterizedTest
    @ValueSource(strings = {"bobyqa", "nelder-mead", "cma-es"})
    void everyOptimiserReachesTheOptimum(String optimiser) throws IOException {
        Study study = Danube.ten().optimiser(PluginSpec.of(optimiser)).build();
        assertMatches("reference/danube10.json", Danube.LIMITSET.fit(study, Danube.flows()));
    }

    /** The reference is a local maximum. The higher one is from SciPy's Nelder–Mead on the NumPy likelihood. */
    @Test
    void theHigherMaximumIsNamedAndCanBeTaken() {
        assertTrue(Danube.tenFitted().warnings().stream().anyMatch(warning -> warning.contains("818.64")));
        Model best = Danube.LIMITSET.fit(Danube.ten().multistart(true).build(), Danube.flows());
        assertEquals(818.63907, best.fit().nll(), 0.002);
        assertEquals(2.48975e-5, best.probability(Danube.MAIN_STEM).perEvent(), 2.5e-7);
        assertEquals(List.of(), RealRivers.faults(best));
        assertEquals(818.63907, tenFrom(0.9).fit().nll(), 0.002);
    }

    @Test
    void aRestoredModelMatchesToo() throws IOException {
        assertMatches(
                "reference/danube10.json",
                Danube.LIMITSET.restore(Danube.tenFitted().snapshot()));
    }

    @Test
    void anOptimiserThatStopsEarlyIsNotBelieved() {
        Study study = Danube.ten()
                .optimiser(PluginSpec.of("nelder-mead").with("max-evaluations", 3))
                .build();
        Flows flows = Danube.flows();
        ConvergenceException error = assertThrows(ConvergenceException.class, () -> Danube.LIMITSET.fit(study, flows));
        assertTrue(error.getMessage().contains("did not converge"), error.getMessage());
    }

    private static GaugeChoice started(Map<String, Double> start) {
        return new GaugeChoice(PluginSpec.of("gaussian"), Map.of(), start);
    }

    private static void assertMatches(String file, Model model) throws IOException {
        JsonNode reference = new ObjectMapper().readTree(Danube.shared(file).toFile());
        Events events = model.events();
        assertEquals(reference.at("/data/rows").asInt(), events.rows());
        assertEquals(reference.at("/data/completeRows").asInt(), events.completeRows());
        assertEquals(reference.at("/data/events").asInt(), events.flows().rows());
        assertEquals(reference.at("/data/removedByBalance").asInt(), events.removedByBalance());
        assertEquals(reference.at("/data/eventsPerYear").asDouble(), events.eventsPerYear(), 1e-4);
        assertEquals(reference.get("margins").size(), model.margins().size());
        for (MarginFit margin : model.margins()) {
            JsonNode expected = reference.get("margins").get(margin.station());
            assertEquals(expected.get("tailCount").asInt(), margin.tailCount());
            assertRelative(expected.get("threshold"), margin.threshold(), 1e-4);
            assertRelative(expected.get("scale"), margin.scale(), 1e-4);
            assertEquals(expected.get("shape").asDouble(), margin.shape(), 1e-4);
        }
        assertFit(reference, model.fit());
        assertEquals(reference.get("queries").size(), model.study().queries().size());
        for (int q = 0; q < model.study().queries().size(); q++) {
            JsonNode expected = reference.get("queries").get(q);
            Answer answer = model.probability(model.study().queries().get(q));
            assertRelative(expected.at("/perEvent/estimate"), answer.perEvent(), 0.01);
            assertRelative(expected.at("/annual/estimate"), answer.annual(), 0.01);
            assertRelative(expected.path("uncorrected"), answer.uncorrected(), 0.01);
            assertRelative(expected.path("correction"), answer.correction(), 0.01);
        }
    }

    private static void assertFit(JsonNode reference, GaugeFit fit) {
        assertEquals(reference.at("/threshold/exceedances").asInt(), fit.exceedances());
        assertEquals(reference.at("/fit/nll").asDouble(), fit.nll(), 0.002);
        assertEquals(reference.at("/fit/a/estimate").asDouble(), fit.a(), 0.005);
        assertEquals(reference.at("/fit/cliques").size(), fit.cliques().size());
        for (int c = 0; c < fit.cliques().size(); c++) {
            JsonNode expected = reference.at("/fit/cliques").get(c);
            CliqueFit clique = fit.cliques().get(c);
            assertEquals(
                    expected.get("stations").valueStream().map(JsonNode::asText).toList(), clique.stations());
            clique.parameters()
                    .forEach((name, value) -> assertEquals(
                            expected.get("parameters").get(name).get("estimate").asDouble(), value, 0.005, name));
        }
    }

    /** A figure that the reference leaves out must be undefined. */
    private static void assertRelative(JsonNode expected, double actual, double tolerance) {
        if (expected.isMissingNode()) {
            assertTrue(Double.isNaN(actual));
        } else {
            assertEquals(expected.asDouble(), actual, tolerance * Math.abs(expected.asDouble()));
        }
    }
}
