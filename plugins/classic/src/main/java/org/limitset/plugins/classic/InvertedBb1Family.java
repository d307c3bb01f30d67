package org.limitset.plugins.classic;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.DoubleStream;
import org.limitset.api.Density;
import org.limitset.api.Gauge;
import org.limitset.api.GaugeContext;
import org.limitset.api.GaugeFamily;
import org.limitset.api.GaugeForm;
import org.limitset.api.Parameter;

/**
 * The copula BB1 turned over, with joint survival function (1 + (Σ (e<sup>δx</sup> − 1)<sup>1/θ</sup>)<sup>θ</sup>)<sup>−1/δ</sup>.
 * While δx is small it is the inverted logistic, whose dependence fades fast. Beyond that the fading slows, and χ ends at
 * 2<sup>−θ/δ</sup>. Its gauge is g(x) = max x + (δ/θ) Σ(max x − x).
 */
public final class InvertedBb1Family implements GaugeFamily {
    private static final Parameter THETA = new Parameter("theta", 0.01, 1, 0.5);
    private static final Parameter DELTA = new Parameter("delta", 0.01, 10, 0.2);

    @Override
    public String name() {
        return "inverted-bb1";
    }

    @Override
    public String description() {
        return "Dependence that first fades as the inverted logistic's does; the larger delta, the more of it lasts.";
    }

    @Override
    public int maxSize() {
        return Integer.MAX_VALUE;
    }

    @Override
    public GaugeForm form(GaugeContext context) {
        return new Form(new InvertedClaytonFamily().form(context));
    }

    private record Form(GaugeForm clayton) implements GaugeForm {
        @Override
        public List<Parameter> parameters() {
            return List.of(THETA, DELTA);
        }

        @Override
        public Gauge at(double[] values) {
            return clayton.at(new double[] {values[1] / values[0]});
        }

        /** The gauge depends on the ratio alone. */
        @Override
        public List<String> unidentified(double[] values) {
            return List.of(THETA.name(), DELTA.name());
        }

        @Override
        public Optional<Density> density(double[] values, int first, int second) {
            return Optional.of(new InvertedBb1Density(values[0], values[1]));
        }

        @Override
        public List<Map<String, Double>> tailShapes() {
            return DoubleStream.of(
                            0.05, 0.075, 0.1, 0.125, 0.15, 0.2, 0.25, 0.3, 0.35, 0.4, 0.5, 0.6, 0.7, 0.85, 1, 1.2, 1.5,
                            2, 2.5, 3)
                    .mapToObj(delta -> Map.of(DELTA.name(), delta))
                    .toList();
        }
    }
}
