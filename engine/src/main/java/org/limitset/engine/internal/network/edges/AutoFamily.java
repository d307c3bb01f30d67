package org.limitset.engine.internal.network.edges;

import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.limitset.api.Gauge;
import org.limitset.api.GaugeContext;
import org.limitset.api.GaugeFamily;
import org.limitset.api.Parameter;
import org.limitset.api.PluginSpec;

/** The edges of {@code auto}, whose tail shapes run from dependence that fades fast as floods grow to dependence that lasts. */
public final class AutoFamily {
    public static final Parameter RHO = new Parameter("rho", 0, 0.9995, 0.6);

    /** Gaussian edges with ever less of the angular factor, which fades fastest, and then t edges, about even in 1/ν. */
    private static final List<TailShape> SHAPES = Stream.concat(
                    DoubleStream.of(24, 12, 6, 3, 1.5, 0.8, 0.4, 0.15, 0)
                            .mapToObj(angular -> new TailShape(0, angular)),
                    IntStream.of(40, 20, 13, 10, 8, 6, 5, 4, 3, 2, 1).mapToObj(degrees -> new TailShape(degrees, 0)))
            .toList();

    private AutoFamily() {}

    /** Returns an edge's gauge, from the Gaussian or the logistic plugin. */
    static Gauge gauge(List<GaugeFamily> families, int degrees, double rho) {
        return GaugeContext.form(families, PluginSpec.of(degrees == 0 ? "gaussian" : "logistic"), 2)
                .at(new double[] {degrees == 0 ? rho : degrees / (degrees + 1.0)});
    }

    /** Returns the shapes whose gauges are at hand: a program may have only the Gaussian plugin. */
    static List<TailShape> shapes(List<GaugeFamily> families) {
        boolean lasting = families.stream().anyMatch(family -> family.name().equals("logistic"));
        return SHAPES.stream().filter(shape -> lasting || shape.degrees() == 0).toList();
    }
}
