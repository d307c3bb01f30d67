package org.limitset.plugins.gaussian;

import org.limitset.api.GaugeContext;
import org.limitset.api.GaugeFamily;
import org.limitset.api.GaugeForm;

/**
 * The Student t copula with ν degrees of freedom. Its gauge is g(x) = max x + Σ(max x − x)/ν whatever its correlations, which
 * show only in its density.
 */
public final class StudentFamily implements GaugeFamily {
    /** Creates the plugin. */
    public StudentFamily() {}

    @Override
    public String name() {
        return "student";
    }

    @Override
    public String description() {
        return "The Student t copula: a correlation per pair, and joint extremes that are commoner the smaller nu is.";
    }

    @Override
    public int maxSize() {
        return Integer.MAX_VALUE;
    }

    @Override
    public GaugeForm form(GaugeContext context) {
        return new StudentForm(context.size());
    }
}
