package org.limitset.plugins.classic;

import java.util.List;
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
        return new SymmetricForm(context.size(), THETA, List.of(), InvertedClaytonFamily::value);
    }

    private static double value(double[] x, double theta) {
        double max = SymmetricForm.max(x);
        double shortfall = 0;
        for (double coordinate : x) {
            shortfall += max - coordinate;
        }
        return max + theta * shortfall;
    }
}
