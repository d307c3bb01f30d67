package org.limitset.plugins.piecewiselinear;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The angles whose coordinates are multiples of 1/steps, in lexicographic order, cut into cells by the Kuhn
 * triangulation. In the cumulative coordinates c<sub>k</sub> = steps·(w₁ + … + w<sub>k</sub>), a cell is a path across
 * a unit cube that takes one step along each axis.
 */
final class Lattice {
    private static final int ORDER_BITS = 3;

    private final int size;
    private final int steps;
    private final List<List<Integer>> nodes = new ArrayList<>();
    private final double[][] angles;
    private final List<Cell> cells = new ArrayList<>();
    private final int[] cellByKey;
    private final List<int[]> neighbours = new ArrayList<>();

    Lattice(int size, int steps) {
        this.size = size;
        this.steps = steps;
        addNodes(List.of());
        angles = nodes.stream().map(this::angleOf).toArray(double[][]::new);
        nodes.forEach(node -> addCells(List.of(node), List.of()));
        cellByKey = new int[(int) Math.pow(steps, size - 1) << ORDER_BITS];
        Map<List<Integer>, Integer> cellByFace = new HashMap<>();
        for (int c = 0; c < cells.size(); c++) {
            double[] centre = new double[size];
            for (int k = 0; k < size; k++) {
                for (int j = 0; j < size; j++) {
                    centre[j] += angles[cells.get(c).node(k)][j];
                }
                Integer other = cellByFace.put(cells.get(c).face(k), c);
                if (other != null) {
                    neighbours.add(new int[] {other, c});
                }
            }
            cellByKey[key(centre)] = c;
        }
    }

    /** Returns the number of stations. */
    int size() {
        return size;
    }

    int nodeCount() {
        return angles.length;
    }

    /** Returns one coordinate of a node's angle. */
    double angle(int node, int station) {
        return angles[node][station];
    }

    List<Cell> cells() {
        return cells;
    }

    /** Returns the pairs of cells that share a face. */
    List<int[]> neighbours() {
        return neighbours;
    }

    /** Returns the number of a cell whose cone holds the point. */
    int locate(double[] x) {
        return cellByKey[key(x)];
    }

    /** The cube that holds the point, then the order of its up to three fractional parts. */
    private int key(double[] x) {
        double radius = 0;
        for (double coordinate : x) {
            radius += coordinate;
        }
        int cube = 0;
        int order = 0;
        double sum = 0;
        double last = 0;
        double beforeLast = 0;
        for (int k = 0; k < size - 1; k++) {
            sum += x[k];
            double position = radius > 0 ? sum / radius * steps : 0;
            int floor = Math.min(steps - 1, (int) position);
            double fraction = position - floor;
            cube = cube * steps + floor;
            order |= (last > fraction ? k : 0) | (beforeLast > fraction ? 4 : 0);
            beforeLast = last;
            last = fraction;
        }
        return cube << ORDER_BITS | order;
    }

    private void addNodes(List<Integer> begun) {
        if (begun.size() == size - 1) {
            nodes.add(begun);
            return;
        }
        for (int next = begun.isEmpty() ? 0 : begun.get(begun.size() - 1); next <= steps; next++) {
            addNodes(plus(begun, next));
        }
    }

    private double[] angleOf(List<Integer> node) {
        List<Integer> ends = plus(node, steps);
        return IntStream.range(0, size)
                .mapToDouble(j -> (ends.get(j) - (j == 0 ? 0 : ends.get(j - 1))) / (double) steps)
                .toArray();
    }

    private void addCells(List<List<Integer>> path, List<Integer> axes) {
        if (path.size() == size) {
            cells.add(cellOf(path, axes));
        }
        for (int axis = 0; axis < size - 1; axis++) {
            List<Integer> next = new ArrayList<>(path.get(path.size() - 1));
            next.set(axis, next.get(axis) + 1);
            if (!axes.contains(axis) && nodes.contains(next)) {
                addCells(plus(path, next), plus(axes, axis));
            }
        }
    }

    /** Each step moves its axis's fractional part, times the radius, from one corner's λ to the next one's. */
    private Cell cellOf(List<List<Integer>> path, List<Integer> axes) {
        double[][] shares = new double[size][size];
        Arrays.fill(shares[0], 1);
        for (int k = 1; k < size; k++) {
            int axis = axes.get(k - 1);
            for (int j = 0; j < size; j++) {
                shares[k][j] = (j <= axis ? steps : 0) - path.get(0).get(axis);
                shares[k - 1][j] -= shares[k][j];
            }
        }
        return new Cell(path.stream().mapToInt(nodes::indexOf).toArray(), shares);
    }

    private static <T> List<T> plus(List<T> list, T last) {
        return Stream.concat(list.stream(), Stream.of(last)).toList();
    }
}
