package org.limitset.engine;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.limitset.api.PluginSpec;
import org.limitset.engine.result.Answer;
import org.limitset.engine.result.EventSet;
import org.limitset.engine.study.GaugeChoice;
import org.limitset.engine.study.Keys;
import org.limitset.engine.study.Level;
import org.limitset.engine.study.Query;
import org.limitset.engine.study.Study;

/** What two models could not do on the Danube, and one must. */
class ModelCasesTest {
    private static final Level CENTURY = Level.returnPeriod(100);

    @Test
    void fourStationsFloodTogetherLessOftenThanTwoOfThem() {
        Model model = learnt("s01", "s02", "s04", "s13", "s14", "s23", "s25", "s30");
        Query two = Query.named("q").exceed("s14", CENTURY).exceed("s23", CENTURY);
        assertTrue(model.probability(two.exceed("s01", CENTURY).exceed("s02", CENTURY))
                        .perEvent()
                < model.probability(two).perEvent());
    }

    @Test
    void anEventSetHoldsTheFloodsThatAreDueInTheYearsThatAreDue() {
        Model model = learnt("s01", "s02", "s04", "s13", "s23", "s30");
        double century = model.level("s01", CENTURY).flow();
        double median = model.level("s01", Level.returnPeriod(2)).flow();
        int[] floods = {0};
        Set<Long> wetYears = new HashSet<>();
        EventSet set = model.simulation(1).years(20_000, List.of(), (year, event, flows) -> {
            floods[0] += flows[0] > century ? 1 : 0;
            if (flows[0] > median) {
                wetYears.add(year);
            }
        });
        assertEquals(201, floods[0], 3 * 14);
        set.stations().forEach(station -> assertEquals(201, station.count(), 3.5 * 14, station.station()));
        assertEquals(10_000, wetYears.size(), 3.5 * 71);
        assertEquals(1, set.events() / 20_000.0 / model.events().eventsPerYear(), 0.01);
    }

    @Test
    void theAnswerFollowsTheGaugeAndIndependenceIsFlagged() {
        Function<Study.Builder, Model> fit = study -> Danube.LIMITSET.fit(
                study.threshold(PluginSpec.of(Study.AUTO))
                        .fit(Study.Fit.AUTO)
                        .estimator(Study.Estimator.AUTO)
                        .build(),
                Danube.flows());
        Function<String, Double> under = family -> fit.apply(Danube.ten().gauge(GaugeChoice.of(family)))
                .probability(Danube.DANUBE_AND_INN)
                .perEvent();
        assertTrue(under.apply("logistic") > 1.2 * under.apply("gaussian"));

        Map<String, Double> zeros = Stream.of("12", "13", "14", "23", "24", "34")
                .collect(Collectors.toMap(pair -> "rho" + pair, pair -> 0.0));
        Model independent = fit.apply(Danube.ten()
                .gauge(GaugeChoice.of("gaussian"))
                .gauge(
                        List.of("s02", "s13", "s28", "s30"),
                        GaugeChoice.of("gaussian").withFixed(zeros)));
        Answer answer = independent.probability(Danube.DANUBE_AND_INN);
        assertTrue(answer.perEvent() < answer.check() / 10, answer.toString());
        assertTrue(
                answer.warnings().toString().contains("the likely cause is the gauge"),
                answer.warnings().toString());
        assertTrue(
                independent.warnings().toString().contains("the gauge does not fit"),
                independent.warnings().toString());
    }

    @Test
    void partsThatAreCalledIndependentAreSoAndAreBlamed() {
        Study study = Study.builder()
                .stations(List.of("s02", "s03", "s13", "s30"))
                .clique("s02", "s03")
                .clique("s13", "s30")
                .set(Keys.PARTS, Study.Parts.INDEPENDENT)
                .build();
        Model model = Danube.LIMITSET.fit(study, Danube.flows());
        Answer answer = model.probability(Danube.DANUBE_AND_INN);
        assertEquals(
                1,
                answer.perEvent()
                        / Stream.of("s02", "s13")
                                .mapToDouble(station -> model.probability(
                                                Query.named(station).exceed(station, Level.returnPeriod(100)))
                                        .perEvent())
                                .reduce(1, (a, b) -> a * b),
                1e-3);
        assertTrue(
                answer.warnings().toString().contains("the likely cause is the graph"),
                answer.warnings().toString());
    }

    @Test
    void negativeDependenceIsNamed() {
        Study study =
                Study.builder().clique("a", "b").scale(Study.Scale.EXPONENTIAL).build();
        Model model = Danube.LIMITSET.fit(
                study, SyntheticChain.table(SyntheticChain.exponential(2, 2000, -0.4, 1), List.of()));
        assertTrue(
                model.warnings().toString().contains("negatively dependent"),
                model.warnings().toString());
        assertFalse(model.warnings().toString().contains("out of step"));
    }

    @Test
    void thePapersFitToTheWholeRiverFailsItsCheckAndTheDefaultDoesNot() {
        assertTrue(Danube.LIMITSET
                .fit(Danube.thirtyOne().build(), Danube.flows())
                .warnings()
                .toString()
                .contains("QQ plot"));
        Study.Builder defaults = Study.builder();
        Danube.table("data/danube/edges.csv").forEach(defaults::clique);
        assertEquals(List.of(), RealRivers.faults(Danube.LIMITSET.fit(defaults.build(), Danube.flows())));
    }

    private static Model learnt(String... stations) {
        return Danube.LIMITSET.fit(
                Study.builder().stations(List.of(stations)).learnTree().build(), Danube.flows());
    }
}
