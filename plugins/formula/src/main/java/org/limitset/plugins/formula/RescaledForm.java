package org.limitset.plugins.formula;

import java.util.List;
import java.util.Optional;
import org.limitset.api.Density;
import org.limitset.api.Gauge;
import org.limitset.api.GaugeForm;
import org.limitset.api.Parameter;
import org.limitset.plugins.internal.scaling.Extent;

/**
 * g(x) = h(m₁x₁, …, m<sub>d</sub>x<sub>d</sub>), where m<sub>j</sub> is the largest x<sub>j</sub> on {h ≤ 1}.
 *
 * @param raw h
 */
record RescaledForm(GaugeForm raw) implements GaugeForm {

    @Override
    public List<Parameter> parameters() {
        return raw.parameters();
    }

    @Override
    public Optional<Density> density(double[] values, int first, int second) {
        return raw.density(values, first, second);
    }

    @Override
    public Gauge at(double[] values) {
        Gauge gauge = raw.at(values);
        return new Extent(gauge).rescale(gauge);
    }
}
