package org.limitset.engine.internal.network.pair;

import java.util.stream.IntStream;

/**
 * The distribution of two stations with gauge g:
 *
 * <pre>f(x, y) = a(x) b(y) exp(−g(x, y)) (4xy / (x + y)²)^κ</pre>
 *
 * where a and b make both margins standard exponential. Each pair of cells gets the mass of f at its middle, and within it
 * the stations are independent. So the margins are exact, and answers and draws are of the very same distribution.
 */
public final class PairDensity {
    private static final int SIZE = Grid.CELLS;

    /** The kernel stays above exp(−this), so that no region is impossible and no arithmetic underflows. */
    private static final double FLOOR = 150;

    private static final double[][] ANGULAR = Grid.table((x, y) -> Math.log(4 * x * y / ((x + y) * (x + y))));

    private final Conditional secondGivenFirst;
    private final Conditional firstGivenSecond;

    public PairDensity(Kernel gauge, double kappa) {
        double[][] masses = masses(gauge, kappa);
        secondGivenFirst = new Conditional(masses);
        firstGivenSecond = gauge.isSymmetric() ? secondGivenFirst : new Conditional(Sinkhorn.transpose(masses));
    }

    /** Returns the probability of each pair of cells, a row per cell of the first station. */
    public static double[][] masses(Kernel gauge, double kappa) {
        boolean symmetric = gauge.isSymmetric();
        double floor = Math.exp(-FLOOR);
        double[][] kernel = new double[SIZE][SIZE];
        for (int i = 0; i < SIZE; i++) {
            for (int j = 0; j < (symmetric ? i + 1 : SIZE); j++) {
                double exponent = gauge.exponent(i, j) - kappa * ANGULAR[i][j];
                kernel[i][j] = exponent < FLOOR ? Math.exp(-exponent) : floor;
                if (symmetric) {
                    kernel[j][i] = kernel[i][j];
                }
            }
        }
        Sinkhorn.scale(kernel, symmetric);
        return kernel;
    }

    /** Returns the distribution of one station given the other. */
    public Conditional of(boolean first) {
        return first ? firstGivenSecond : secondGivenFirst;
    }

    /** Returns the probability that both stations are within limits. */
    public double probability(Limits first, Limits second) {
        int lowest = Grid.cell(second.most());
        int highest = Grid.cell(second.least());
        double sum = 0;
        for (int i = Grid.cell(first.most()); i < SIZE; i++) {
            double overlap = Math.min(first.most(), Grid.survival(i)) - Math.max(first.least(), Grid.survival(i + 1));
            sum += Math.max(0, overlap)
                    * (secondGivenFirst.above(i, lowest, second.most())
                            - secondGivenFirst.above(i, highest, second.least()));
        }
        return Math.max(0, sum);
    }

    /** Returns the correlation of the stations' normal scores. */
    public double correlation() {
        double[] scores = IntStream.range(0, SIZE)
                .mapToDouble(k -> Student.NORMAL.score(Grid.middle(k)))
                .toArray();
        double product = 0;
        double square = 0;
        for (int i = 0; i < SIZE; i++) {
            square += Grid.mass(i) * scores[i] * scores[i];
            for (int j = 0; j < SIZE; j++) {
                double given = secondGivenFirst.above(i, j) - secondGivenFirst.above(i, j + 1);
                product += Grid.mass(i) * given * scores[i] * scores[j];
            }
        }
        return product / square;
    }
}
