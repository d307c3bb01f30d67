package org.limitset.plugins.classic;

import java.util.List;
import java.util.Optional;
import org.limitset.api.Density;
import org.limitset.api.GaugeContext;
import org.limitset.api.GaugeFamily;
import org.limitset.api.GaugeForm;
import org.limitset.api.Parameter;

/** g(x) = (1 + dθ) max x − θ Σx, with θ ≥ 0. */
public final class InvertedClaytonFamily implements GaugeFamily {
    private static final Parameter THETA = new Parameter("theta", 0, 100, 0.5);

    @Override
    public String name() {
        return "inverted-clayton";
    }

    @Override
    public String description() {
        return "Stations that are all extreme together, the more closely the larger theta is.";
    }

    @Override
    public int maxSize() {
        return Integer.MAX_VALUE;
    }

    @Override
    public GaugeForm form(GaugeContext context) {
        return new SymmetricForm(
                context.size(),
                THETA,
                List.of(),
                InvertedClaytonFamily::value,
                Optional.of(InvertedClaytonFamily::density));
    }

    private static double value(double[] x, double theta) {
        double max = SymmetricForm.max(x);
        double shortfall = 0;
        for (double coordinate : x) {
            shortfall += max - coordinate;
        }
        return max + theta * shortfall;
    }

    /** That of the joint survival function (e<sup>θx</sup> + e<sup>θy</sup> − 1)<sup>−1/θ</sup>, which is independence at θ = 0. */
    private static Density density(double theta) {
        return (x, y) -> {
            double max = Math.max(x, y);
            double min = Math.min(x, y);
            double rest = Math.log1p(-Math.exp(theta * (min - max)) * Math.expm1(-theta * min));
            return theta == 0 ? -x - y : theta * (min - max) - max - (2 + 1 / theta) * rest;
        };
    }
}
