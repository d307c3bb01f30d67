package org.limitset.engine.internal.network.edges;

import java.util.List;
import java.util.stream.Stream;
import org.limitset.api.Gauge;
import org.limitset.api.GaugeContext;
import org.limitset.api.GaugeFamily;
import org.limitset.api.Parameter;
import org.limitset.api.PluginSpec;
import org.limitset.engine.internal.network.pair.Kernel;
import org.limitset.engine.internal.network.pair.LogisticKernel;
import org.limitset.engine.internal.network.pair.StudentKernel;

/**
 * The families that {@code auto} chooses from, in the order in which their dependence lasts as floods grow. Each has one
 * parameter ρ, and the limit set of the Gaussian or the logistic gauge plugin.
 *
 * @param name gaussian, logistic, or t and its degrees of freedom
 */
public record EdgeCopula(String name) {
    public static final Parameter RHO = new Parameter("rho", 0, 0.9995, 0.6);

    private static final String GAUSSIAN = "gaussian";
    private static final String LOGISTIC = "logistic";

    /** Returns those whose gauges are at hand: a program may have only the Gaussian plugin. The t's are about even in 1/ν. */
    static List<EdgeCopula> available(List<GaugeFamily> families) {
        boolean lasting = families.stream().anyMatch(family -> family.name().equals(LOGISTIC));
        return Stream.of(GAUSSIAN, "t30", "t15", "t10", "t8", "t6", "t5", "t4", "t3", LOGISTIC)
                .filter(name -> lasting || name.equals(GAUSSIAN))
                .map(EdgeCopula::new)
                .toList();
    }

    Kernel kernel(double rho) {
        return name.equals(LOGISTIC) ? new LogisticKernel(gamma(rho)) : new StudentKernel(degrees(), rho);
    }

    Gauge gauge(List<GaugeFamily> families, double rho) {
        boolean fades = name.equals(GAUSSIAN);
        return GaugeContext.form(families, PluginSpec.of(fades ? GAUSSIAN : LOGISTIC), 2)
                .at(new double[] {fades ? rho : gamma(rho)});
    }

    private int degrees() {
        return name.equals(GAUSSIAN) ? 0 : Integer.parseInt(name.substring(1));
    }

    private double gamma(double rho) {
        return name.equals(LOGISTIC) ? Math.sqrt(1 - rho) : degrees() / (degrees() + 1.0);
    }
}
