package org.limitset.engine.internal.network;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.limitset.api.Flows;
import org.limitset.api.GaugeFamily;
import org.limitset.api.InputException;
import org.limitset.api.PluginSpec;
import org.limitset.engine.Danube;
import org.limitset.engine.Limitset;
import org.limitset.engine.Model;
import org.limitset.engine.internal.network.edges.Lineup;
import org.limitset.engine.internal.plugins.Catalogue;
import org.limitset.engine.result.CliqueFit;
import org.limitset.engine.result.Draws;
import org.limitset.engine.result.GaugeFit;
import org.limitset.engine.result.NetworkFit;
import org.limitset.engine.result.Snapshot;
import org.limitset.engine.study.BootstrapPlan;
import org.limitset.engine.study.GaugeChoice;
import org.limitset.engine.study.Level;
import org.limitset.engine.study.Query;
import org.limitset.engine.study.Study;

/** How the network model comes by its families, tail shapes and joining edges, and gets them back from a snapshot. */
class FamilyChoiceTest {
    private static final Limitset LIMITSET = Danube.LIMITSET;
    private static final Query BOTH =
            Query.named("both").exceed("s0", Level.exponential(11)).exceed("s1", Level.exponential(11));

    private static GaugeChoice student(double nu) {
        return GaugeChoice.of("student").withFixed(Map.of("rho", 0.8, "nu", nu));
    }

    private static GaugeChoice among(Object... families) {
        return GaugeChoice.of(Study.AUTO).withFamily(PluginSpec.of(Study.AUTO).with("among", List.of(families)));
    }

    /** Returns a chain of stations, with no edge after those that are listed. */
    private static Study.Builder chain(int stations, Integer... breaks) {
        Study.Builder study = Study.builder().scale(Study.Scale.EXPONENTIAL);
        IntStream.range(0, stations - 1)
                .filter(j -> !List.of(breaks).contains(j))
                .forEach(j -> study.clique("s" + j, "s" + (j + 1)));
        return study;
    }

    private static Flows events(Study.Builder truth, int count) {
        return LIMITSET.synthetic(truth.build()).events(count, 1);
    }

    @Test
    void separateRiversShareTheirRain() {
        Flows flows = LIMITSET.read(List.of(Danube.shared("data/gb-northwest/flows.csv.gz")), Map.of())
                .flows();
        List<String[]> edges =
                Danube.table("data/gb-northwest/edges-lancashire.csv").subList(0, 6);
        List<String> stations =
                edges.stream().flatMap(Arrays::stream).distinct().toList();
        Study.Builder rivers = Study.builder().stations(stations);
        edges.forEach(rivers::clique);
        Model linked = LIMITSET.fit(rivers.build(), flows);
        Model learnt =
                LIMITSET.fit(Study.builder().stations(stations).learnTree().build(), flows);
        Query both =
                Query.named("both").exceed("71001", Level.returnPeriod(100)).exceed("72004", Level.returnPeriod(100));
        assertEquals(
                0,
                Math.log(linked.probability(both).perEvent()
                        / learnt.probability(both).perEvent()),
                Math.log(1.5));
        assertEquals(
                List.of(false, false, false, false, false, false, true),
                linked.network().orElseThrow().edges().stream()
                        .map(NetworkFit.Edge::learnt)
                        .toList());
        assertEquals(linked.network(), LIMITSET.restore(linked.snapshot()).network());
    }

    /** A t with no correlation would make these floods a thousand times too often joint. */
    @Test
    void unrelatedRiversAreNotGivenTheirOwnEdgesTails() {
        Study.Builder rivers = chain(8, 3);
        Model model = LIMITSET.fit(rivers.build(), events(chain(8, 3).gauge(student(4)), 3000));
        NetworkFit.Edge join = model.network().orElseThrow().edges().get(6);
        Query both = Query.named("both")
                .exceed(join.first(), Level.exponential(8))
                .exceed(join.second(), Level.exponential(8));
        assertEquals("student", model.fit().cliques().get(0).gauge().type());
        assertEquals(-16, Math.log(model.probability(both).perEvent()), Math.log(10));
    }

    @Test
    void theTailShapeDiffersOnlyWhereTheNetworkDoes() {
        Study.Builder truth = chain(121).gauge(student(3));
        IntStream.range(0, 60).forEach(j -> truth.gauge(List.of("s" + j, "s" + (j + 1)), student(12)));
        double[] mixed = degrees(events(truth, 2500));
        assertEquals(1 / 12.0, 1 / mixed[0], 0.03);
        assertEquals(1 / 3.0, 1 / mixed[119], 0.05);
        double[] even = degrees(events(chain(121).gauge(student(8)), 2500));
        assertEquals(even[0], even[119]);
    }

    /** A smaller ν with an angular factor is much like a larger one without, so there is none here. */
    private static double[] degrees(Flows events) {
        return LIMITSET
                .fit(
                        chain(121)
                                .gauge(GaugeChoice.of("student").withFixed(Map.of("kappa", 0.0)))
                                .build(),
                        events)
                .fit()
                .cliques()
                .stream()
                .mapToDouble(clique -> clique.parameters().get("nu"))
                .toArray();
    }

    @Test
    void anyFamilyCanJoinTheContestAndIsRestored() {
        GaugeChoice square = GaugeChoice.of("square").withFixed(Map.of("theta", 0.3));
        Flows events = events(chain(3).gauge(square), 4000);
        Study study = Study.builder()
                .scale(Study.Scale.EXPONENTIAL)
                .clique("s0", "s1", "s2")
                .gauge(among("logistic", Map.of("type", "square", "fixed", Map.of("kappa", "0"))))
                .build();
        Model model = LIMITSET.fit(study, events);
        CliqueFit fit = model.fit().cliques().get(0);
        assertEquals("square", fit.gauge().type());
        assertEquals(
                List.of("theta12", "theta13", "theta23", "kappa"),
                List.copyOf(fit.parameters().keySet()));
        assertEquals(0.3, fit.parameters().get("theta12"), 0.05);
        Model restored = LIMITSET.restore(model.snapshot());
        assertEquals(
                model.probability(BOTH).perEvent(), restored.probability(BOTH).perEvent());
        Draws theta = restored.bootstrap(BootstrapPlan.NONE.withReplicates(10), List.of(), () -> {})
                .parameters()
                .get(0)
                .get("theta12");
        assertTrue(theta.lower() < theta.upper() && theta.upper() < 0.4, theta.toString());
    }

    @Test
    void kappaHasAnInterval() {
        GaugeChoice truth = GaugeChoice.of("gaussian").withFixed(Map.of("rho", 0.7, "kappa", 2.0));
        Model model =
                LIMITSET.fit(chain(6).gauge(GaugeChoice.of("gaussian")).build(), events(chain(6).gauge(truth), 10_000));
        Draws kappa = model.bootstrap(BootstrapPlan.NONE.withReplicates(30), List.of(), () -> {})
                .parameters()
                .get(0)
                .get("kappa");
        assertTrue(0 < kappa.lower() && kappa.lower() < 2 && 2 < kappa.upper(), kappa.lower() + " to " + kappa.upper());
        assertTrue(model.fit().converged());
    }

    @Test
    void aMissingDefaultFamilyIsNamed() {
        Lineup lineup = new Lineup(Catalogue.discover(List.of()).all(GaugeFamily.class).stream()
                .filter(family -> !family.name().equals("logistic"))
                .toList());
        List<String> warnings = new ArrayList<>();
        lineup.warnOfMissing(List.of(among("gaussian"), GaugeChoice.of("gaussian")), warnings::add);
        assertEquals(List.of(), warnings);
        lineup.warnOfMissing(List.of(GaugeChoice.of(Study.AUTO)), warnings::add);
        assertTrue(warnings.get(0).contains("without logistic"), warnings.toString());
        assertEquals(
                4,
                lineup.of(GaugeChoice.of(Study.AUTO), List.of("a", "b"))
                        .families()
                        .size());
        assertThrows(InputException.class, () -> lineup.of(among("logistic"), List.of("a", "b")));
    }

    /** The expected values are what format 2 gave. */
    @ParameterizedTest
    @CsvSource({"auto, logistic, 0, 9.80345e-06", "auto, gaussian, 2, 1.91846e-06", "gaussian, , 2, 1.54676e-06"})
    void aFitOfFormatTwoKeepsItsDensity(String gauge, String copula, double kappa, double expected) {
        Snapshot now = LIMITSET.fit(
                        chain(2).gauge(GaugeChoice.of(gauge)).build(), events(chain(2).gauge(student(4)), 500))
                .snapshot();
        CliqueFit clique =
                new CliqueFit(List.of("s0", "s1"), PluginSpec.of(gauge), Map.of("rho", 0.75), List.of(), List.of());
        Model old = LIMITSET.restore(new Snapshot(
                now.study(),
                now.events(),
                now.margins(),
                new GaugeFit(PluginSpec.of(Study.AUTO), Study.Fit.CLIQUEWISE, 75, 1, 1, 3, List.of(clique)),
                Map.of(),
                List.of(),
                Optional.empty(),
                Optional.of(new NetworkFit(
                        Optional.ofNullable(copula), List.of(new NetworkFit.Edge("s0", "s1", kappa)), List.of(), 0))));
        assertEquals(1, old.probability(BOTH).perEvent() / expected, 1e-3);
        Draws rho = old.bootstrap(BootstrapPlan.NONE.withReplicates(5), List.of(), () -> {})
                .parameters()
                .get(0)
                .get("rho");
        assertTrue(rho.lower() < rho.upper(), rho.toString());
    }
}
