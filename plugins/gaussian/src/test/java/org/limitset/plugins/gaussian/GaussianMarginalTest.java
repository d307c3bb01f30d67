package org.limitset.plugins.gaussian;

import static org.junit.jupiter.api.Assertions.assertEquals;

import org.junit.jupiter.api.Test;
import org.limitset.api.Gauge;

class GaussianMarginalTest {
    private static final Gauge GAUGE = new GaussianForm(3).at(new double[] {0.9, 0.1, 0.5});

    @Test
    void theSubMatrixFormHoldsWhereItImpliesNoNegativeRoot() {
        assertEquals(2 / 1.9, GAUGE.marginal(0, 1).value(new double[] {1, 1}), 1e-12);
    }

    /** Here the minimum is at x₃ = 0, where g is the corner of Σ⁻¹: (1 − 0.5²) / det Σ. */
    @Test
    void elsewhereTheConstraintBinds() {
        assertEquals(0.75 / 0.02, GAUGE.marginal(0, 1).value(new double[] {1, 0}), 1e-8);
    }
}
