package org.limitset.engine;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.limitset.api.PluginSpec;
import org.limitset.engine.result.Answer;
import org.limitset.engine.study.GaugeChoice;
import org.limitset.engine.study.Level;
import org.limitset.engine.study.Query;
import org.limitset.engine.study.Study;

/** What {@code auto} chooses for the radial model, and how its answers hold up. */
class DefaultsTest {

    private static Study.Builder auto(Study.Builder study) {
        return study.format(1)
                .threshold(PluginSpec.of(Study.AUTO))
                .fit(Study.Fit.AUTO)
                .estimator(Study.Estimator.AUTO);
    }

    private static Model chain(Study.Builder study, int stations, int events) {
        return Danube.LIMITSET.fit(study.build(), SyntheticChain.flows(stations, events, 0.1, 1));
    }

    private static Query both(String first, String second, double level) {
        return Query.named("q").exceed(first, Level.exponential(level)).exceed(second, Level.exponential(level));
    }

    @ParameterizedTest
    @CsvSource({"10,1000,kde,JOINT", "11,1500,gauge,CLIQUEWISE", "5,300,gauge,CLIQUEWISE", "2,10001,gauge,CLIQUEWISE"})
    void choosesByTheNumbersOfStationsAndEvents(int stations, int events, String threshold, Study.Fit fit) {
        Model model = chain(auto(SyntheticChain.study(stations)), stations, events);
        assertEquals(threshold, model.fit().threshold().type());
        assertEquals(fit, model.fit().method());
        assertEquals(
                Study.Estimator.FOCUSED, model.probability(both("a", "b", 8)).estimator());
    }

    @Test
    void aSmoothSamplerIsNotIgnored() {
        Model model = chain(auto(SyntheticChain.study(2)).angles(PluginSpec.of("kernel")), 2, 1000);
        assertEquals(Study.Estimator.JOINT, model.probability(both("a", "b", 8)).estimator());
    }

    /** The truth is the bivariate normal tail at correlation 0.8² and normal score 3.4012. */
    @ParameterizedTest
    @ValueSource(strings = {"gaussian", "exp-gaussian", "logistic", "inverted-logistic", "piecewise-linear"})
    void answersWithAnyGaugeFamily(String family) {
        Model model = chain(auto(SyntheticChain.study(3)).gauge(GaugeChoice.of(family)), 3, 2500);
        assertEquals(0, Math.log10(model.probability(both("a", "c", 8)).perEvent() / 2.97e-5), 0.5);
    }

    @Test
    void theDanubeAndTheInnFloodTogetherAsOftenOnAnyNetwork() {
        Study.Builder two =
                Study.builder().format(1).stations(List.of("s02", "s13")).clique("s02", "s13");
        double whole = Danube.LIMITSET
                .fit(auto(Danube.thirtyOne()).build(), Danube.flows())
                .probability(Danube.DANUBE_AND_INN)
                .perEvent();
        for (Study.Builder small : List.of(two, auto(Danube.ten()))) {
            Answer answer = Danube.LIMITSET.fit(small.build(), Danube.flows()).probability(Danube.DANUBE_AND_INN);
            assertEquals(0, Math.log(answer.perEvent() / whole), Math.log(2));
        }
    }

    @Test
    void nineInTenDanubePairsChangeByLessThanTwofold() {
        Model whole = Danube.LIMITSET.fit(auto(Danube.thirtyOne()).build(), Danube.flows());
        Model ten = Danube.LIMITSET.fit(auto(Danube.ten()).build(), Danube.flows());
        List<String> stations = ten.study().stations();
        double[] factors = stations.stream()
                .flatMap(a -> stations.subList(0, stations.indexOf(a)).stream()
                        .map(b -> Query.named("q")
                                .exceed(a, Level.returnPeriod(100))
                                .exceed(b, Level.returnPeriod(100))))
                .mapToDouble(query -> whole.probability(query).perEvent()
                        / ten.probability(query).perEvent())
                .map(ratio -> Math.max(ratio, 1 / ratio))
                .sorted()
                .toArray();
        assertTrue(factors[factors.length * 9 / 10] < 2, Arrays.toString(factors));
    }

    @Test
    void warnsWhenThePapersMethodFailsOnALargeNetwork() {
        String warnings = String.join(
                "\n",
                Danube.LIMITSET
                        .fit(Danube.thirtyOne().build(), Danube.flows())
                        .probability(Danube.DANUBE_AND_INN)
                        .warnings());
        assertTrue(warnings.contains("times smaller than the focused one"), warnings);
    }

    @Test
    void warnsOfAFlowFarBeyondTheRecord() {
        Model model = chain(auto(SyntheticChain.study(2)), 2, 2500);
        Query ordinary = Query.named("q").exceed("a", Level.flow(800));
        assertEquals(List.of(), model.probability(ordinary).warnings());
        String warnings = model.probability(ordinary.exceed("b", Level.flow(3000)))
                .warnings()
                .toString();
        assertTrue(warnings.contains("a flow at b that the fitted tail"), warnings);
    }

    @Test
    void warnsOfALongReachButNotOfAShortOne() {
        Model model = chain(auto(SyntheticChain.study(12)), 12, 2500);
        assertEquals(List.of(), model.probability(both("a", "b", 5)).warnings());
        List<String> warnings = model.probability(both("a", "f", 14)).warnings();
        assertTrue(warnings.get(0).contains("far beyond the data"), warnings.toString());
    }
}
