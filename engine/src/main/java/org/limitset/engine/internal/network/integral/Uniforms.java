package org.limitset.engine.internal.network.integral;

import java.util.Arrays;
import java.util.random.RandomGenerator;

/** Where the uniform numbers of a batch come from. */
@FunctionalInterface
interface Uniforms {

    /** Writes one number in (0, 1) per event, for one turn. */
    void fill(int turn, double[] numbers);

    static Uniforms of(RandomGenerator random) {
        return (turn, numbers) -> Arrays.setAll(numbers, i -> random.nextDouble() + 0x1p-54);
    }
}
