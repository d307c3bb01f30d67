package org.limitset.plugins.gaussian;

import java.util.stream.IntStream;
import org.apache.commons.numbers.gamma.InverseErfc;

/**
 * Φ⁻¹(1 − e<sup>−x</sup>) / √2, interpolated in √x. Starting values need few digits, and a bootstrap of a large network
 * needs millions of scores per replicate.
 */
final class NormalScores {
    private static final int CELLS = 2048;
    private static final double STEP = Math.sqrt(30) / CELLS;
    private static final double[] TABLE = IntStream.rangeClosed(0, CELLS + 1)
            .mapToDouble(i -> InverseErfc.value(2 * Math.exp(-Math.max(1e-6, Math.pow(i * STEP, 2)))))
            .toArray();

    private NormalScores() {}

    static double of(double x) {
        double position = Math.min(CELLS, Math.sqrt(x) * (1 / STEP));
        int cell = (int) position;
        return TABLE[cell] + (position - cell) * (TABLE[cell + 1] - TABLE[cell]);
    }
}
