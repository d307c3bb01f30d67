package org.limitset.engine.internal.network.integral;

import java.util.SplittableRandom;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.apache.commons.math3.primes.Primes;

/**
 * Fixed quasi-random points: multiples of the square roots of the primes, folded so that the integrand is periodic. Point
 * q belongs to copy q mod 16, each copy has a random shift, and their spread gives the error.
 *
 * @param salt tells apart lattices that should be independent
 * @param first the number of a batch's first point, a multiple of 16
 */
record Lattice(long salt, long first) implements Uniforms {
    static final int COPIES = 16;

    private static final long[] STRIDES = IntStream.iterate(2, prime -> Primes.nextPrime(prime + 1))
            .limit(256)
            .mapToLong(prime -> (long) (Math.sqrt(prime) % 1 * 0x1p53) << 11)
            .toArray();

    @Override
    public void fill(int turn, double[] numbers) {
        RandomGenerator shifts = new SplittableRandom(new SplittableRandom(salt * 1_000_003 + turn).nextLong());
        long stride = STRIDES[turn % STRIDES.length];
        for (int copy = 0; copy < COPIES; copy++) {
            long point = shifts.nextLong() + first / COPIES * stride;
            for (int i = copy; i < numbers.length; i += COPIES, point += stride) {
                numbers[i] = (((point ^ (point >> 63)) >>> 11) + 0.5) * 0x1p-52;
            }
        }
    }
}
