package org.limitset.examples.accuracy;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.limitset.engine.Limitset;
import org.limitset.engine.result.Draws;
import org.limitset.engine.result.GaugeFit;
import org.limitset.engine.study.Study;

class KnownPairTest {
    private static final Limitset LIMITSET = Limitset.load().withThreads(1);

    @ParameterizedTest
    @EnumSource
    void aFamilyGivesBackItsParameters(KnownPair pair) {
        Map<String, Double> found = KnownPair.parameters(pair.fit(LIMITSET, pair.family, 500, 30_000));
        // What shapes the tail is known less well than what sets the strength.
        pair.truth.forEach((name, value) ->
                assertEquals(1, found.get(name) / value, List.of("nu", "delta").contains(name) ? 0.25 : 0.05, name));
    }

    /** With a true cover of 90%, fewer than 15 of 20 has a chance of 1%. */
    @Test
    void theInvertedLogisticsIntervalsHoldItsTheta() {
        int covered = 0;
        for (int seed = 500; seed < 520; seed++) {
            Draws theta = KnownPair.intervals(
                            KnownPair.INVERTED_LOGISTIC.fit(LIMITSET, "inverted-logistic", seed, 5000), 40)
                    .get("theta");
            covered += theta.lower() <= 0.4 && 0.4 <= theta.upper() ? 1 : 0;
        }
        assertTrue(covered >= 15, covered + " of 20");
    }

    @ParameterizedTest
    @EnumSource(names = "INVERTED_CLAYTON", mode = EnumSource.Mode.EXCLUDE)
    void autoPicksTheFamilyAndFitsItAsItsNameWould(KnownPair pair) {
        GaugeFit chosen = pair.fit(LIMITSET, Study.AUTO, 500, 30_000).fit();
        assertEquals(pair.family, chosen.cliques().get(0).gauge().type());
        assertEquals(pair.fit(LIMITSET, pair.family, 500, 30_000).fit(), chosen);
    }
}
