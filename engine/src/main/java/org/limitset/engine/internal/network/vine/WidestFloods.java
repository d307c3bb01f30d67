package org.limitset.engine.internal.network.vine;

import java.util.Arrays;
import java.util.BitSet;
import java.util.SplittableRandom;
import java.util.function.Supplier;
import java.util.stream.Stream;

/**
 * Whether a vine makes floods far wider than the record's. Student t links give all stations one shared scale, which suits a
 * basin under one storm. Over a continent they join floods that have nothing in common.
 */
final class WidestFloods {
    /** A station is in flood in this share of its events, and the same share of all events are the widest. */
    private static final double SHARE = 0.01;

    /** How many records are simulated. */
    private static final int COPIES = 2;

    /** In standard errors. */
    private static final double CLEARLY = 3;

    private WidestFloods() {}

    /** Counts the simulated events that reach as many stations as the record's widest do, with the record's gaps. */
    static boolean areTooCommon(Vine vine, Observations events) {
        int size = events.size();
        int[] observed = new int[size];
        BitSet[] gaps = Stream.generate(BitSet::new).limit(size).toArray(BitSet[]::new);
        for (int j = 0; j < events.survivals().length; j++) {
            double[] survivals = events.survivals()[j];
            for (int i = 0; i < size; i++) {
                observed[i] += survivals[i] < SHARE ? 1 : 0;
                if (Double.isNaN(survivals[i])) {
                    gaps[i].set(j);
                }
            }
        }
        Arrays.sort(observed);
        int wide = observed[(int) ((1 - SHARE) * size)];
        long seen = Arrays.stream(observed).filter(count -> count >= wide).count();
        // The verdict is part of the fit, which depends on no seed.
        Supplier<double[]> simulated = new VineEvents(vine, Order.whole(vine.structure()), new SplittableRandom(1));
        double level = -Math.log(SHARE);
        double modelled = 0;
        for (int i = 0; i < COPIES * size; i++) {
            double[] event = simulated.get();
            int count = 0;
            for (int j = 0; j < event.length; j++) {
                count += event[j] > level && !gaps[i % size].get(j) ? 1 : 0;
            }
            modelled += count >= wide ? 1.0 / COPIES : 0;
        }
        return modelled - seen > CLEARLY * Math.sqrt(seen + modelled / COPIES);
    }
}
