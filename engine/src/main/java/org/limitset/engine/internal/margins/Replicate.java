package org.limitset.engine.internal.margins;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.IntUnaryOperator;
import java.util.function.Supplier;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.limitset.api.Draw;

/** One bootstrap replicate's years and events, for one thread. */
public final class Replicate implements Draw {
    private final int[] repeats;
    private final IntUnaryOperator years;
    private final Supplier<RandomGenerator> stream;
    private final RandomGenerator random;

    /** The ranks of its events, which are kept since the family and the engine both ask. */
    final Map<StationRecord, RankedEvents> ranks = new ConcurrentHashMap<>();

    /** Takes how often each event and each year is drawn, and the start of its deviates. */
    public Replicate(int[] repeats, IntUnaryOperator years, Supplier<RandomGenerator> stream) {
        this.repeats = repeats;
        this.years = years;
        this.stream = stream;
        this.random = stream.get();
    }

    @Override
    public int ofYear(int year) {
        return years.applyAsInt(year);
    }

    @Override
    public int ofEvent(int event) {
        return repeats[event];
    }

    @Override
    public double deviate() {
        return random.nextGaussian();
    }

    public int[] repeats() {
        return repeats;
    }

    /** Returns the same replicate, with its deviates from their start. */
    Replicate again() {
        return new Replicate(repeats, years, stream);
    }

    /** Returns how often any draw counts each of so many events. */
    static int[] repeats(Draw draw, int events) {
        return draw instanceof Replicate replicate
                ? replicate.repeats
                : IntStream.range(0, events).map(draw::ofEvent).toArray();
    }
}
