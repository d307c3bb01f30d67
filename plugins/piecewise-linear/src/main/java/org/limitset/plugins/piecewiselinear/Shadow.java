package org.limitset.plugins.piecewiselinear;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.limitset.api.Gauge;
import org.limitset.plugins.internal.matrices.QuietSolvers;
import org.ojalgo.optimisation.Optimisation;
import org.ojalgo.optimisation.linear.LinearSolver;

/**
 * A marginal of the piecewise-linear gauge, whose limit set is the projection of the whole one. Each cell gives a linear
 * programme, min Σμ<sub>k</sub> over μ ≥ 0 with Σμ<sub>k</sub> v<sub>k</sub> = x on the stations kept, where the
 * v<sub>k</sub> are its vertices on {g = 1}. The marginal is the least of them.
 */
final class Shadow implements Gauge {
    private final Surface surface;
    private final int[] stations;
    /** By cell, station and corner. */
    private final List<double[][]> vertices;

    private Shadow(Surface surface, int[] stations) {
        this.surface = surface;
        this.stations = stations;
        this.vertices = surface.lattice().cells().stream().map(this::project).toList();
    }

    static Gauge of(Surface surface, int[] stations) {
        return stations.length == 1
                ? Gauge.of(1, x -> x[0] / surface.reach(stations[0]))
                : new Shadow(surface, stations);
    }

    @Override
    public int size() {
        return stations.length;
    }

    @Override
    public double value(double[] x) {
        double radius = Arrays.stream(x).sum();
        if (radius == 0) {
            return 0;
        }
        double[] angle = Arrays.stream(x).map(coordinate -> coordinate / radius).toArray();
        double least = Double.POSITIVE_INFINITY;
        for (double[][] cell : vertices) {
            if (mayUndercut(cell, angle, least)) {
                least = Math.min(least, angle.length == 2 ? inPlane(cell, angle) : solve(cell, angle));
            }
        }
        return radius * least;
    }

    @Override
    public Gauge marginal(int... kept) {
        return of(surface, Arrays.stream(kept).map(j -> stations[j]).toArray());
    }

    private double[][] project(Cell cell) {
        double[][] projected = new double[stations.length][surface.lattice().size()];
        for (int j = 0; j < stations.length; j++) {
            for (int k = 0; k < projected[j].length; k++) {
                projected[j][k] = surface.vertex(cell.node(k), stations[j]);
            }
        }
        return projected;
    }

    /** Rules out a cell that is too short along a station, or that lies to one side of the angle. */
    private static boolean mayUndercut(double[][] cell, double[] angle, double least) {
        for (int i = 0; i < angle.length; i++) {
            for (int j = 0; j < angle.length; j++) {
                boolean reaches = false;
                for (int k = 0; k < cell[i].length; k++) {
                    reaches |= i == j
                            ? cell[i][k] >= angle[i] / least
                            : cell[i][k] * angle[j] >= cell[j][k] * angle[i] - 1e-12;
                }
                if (!reaches) {
                    return false;
                }
            }
        }
        return true;
    }

    /** With two constraints, the programme's optimum mixes two vertices: one on each side of the ray, or one on it. */
    private static double inPlane(double[][] cell, double[] angle) {
        double farthest = 0;
        for (int k = 0; k < cell[0].length; k++) {
            double side = cell[0][k] * angle[1] - cell[1][k] * angle[0];
            double radius = cell[0][k] + cell[1][k];
            if (Math.abs(side) <= 1e-12 * radius) {
                farthest = Math.max(farthest, radius);
            }
            for (int l = 0; l < k; l++) {
                double other = cell[0][l] * angle[1] - cell[1][l] * angle[0];
                if (side * other < 0) {
                    farthest = Math.max(farthest, (radius * other - (cell[0][l] + cell[1][l]) * side) / (other - side));
                }
            }
        }
        return 1 / farthest;
    }

    private static double solve(double[][] cell, double[] angle) {
        double[] ones = new double[cell[0].length];
        Arrays.fill(ones, 1);
        QuietSolvers.start();
        LinearSolver.Builder programme = LinearSolver.newBuilder(ones).lower(0);
        for (int j = 0; j < angle.length; j++) {
            programme.equality(angle[j], cell[j]);
        }
        Optimisation.Result result = programme.build().solve();
        return result.getState().isOptimal()
                ? IntStream.range(0, ones.length)
                        .mapToDouble(result::doubleValue)
                        .sum()
                : Double.POSITIVE_INFINITY;
    }
}
