package org.limitset.plugins.gaussian;

import static org.junit.jupiter.api.Assertions.assertEquals;

import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import org.apache.commons.numbers.gamma.Erfc;

class NormalScoresTest {

    @Property(tries = 300, seed = "1")
    void aScoreGivesItsProbabilityBack(@ForAll @DoubleRange(min = 0.01, max = 30) double x) {
        assertEquals(x, -Math.log(0.5 * Erfc.value(NormalScores.of(x))), 1e-5);
    }
}
