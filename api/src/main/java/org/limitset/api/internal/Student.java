package org.limitset.api.internal;

import java.util.Arrays;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/**
 * The tail of a Student t or normal distribution, and its inverse, from tables. The tables are indexed by the leading
 * bits of a double, so they are finest where the functions bend most and need no logarithm.
 */
public final class Student {
    private static final int SCORE_BITS = 9;
    private static final int TAIL_BITS = 6;

    /** Probabilities below 2 to the minus this are taken for it. */
    private static final int TAIL_OCTAVES = 200;

    private static final long ONE = 1023L << 52;
    private static final long LEAST = (1023L - TAIL_OCTAVES) << 52;

    private static final Map<Double, Student> TABLES = new ConcurrentHashMap<>();

    /** The standard normal distribution. */
    public static final Student NORMAL = of(0);

    private final double degrees;

    /** The tail at r, by 1 + r. */
    private final double[] tails;

    /** The score at p, by p. */
    private final double[] scores = new double[((TAIL_OCTAVES - 1) << TAIL_BITS) + 2];

    private final double farthest;

    private Student(double degrees) {
        this.degrees = degrees;
        this.tails = new double[((degrees == 0 ? 5 : 12) << SCORE_BITS) + 1];
        this.farthest = scoreAt(tails.length - 1);
        integrate();
        invert();
    }

    /** Returns the distribution with so many degrees of freedom, or the normal one for 0. Only whole ones are kept. */
    public static Student of(double degrees) {
        return degrees == Math.rint(degrees) ? TABLES.computeIfAbsent(degrees, Student::new) : new Student(degrees);
    }

    /** Returns P(R > r). Signs are handled by arithmetic, since a branch on them would be mispredicted half the time. */
    public double tail(double r) {
        double size = Math.abs(r);
        double beyond = size < farthest - 1e-9
                ? lookUp(tails, Double.doubleToRawLongBits(1 + size), 0, SCORE_BITS)
                : farTail(size);
        long negative = Double.doubleToRawLongBits(r) >> 63;
        return Double.longBitsToDouble(negative & ONE) + flipped(beyond, negative);
    }

    /** Returns the r with P(R > r) = p. */
    public double score(double p) {
        long own = Double.doubleToRawLongBits(p);
        long other = Double.doubleToRawLongBits(1 - p);
        long negative = Double.doubleToRawLongBits(0.5 - p) >> 63;
        long smaller = own ^ ((own ^ other) & negative);
        return flipped(
                lookUp(scores, smaller > LEAST && smaller < ONE ? smaller : LEAST, -TAIL_OCTAVES, TAIL_BITS), negative);
    }

    private double farTail(double size) {
        return degrees == 0 ? 0 : tails[tails.length - 1] * Math.pow(farthest / size, degrees);
    }

    /** Negates a value if the mask is all ones. */
    private static double flipped(double value, long mask) {
        return Double.longBitsToDouble(Double.doubleToRawLongBits(value) ^ (mask << 63));
    }

    private static double lookUp(double[] table, long bitsOfValue, int firstExponent, int bits) {
        int index = (int) (bitsOfValue >>> (52 - bits)) - ((1023 + firstExponent) << bits);
        double share = Double.longBitsToDouble(((bitsOfValue << (12 + bits)) >>> 12) | ONE) - 1;
        return table[index] + share * (table[index + 1] - table[index]);
    }

    private static double node(int index, int firstExponent, int bits) {
        return Double.longBitsToDouble((index + ((1023L + firstExponent) << bits)) << (52 - bits));
    }

    private static double scoreAt(int index) {
        return node(index, 0, SCORE_BITS) - 1;
    }

    private double density(double r) {
        return degrees == 0 ? Math.exp(-r * r / 2) : Math.pow(1 + r * r / degrees, -(degrees + 1) / 2.0);
    }

    /** Simpson's rule from the far end inward, which keeps the digits of the smallest tails. */
    private void integrate() {
        int last = tails.length - 1;
        double outer = density(farthest);
        tails[last] = outer * (degrees == 0 ? 1 / farthest : farthest / degrees);
        for (int k = last - 1; k >= 0; k--) {
            double from = scoreAt(k);
            double width = scoreAt(k + 1) - from;
            double inner = density(from);
            tails[k] = tails[k + 1] + width / 6 * (inner + 4 * density(from + width / 2) + outer);
            outer = inner;
        }
        double whole = 2 * tails[0];
        Arrays.setAll(tails, k -> tails[k] / whole);
    }

    private void invert() {
        int above = tails.length - 1;
        for (int k = 0; k < scores.length - 2; k++) {
            double p = node(k, -TAIL_OCTAVES, TAIL_BITS);
            while (tails[above] < p) {
                above--;
            }
            scores[k] = above == tails.length - 1
                    ? farthest * Math.pow(tails[above] / p, 1.0 / degrees)
                    : scoreAt(above)
                            + (scoreAt(above + 1) - scoreAt(above))
                                    * (tails[above] - p)
                                    / (tails[above] - tails[above + 1]);
        }
    }
}
