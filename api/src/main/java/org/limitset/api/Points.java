package org.limitset.api;

import java.util.Arrays;

/**
 * Immutable weighted points with one coordinate per station: events, or their angles. An event that a bootstrap drew
 * three times is one point of weight 3, and a plugin must treat it exactly like three points of weight 1.
 */
public final class Points {
    private final double[][] columns;
    private final double[] weights;

    private Points(double[][] columns, double[] weights) {
        this.columns = columns;
        this.weights = weights;
    }

    /** Copies points given as one array per station, with a positive weight per point. */
    public static Points ofColumns(double[][] columns, double[] weights) {
        double[][] copy = new double[columns.length][];
        for (int j = 0; j < copy.length; j++) {
            if (columns[j].length != weights.length) {
                throw new IllegalArgumentException("column " + j + " needs " + weights.length + " values");
            }
            copy[j] = columns[j].clone();
        }
        for (double weight : weights) {
            if (!(weight > 0 && Double.isFinite(weight))) {
                throw new IllegalArgumentException("a weight must be positive and finite, not " + weight);
            }
        }
        return new Points(copy, weights.clone());
    }

    /** Copies one or more points given as one array each, all of weight 1. */
    public static Points ofRows(double[]... rows) {
        double[][] columns = new double[rows[0].length][rows.length];
        for (int i = 0; i < rows.length; i++) {
            if (rows[i].length != columns.length) {
                throw new IllegalArgumentException("row " + i + " needs " + columns.length + " values");
            }
            for (int j = 0; j < columns.length; j++) {
                columns[j][i] = rows[i][j];
            }
        }
        double[] weights = new double[rows.length];
        Arrays.fill(weights, 1);
        return new Points(columns, weights);
    }

    /** Returns the number of points, whatever their weights. */
    public int size() {
        return weights.length;
    }

    /** Returns the number of stations. */
    public int dimension() {
        return columns.length;
    }

    /** Returns one coordinate of one point. */
    public double value(int point, int station) {
        return columns[station][point];
    }

    /** Returns a copy of one point. */
    public double[] row(int point) {
        double[] row = new double[columns.length];
        for (int j = 0; j < row.length; j++) {
            row[j] = columns[j][point];
        }
        return row;
    }

    /** Returns a copy of one station's coordinates. */
    public double[] column(int station) {
        return columns[station].clone();
    }

    /** Returns the weight of one point. */
    public double weight(int point) {
        return weights[point];
    }

    /** Returns a copy of the weights. */
    public double[] weights() {
        return weights.clone();
    }

    /** Returns the sum of the weights. */
    public double totalWeight() {
        double total = 0;
        for (double weight : weights) {
            total += weight;
        }
        return total;
    }

    /** Returns each point's radius r, the sum of its coordinates. */
    public double[] radii() {
        double[] radii = new double[size()];
        for (double[] column : columns) {
            for (int i = 0; i < radii.length; i++) {
                radii[i] += column[i];
            }
        }
        return radii;
    }

    /** Returns each point's angle w = x / r. The origin is given the central angle. */
    public Points angles() {
        double[] radii = radii();
        double[][] angles = new double[columns.length][radii.length];
        for (int j = 0; j < angles.length; j++) {
            for (int i = 0; i < radii.length; i++) {
                angles[j][i] = radii[i] > 0 ? columns[j][i] / radii[i] : 1.0 / angles.length;
            }
        }
        return new Points(angles, weights);
    }

    /** Returns all the points, on the given stations only. */
    public Points stations(int... stations) {
        return new Points(Arrays.stream(stations).mapToObj(j -> columns[j]).toArray(double[][]::new), weights);
    }

    /** Returns the given points, in the given order. */
    public Points rows(int... points) {
        return new Points(
                Arrays.stream(columns).map(column -> pick(column, points)).toArray(double[][]::new),
                pick(weights, points));
    }

    /**
     * Returns the {@code p} quantile (R's type 7) of one value per point, each repeated as often as its weight says.
     *
     * @throws IllegalArgumentException if a weight is not a whole number
     */
    public double quantile(double[] values, double p) {
        double[] repeated = new double[(int) totalWeight()];
        int filled = 0;
        for (int i = 0; i < weights.length; i++) {
            if (weights[i] != Math.rint(weights[i])) {
                throw new IllegalArgumentException("a quantile needs whole weights, not " + weights[i]);
            }
            for (int copy = 0; copy < weights[i]; copy++) {
                repeated[filled++] = values[i];
            }
        }
        double position = p * (repeated.length - 1);
        int below = (int) position;
        double lower = select(repeated, 0, below);
        return below == position
                ? lower
                : lower + (position - below) * (select(repeated, below + 1, below + 1) - lower);
    }

    /** Hoare's selection: moves the value of some rank to its place, with none larger before it and none smaller after. */
    private static double select(double[] values, int from, int rank) {
        int low = from;
        int high = values.length - 1;
        while (low < high) {
            double pivot = values[(low + high) >>> 1];
            int left = low;
            int right = high;
            while (left <= right) {
                while (values[left] < pivot) {
                    left++;
                }
                while (values[right] > pivot) {
                    right--;
                }
                if (left <= right) {
                    double moved = values[left];
                    values[left++] = values[right];
                    values[right--] = moved;
                }
            }
            low = right < rank ? left : low;
            high = rank < left ? right : high;
        }
        return values[rank];
    }

    private static double[] pick(double[] values, int[] indices) {
        double[] picked = new double[indices.length];
        for (int i = 0; i < picked.length; i++) {
            picked[i] = values[indices[i]];
        }
        return picked;
    }
}
