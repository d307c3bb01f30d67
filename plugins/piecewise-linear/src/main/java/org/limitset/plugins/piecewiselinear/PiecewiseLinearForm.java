package org.limitset.plugins.piecewiselinear;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.limitset.api.BoundGauge;
import org.limitset.api.Gauge;
import org.limitset.api.GaugeForm;
import org.limitset.api.Parameter;
import org.limitset.api.Points;

/** The piecewise-linear gauge of one clique, with a radius per node. */
final class PiecewiseLinearForm implements GaugeForm {
    private final Lattice lattice;
    private final double penalty;
    private final boolean bounded;
    private final List<Parameter> parameters;

    PiecewiseLinearForm(Lattice lattice, double penalty, boolean bounded) {
        this.lattice = lattice;
        this.penalty = penalty;
        this.bounded = bounded;
        this.parameters = IntStream.range(0, lattice.nodeCount())
                .mapToObj(k -> new Parameter("radius" + (k + 1), 0.02, 10, roundedRadius(k)))
                .toList();
    }

    @Override
    public List<Parameter> parameters() {
        return parameters;
    }

    @Override
    public Gauge at(double[] radii) {
        return new PiecewiseLinearGauge(new Surface(lattice, bounded).moveTo(radii));
    }

    /**
     * Rescaling leaves a common factor of the radii free. The second term settles it, at no cost to the fit, so that
     * the radii are those of the limit set as nearly as they can be.
     */
    @Override
    public double penalty(double[] radii) {
        Surface surface = new Surface(lattice, bounded).moveTo(radii);
        return penalty * surface.roughness() + Math.pow(surface.logScale(), 2);
    }

    @Override
    public void penaltyGradient(double[] radii, double[] gradient) {
        Surface surface = new Surface(lattice, bounded).moveTo(radii);
        Arrays.fill(gradient, 0, radii.length, 0);
        surface.addPenaltyGradient(penalty, 2 * surface.logScale(), gradient);
    }

    @Override
    public BoundGauge bind(Points points) {
        return new BoundSurface(new Surface(lattice, bounded), points);
    }

    /** A smooth limit set of moderate dependence to start from: g(w) = 2 − 2(Σ√w)²/(d + 1). */
    private double roundedRadius(int node) {
        double roots = IntStream.range(0, lattice.size())
                .mapToDouble(j -> Math.sqrt(lattice.angle(node, j)))
                .sum();
        return 1 / (2 - 2 * roots * roots / (lattice.size() + 1));
    }
}
