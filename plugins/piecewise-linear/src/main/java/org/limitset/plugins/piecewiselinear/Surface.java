package org.limitset.plugins.piecewiselinear;

/**
 * The boundary of the limit set at given radii: g(x) = h(m∘x), where h is 1/θ<sub>k</sub> at node k and linear on each
 * cell. When bounded, m<sub>j</sub> is the largest x<sub>j</sub> on {h ≤ 1}, which some node attains; otherwise it is 1.
 * A bound gauge moves its one surface to new radii, so that a fit allocates nothing.
 */
final class Surface {
    private final Lattice lattice;
    private final boolean bounded;
    private final double[] heights;
    private final double[] scales;
    private final int[] farthest;
    private final double[][] slopes;

    Surface(Lattice lattice, boolean bounded) {
        this.lattice = lattice;
        this.bounded = bounded;
        heights = new double[lattice.nodeCount()];
        scales = new double[lattice.size()];
        farthest = new int[lattice.size()];
        slopes = new double[lattice.cells().size()][lattice.size()];
    }

    Surface moveTo(double[] radii) {
        for (int k = 0; k < heights.length; k++) {
            heights[k] = 1 / radii[k];
        }
        for (int j = 0; j < scales.length; j++) {
            double reach = 0;
            for (int k = 0; k < heights.length; k++) {
                if (radii[k] * lattice.angle(k, j) > reach) {
                    reach = radii[k] * lattice.angle(k, j);
                    farthest[j] = k;
                }
            }
            scales[j] = bounded ? reach : 1;
            for (int c = 0; c < slopes.length; c++) {
                slopes[c][j] = lattice.cells().get(c).slope(j, heights);
            }
        }
        return this;
    }

    Lattice lattice() {
        return lattice;
    }

    /** Returns g(x), using {@code scaled} for m∘x. */
    double value(double[] x, double[] scaled) {
        double[] slope = slopes[locate(x, scaled)];
        double value = 0;
        for (int j = 0; j < scaled.length; j++) {
            value += slope[j] * scaled[j];
        }
        return value;
    }

    /** Adds factor × ∂g(x)/∂θ: through the heights at the cell's corners, and through the nodes that set m. */
    void addGradient(double[] x, double[] scaled, double factor, double[] gradient) {
        int c = locate(x, scaled);
        Cell cell = lattice.cells().get(c);
        for (int k = 0; k < scaled.length; k++) {
            double height = heights[cell.node(k)];
            gradient[cell.node(k)] -= factor * cell.share(k, scaled) * height * height;
            if (bounded) {
                gradient[farthest[k]] += factor * slopes[c][k] * scaled[k] * heights[farthest[k]];
            }
        }
    }

    /** Returns one coordinate of the point where a node meets {g = 1}. */
    double vertex(int node, int station) {
        return lattice.angle(node, station) / (heights[node] * scales[station]);
    }

    /** Returns the largest coordinate of a station on {g ≤ 1}. */
    double reach(int station) {
        return vertex(farthest[station], station);
    }

    /** Returns the mean over neighbouring cells of the squared difference between their gradients of g. */
    double roughness() {
        double sum = 0;
        for (int[] pair : lattice.neighbours()) {
            for (int j = 0; j < scales.length; j++) {
                double change = scales[j] * (slopes[pair[0]][j] - slopes[pair[1]][j]);
                sum += change * change;
            }
        }
        return sum / Math.max(1, lattice.neighbours().size());
    }

    /** Returns the mean of log m. */
    double logScale() {
        double product = 1;
        for (double scale : scales) {
            product *= scale;
        }
        return Math.log(product) / scales.length;
    }

    /** Adds the gradient in the radii of {@link #roughness} and of {@link #logScale}, each with its factor. */
    void addPenaltyGradient(double ofRoughness, double ofLogScale, double[] gradient) {
        for (int j = 0; j < scales.length; j++) {
            double perLogScale = ofLogScale / scales.length;
            for (int[] pair : lattice.neighbours()) {
                double change = slopes[pair[0]][j] - slopes[pair[1]][j];
                double factor = 2
                        * ofRoughness
                        * scales[j]
                        * scales[j]
                        * change
                        / lattice.neighbours().size();
                lattice.cells().get(pair[0]).addSlopeGradient(j, heights, factor, gradient);
                lattice.cells().get(pair[1]).addSlopeGradient(j, heights, -factor, gradient);
                perLogScale += factor * change;
            }
            if (bounded) {
                gradient[farthest[j]] += perLogScale * heights[farthest[j]];
            }
        }
    }

    private int locate(double[] x, double[] scaled) {
        for (int j = 0; j < scaled.length; j++) {
            scaled[j] = scales[j] * x[j];
        }
        return lattice.locate(scaled);
    }
}
