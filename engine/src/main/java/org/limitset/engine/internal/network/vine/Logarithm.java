package org.limitset.engine.internal.network.vine;

import java.util.stream.IntStream;

/** A logarithm to within 1e-12, from a table and a cubic. Each simulated value needs one, and the JDK's takes thrice as long. */
final class Logarithm {
    private static final int BITS = 10;
    private static final double OF_TWO = Math.log(2);

    /** For each leading part of a mantissa in [1/2, 1), the inverse of its upper end, and the log of that inverse. */
    private static final double[] TABLE = IntStream.range(0, 2 << BITS)
            .mapToDouble(k -> {
                double inverse = 2 / (1 + (double) ((k >> 1) + 1) / (1 << BITS));
                return k % 2 == 0 ? inverse : Math.log(inverse);
            })
            .toArray();

    private Logarithm() {}

    /** Returns the size of the log of a positive, normal number. */
    static double size(double value) {
        long bits = Double.doubleToRawLongBits(value);
        int at = (int) (bits >>> (51 - BITS)) & ((2 << BITS) - 2);
        double below = 1 - Double.longBitsToDouble((bits & 0xFFFFFFFFFFFFFL) | (1022L << 52)) * TABLE[at];
        double rest = below * (1 + below * (0.5 + below * (1.0 / 3)));
        return Math.abs((1022 - (int) (bits >>> 52)) * OF_TWO + TABLE[at + 1] + rest);
    }
}
