package org.limitset.plugins.margins;

import static org.junit.jupiter.api.Assertions.assertEquals;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class PearsonThreeTest {
    /** The quantiles are SciPy's, and near a skew of 0 those of the Cornish–Fisher series. */
    @ParameterizedTest
    @CsvSource({
        "0, 30, 7.35766681501",
        "1e-07, 4.6, 2.32440743309",
        "-0.0009, 14, 4.78728094264",
        "0.0011, 14, 4.79459768462",
        "-0.02, 30, 7.18152400419",
        "0.4, 0.001, -2.53270099698",
        "0.4, 100, 28.6800241536",
        "-0.9, 14, 2.15221440822",
        "2.5, 0.3, -0.662971797026",
        "2.5, 40, 47.1234253519",
        "-2.5, 2, 0.752439035962",
    })
    void hasTheRightQuantilesThroughZeroSkewAndFarOut(double skew, double hazard, double k) {
        assertEquals(k, new PearsonThree(skew).at(hazard), 1e-6);
        assertEquals(hazard, new PearsonThree(skew).hazard(k), 1e-6 * hazard);
    }

    @ParameterizedTest
    @ValueSource(doubles = {-1.3, -0.002, 0, 0.0005, 0.7})
    void partialMomentsAreSumsOverTheDistribution(double skew) {
        PearsonThree standard = new PearsonThree(skew);
        double[] moments = standard.partialMoments(-1, 2, 4);
        double[] sums = new double[5];
        for (int i = 0; i < 3000; i++) {
            double k = -1 + (i + 0.5) / 1000;
            double chance = standard.below(k + 0.0005) - standard.below(k - 0.0005);
            for (int j = 0; j < sums.length; j++) {
                sums[j] += chance * Math.pow(k, j);
            }
        }
        for (int j = 0; j < sums.length; j++) {
            assertEquals(sums[j], moments[j], 1e-6);
        }
    }
}
