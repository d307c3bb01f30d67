package org.limitset.engine.gauges;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.limitset.api.PluginSpec;
import org.limitset.api.Points;
import org.limitset.engine.Danube;
import org.limitset.engine.result.GaugeFit;
import org.limitset.engine.study.GaugeChoice;
import org.limitset.engine.study.Study;

/** The families fitted to real events. */
class DanubeGaugesTest {

    /** Some of geometricMVE's fits are local optima, so ours may be better. */
    @Test
    void pairsFitAtLeastAsWellAsTheReference() {
        List<String[]> rows = Danube.table("reference/pair-fits.csv");
        assertEquals(16, rows.size());
        for (String[] row : rows) {
            GaugeFit fit = fit(PluginSpec.of(row[1]), Families.danube(row[0]));
            assertEquals(Integer.parseInt(row[2]), fit.exceedances(), row[0]);
            assertTrue(fit.nll() <= Double.parseDouble(row[5]) + 0.001, String.join(", ", row) + ": " + fit);
        }
    }

    @Test
    void expGaussianEdgesFitNoWorseThanGaussianOnes() {
        assertTrue(withEdges("exp-gaussian").nll() <= Danube.tenFitted().fit().nll() + 1e-6);
    }

    @ParameterizedTest
    @ValueSource(strings = {"logistic", "piecewise-linear"})
    void edgesConverge(String family) {
        GaugeFit fit = withEdges(family);
        assertEquals(
                6,
                fit.cliques().stream()
                        .filter(clique -> clique.gauge().type().equals(family))
                        .count());
        assertTrue(Double.isFinite(fit.nll()));
    }

    /** Each holds the second family as a special case. */
    @ParameterizedTest
    @CsvSource({
        "exp-gaussian, gaussian",
        "exp-inverted-logistic, inverted-logistic",
        "exp(inverted-clayton), inverted-clayton",
        "mixture(inverted-logistic+logistic), logistic"
    })
    void largerCliquesFitNoWorseThanASpecialCase(String family, String special) {
        for (String stations : List.of("s02 s13 s30", "s02 s13 s28 s30")) {
            Points events = Families.danube(stations);
            GaugeFit general = fit(Families.spec(family), events);
            GaugeFit narrow = fit(Families.spec(special), events);
            assertTrue(general.nll() <= narrow.nll() + 0.001, general + " against " + narrow);
        }
    }

    @ParameterizedTest
    @CsvSource({
        "asymmetric-logistic, s02 s13 s30, 4",
        "asymmetric-logistic, s02 s13 s28 s30, 11",
        "piecewise-linear, s02 s13 s30, 28",
        "piecewise-linear, s02 s13 s28 s30, 35"
    })
    void largerCliquesConverge(String family, String stations, int parameters) {
        GaugeFit fit = fit(PluginSpec.of(family), Families.danube(stations));
        assertEquals(parameters + 1, fit.freeParameters());
        assertTrue(Double.isFinite(fit.nll()));
    }

    private static GaugeFit fit(PluginSpec family, Points events) {
        return Families.fit(Danube.papersMethod().gauge(new GaugeChoice(family, Map.of(), Map.of())), events);
    }

    private static GaugeFit withEdges(String family) {
        Study study = Danube.ten()
                .gauge(GaugeChoice.of(family))
                .gauge(List.of("s02", "s13", "s28", "s30"), GaugeChoice.of("gaussian"))
                .build();
        return Danube.LIMITSET.fit(study, Danube.flows()).fit();
    }
}
