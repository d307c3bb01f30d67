package org.limitset.engine.internal.radial;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.apache.commons.numbers.gamma.LogGamma;
import org.apache.commons.numbers.gamma.RegularizedGamma;
import org.junit.jupiter.api.Test;
import org.limitset.api.Gauge;
import org.limitset.api.Objective;
import org.limitset.engine.Danube;
import org.limitset.engine.SyntheticChain;
import org.limitset.engine.study.GaugeChoice;

class RadialLikelihoodTest {
    private static final Dependence FIT = SyntheticChain.radial(SyntheticChain.fitted(
            Danube.papersMethod()
                    .clique("a", "b", "c")
                    .clique("c", "d")
                    .clique("d", "e")
                    .gauge(List.of("d", "e"), GaugeChoice.of("inverted-logistic"))
                    .build(),
            SyntheticChain.flows(5, 800, 0.1, 1)));

    @Property(tries = 30, seed = "1")
    void theValueIsTheTruncatedGammaFormula(@ForAll long seed) {
        double[] point = point(seed);
        Gauge gauge = FIT.form().at(Arrays.copyOfRange(point, 1, point.length));
        Exceedances exceedances = FIT.exceedances();
        double alpha = 5 * point[0];
        double expected = 0;
        for (int i = 0; i < exceedances.count(); i++) {
            double g = gauge.value(exceedances.angles().row(i));
            double r = exceedances.radii()[i];
            expected -= alpha * Math.log(g)
                    + (alpha - 1) * Math.log(r)
                    - g * r
                    - LogGamma.value(alpha)
                    - Math.log(RegularizedGamma.Q.value(alpha, g * exceedances.thresholds()[i]));
        }
        assertEquals(expected, likelihood().value(point), 1e-8);
    }

    @Property(tries = 30, seed = "2")
    void theGradientAgreesWithDifferences(@ForAll long seed) {
        double[] point = point(seed);
        RadialLikelihood likelihood = likelihood();
        double[] analytic = new double[point.length];
        double[] differenced = new double[point.length];
        likelihood.value(point, analytic);
        Objective.of(likelihood.parameters(), likelihood::value).value(point, differenced);
        assertArrayEquals(differenced, analytic, 1e-4);
    }

    @Test
    void correlationsThatAreNotPositiveDefiniteAreInfinitelyBad() {
        assertEquals(Double.POSITIVE_INFINITY, likelihood().value(new double[] {1, 0.95, 0.95, 0, 0.5, 0.5}));
    }

    private static RadialLikelihood likelihood() {
        return new RadialLikelihood(FIT.form(), FIT.exceedances(), OptionalDouble.empty());
    }

    private static double[] point(long seed) {
        double[] point = new Random(seed).doubles(6, 0.2, 0.7).toArray();
        point[0] *= 3;
        return point;
    }
}
