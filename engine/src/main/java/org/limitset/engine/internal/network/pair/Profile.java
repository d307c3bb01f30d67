package org.limitset.engine.internal.network.pair;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.limitset.api.Gauge;

/** A pair's gauge at fixed angles, from which homogeneity gives it at every node of the grid. */
public final class Profile implements Kernel {
    /** The angles crowd toward the diagonal, where strong dependence has all its mass and many gauges a kink. */
    private static final int SIDE = 64;

    private static final double[][] POSITION = Grid.table(Profile::position);
    private static final double[][] RADIUS = Grid.table(Double::sum);

    private final double[] values = new double[2 * SIDE + 1];
    private final double least;

    public Profile(Gauge gauge) {
        for (int k = 0; k < values.length; k++) {
            double side = (double) (k - SIDE) / SIDE;
            double share = (1 + Math.sin(Math.PI / 2 * side * Math.abs(side))) / 2;
            // A gauge may be infinite on an axis.
            values[k] = Math.min(1e12, gauge.value(new double[] {1 - share, share}));
        }
        least = Arrays.stream(values).min().orElseThrow();
    }

    /** Returns where the angle of a point falls among the profile's, counting from 0. */
    private static double position(double x, double y) {
        double turn = Math.asin((y - x) / (x + y)) / (Math.PI / 2);
        return SIDE * (1 + Math.signum(turn) * Math.sqrt(Math.abs(turn)));
    }

    /** Taking a multiple of x + y from g changes only the margins. */
    @Override
    public double exponent(int first, int second) {
        double position = POSITION[first][second];
        int k = (int) position;
        return RADIUS[first][second] * (values[k] + (position - k) * (values[k + 1] - values[k]) - least);
    }

    @Override
    public boolean isSymmetric() {
        return IntStream.range(0, SIDE)
                .allMatch(k -> Math.abs(values[k] - values[2 * SIDE - k]) <= 1e-9 * Math.abs(values[k]));
    }

    @Override
    public boolean isSameAs(Kernel other) {
        return other instanceof Profile profile && Arrays.equals(values, profile.values);
    }
}
