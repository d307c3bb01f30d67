package org.limitset.engine.internal.network.pair;

import java.util.stream.IntStream;
import org.limitset.api.internal.Student;

/**
 * The distribution of two stations whose kernel k is the density that their gauge family states, or else exp(−g):
 *
 * <pre>f(x, y) = a(x) b(y) k(x, y) (4xy / (x + y)²)^κ</pre>
 *
 * where a and b make both margins standard exponential. Each pair of cells gets the mass of f at its middle, and within it
 * the stations are independent. So the margins are exact, and answers and draws are of the very same distribution.
 */
public final class PairDensity {
    private static final int SIZE = Grid.CELLS;

    /** The kernel stays above exp(−this), so that no region is impossible and no arithmetic underflows. */
    static final double FLOOR = 150;

    static final double[][] ANGULAR = Grid.table(PairDensity::logAngular);

    /** A margin that is off by more than this share in some cell would begin to show in an answer. */
    private static final double EXACT = 1e-4;

    private final Conditional secondGivenFirst;
    private final Conditional firstGivenSecond;
    private final boolean converged;

    public PairDensity(Kernel gauge, double kappa) {
        double[][] masses = masses(gauge, kappa, SIZE);
        secondGivenFirst = new Conditional(masses);
        firstGivenSecond = gauge.isSymmetric() ? secondGivenFirst : new Conditional(Sinkhorn.transpose(masses));

        double[] rows = new double[SIZE];
        double[] columns = new double[SIZE];
        for (int i = 0; i < SIZE; i++) {
            for (int j = 0; j < SIZE; j++) {
                rows[i] += masses[i][j];
                columns[j] += masses[i][j];
            }
        }
        converged = IntStream.range(0, SIZE)
                .allMatch(j -> Math.abs(columns[j] / Grid.mass(j) - 1) < EXACT
                        && Math.abs(rows[j] / Grid.mass(j) - 1) < EXACT);
    }

    /** Returns the log of the angular factor at κ = 1. */
    public static double logAngular(double x, double y) {
        return Math.log(4 * x * y / ((x + y) * (x + y)));
    }

    /** Returns the probability of each pair of the first so many cells, a row per cell of the first station. */
    public static double[][] masses(Kernel gauge, double kappa, int cells) {
        boolean symmetric = gauge.isSymmetric();
        double floor = Math.exp(-FLOOR);
        double[][] kernel = new double[cells][cells];
        for (int i = 0; i < cells; i++) {
            for (int j = 0; j < (symmetric ? i + 1 : cells); j++) {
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

    /** Returns whether the scaling reached exact margins. */
    public boolean converged() {
        return converged;
    }

    public boolean isSymmetric() {
        return firstGivenSecond.equals(secondGivenFirst);
    }

    /** Returns log f at a point on the exponential scale, interpolated between the middles of the cells. */
    public double logDensity(double x, double y) {
        double first = position(x);
        double second = position(y);
        double log = -x - y;
        for (int i = (int) first; i <= (int) first + 1; i++) {
            for (int j = (int) second; j <= (int) second + 1; j++) {
                double given = secondGivenFirst.within(i, j);
                log += (1 - Math.abs(first - i))
                        * (1 - Math.abs(second - j))
                        * Math.log(Math.max(given, Double.MIN_NORMAL) / Grid.mass(j));
            }
        }
        return log;
    }

    /** Returns where a value falls among the middles of the cells, short of the last. */
    private static double position(double x) {
        int cell = Grid.cell(Math.exp(-x));
        int below = Math.max(0, Math.min(SIZE - 3, x < Grid.level(cell) ? cell - 1 : cell));
        return below + Math.max(0, Math.min(1, (x - Grid.level(below)) / (Grid.level(below + 1) - Grid.level(below))));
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
                double given = secondGivenFirst.within(i, j);
                product += Grid.mass(i) * given * scores[i] * scores[j];
            }
        }
        return product / square;
    }
}
