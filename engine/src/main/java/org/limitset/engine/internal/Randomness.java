package org.limitset.engine.internal;

import java.util.SplittableRandom;
import java.util.random.RandomGenerator;

/** The uses of a study's seed. Each has its own streams, which depend on the seed and an index alone. */
public enum Randomness {
    ANGLES(1),
    REPLICATE(2),
    SIMULATION(3),
    MARGINS(4),
    SCENARIO(5),
    TAIL_SHAPE(6),
    CHECKS(7),
    DATES(8),
    OFFERS(9),
    SYNTHETIC(20);

    private final long salt;

    Randomness(long salt) {
        this.salt = salt;
    }

    public RandomGenerator stream(long seed, long index) {
        return new SplittableRandom(mix(mix(mix(seed) + salt) + index));
    }

    private static long mix(long value) {
        return new SplittableRandom(value).nextLong();
    }
}
