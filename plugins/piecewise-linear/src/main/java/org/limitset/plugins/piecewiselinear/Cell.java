package org.limitset.plugins.piecewiselinear;

import java.util.Arrays;
import java.util.List;

/** A simplex of the lattice. Inside its cone, x = Σ λ<sub>k</sub> w<sub>k</sub> with each λ<sub>k</sub> linear in x. */
final class Cell {
    private final int[] corners;
    private final double[][] shares;

    /**
     * Takes the nodes at the corners, and for each the coefficients of its λ.
     */
    Cell(int[] corners, double[][] shares) {
        this.corners = corners;
        this.shares = shares;
    }

    /** Returns the node at a corner. */
    int node(int corner) {
        return corners[corner];
    }

    /** Returns a corner's λ at a point. */
    double share(int corner, double[] x) {
        double share = 0;
        for (int j = 0; j < x.length; j++) {
            share += shares[corner][j] * x[j];
        }
        return share;
    }

    /** Returns the slope along one station of the linear function that has the given heights at the nodes. */
    double slope(int station, double[] heights) {
        double slope = 0;
        for (int k = 0; k < corners.length; k++) {
            slope += shares[k][station] * heights[corners[k]];
        }
        return slope;
    }

    /** Adds factor × the gradient of {@link #slope} in the radii, which are the heights' reciprocals. */
    void addSlopeGradient(int station, double[] heights, double factor, double[] gradient) {
        for (int k = 0; k < corners.length; k++) {
            gradient[corners[k]] -= factor * shares[k][station] * heights[corners[k]] * heights[corners[k]];
        }
    }

    /** Returns the nodes of the face opposite a corner. */
    List<Integer> face(int opposite) {
        return Arrays.stream(corners)
                .filter(node -> node != corners[opposite])
                .sorted()
                .boxed()
                .toList();
    }
}
