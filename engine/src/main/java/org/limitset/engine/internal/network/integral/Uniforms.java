package org.limitset.engine.internal.network.integral;

import java.util.random.RandomGenerator;
import org.limitset.engine.internal.network.vine.VineEvents;

/** Where the uniform numbers of a batch come from. */
@FunctionalInterface
interface Uniforms {

    /** Writes one number in (0, 1) per event, for one turn. */
    void fill(int turn, double[] numbers);

    static Uniforms of(RandomGenerator random) {
        return (turn, numbers) -> VineEvents.fill(random, numbers);
    }
}
