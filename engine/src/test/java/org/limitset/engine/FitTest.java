package org.limitset.engine;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.limitset.api.Flows;
import org.limitset.api.PluginSpec;
import org.limitset.engine.result.CliqueFit;
import org.limitset.engine.result.GaugeFit;
import org.limitset.engine.study.GaugeChoice;
import org.limitset.engine.study.Study;

/** The choices that a study has about its fit. */
class FitTest {
    private static final Flows CHAIN = SyntheticChain.table(SyntheticChain.exponential(6, 4000, 0.8, 4), List.of());

    @Test
    void aCliquewiseFitIsEachCliqueOnItsOwn() {
        GaugeFit whole = fit(SyntheticChain.study(6).fit(Study.Fit.CLIQUEWISE)).fit();
        for (CliqueFit clique : whole.cliques()) {
            Study.Builder pair = Danube.papersMethod()
                    .stations(clique.stations())
                    .clique(clique.stations().toArray(String[]::new));
            assertEquals(
                    fit(pair).fit().cliques().get(0).parameters().get("rho"),
                    clique.parameters().get("rho"),
                    1e-5);
        }
        assertEquals(6, whole.freeParameters());
    }

    @Test
    void theGaugeThresholdLeavesOneMinusTau() {
        assertEquals(
                400,
                fit(SyntheticChain.study(6).threshold(PluginSpec.of("gauge")).tau(0.9))
                        .fit()
                        .exceedances());
    }

    @Test
    void theLearntTreeIsTheChain() {
        Model model = fit(Study.builder().learnTree());
        assertEquals(
                List.of("[a, b]", "[b, c]", "[c, d]", "[d, e]", "[e, f]"),
                model.fit().cliques().stream()
                        .map(clique -> clique.stations().toString())
                        .toList());
    }

    @Test
    void fixedValuesStayAndAreNotCounted() {
        GaugeFit free = fit(SyntheticChain.study(6)).fit();
        GaugeFit held = fit(SyntheticChain.study(6)
                        .shape(4.5)
                        .gauge(
                                List.of("c", "b"),
                                new GaugeChoice(PluginSpec.of("gaussian"), Map.of("rho", 0.25), Map.of())))
                .fit();
        assertEquals(0.25, held.cliques().get(1).parameters().get("rho"));
        assertEquals(0.75, held.a());
        assertEquals(2 * held.nll() + 8, held.aic(), 1e-9);
        assertTrue(held.nll() > free.nll());
    }

    @Test
    void aModelWithEveryParameterFixedNeedsNoSearch() {
        GaugeFit held = fit(SyntheticChain.study(6)
                        .shape(6)
                        .gauge(new GaugeChoice(PluginSpec.of("gaussian"), Map.of("rho", 0.8), Map.of())))
                .fit();
        assertEquals(0, held.freeParameters());
        assertTrue(Double.isFinite(held.nll()));
    }

    @Test
    void separatePartsAreFittedWithAWarning() {
        Model model =
                fit(Danube.papersMethod().clique("a", "b", "c").clique("d", "e").clique("e", "f"));
        assertTrue(
                model.warnings().stream().anyMatch(warning -> warning.contains("independent: {a, b, c}, {d, e, f}")),
                model.warnings().toString());
        assertEquals(5, model.gauge(List.of("f", "a")).value(new double[] {2, 3}), 1e-12);
    }

    private static Model fit(Study.Builder study) {
        return Danube.LIMITSET.fit(study.scale(Study.Scale.EXPONENTIAL).build(), CHAIN);
    }
}
