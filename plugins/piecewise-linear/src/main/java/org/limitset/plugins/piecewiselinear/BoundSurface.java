package org.limitset.plugins.piecewiselinear;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.limitset.api.BoundGauge;
import org.limitset.api.Points;

/** The piecewise-linear gauge at fixed points. Rescaling moves them across cells, so they are located each time. */
final class BoundSurface implements BoundGauge {
    private final Surface surface;
    private final double[][] rows;
    private final double[] scaled;

    BoundSurface(Surface surface, Points points) {
        this.surface = surface;
        this.rows = IntStream.range(0, points.size()).mapToObj(points::row).toArray(double[][]::new);
        this.scaled = new double[points.dimension()];
    }

    @Override
    public void values(double[] radii, double[] values) {
        surface.moveTo(radii);
        for (int i = 0; i < rows.length; i++) {
            values[i] = surface.value(rows[i], scaled);
        }
    }

    @Override
    public void gradient(double[] radii, double[] factors, double[] gradient) {
        surface.moveTo(radii);
        Arrays.fill(gradient, 0, radii.length, 0);
        for (int i = 0; i < rows.length; i++) {
            surface.addGradient(rows[i], scaled, factors[i], gradient);
        }
    }
}
