package org.limitset.plugins.expgaussian;

import java.util.List;
import org.limitset.api.BoundGauge;
import org.limitset.api.Gauge;
import org.limitset.api.GaugeForm;
import org.limitset.api.Parameter;
import org.limitset.api.Points;

/**
 * The exponential-Gaussian gauge of two stations, with the search over t replaced by its closed form.
 *
 * @param general the same gauge by search, whose parameters are γ and ρ
 */
record PairForm(GaugeForm general) implements GaugeForm {

    @Override
    public List<Parameter> parameters() {
        return general.parameters();
    }

    @Override
    public Gauge at(double[] parameters) {
        return new PairGauge(parameters[0], parameters[1]);
    }

    @Override
    public List<double[]> starts(Points events) {
        return general.starts(events);
    }

    @Override
    public List<String> unidentified(double[] parameters) {
        return general.unidentified(parameters);
    }

    @Override
    public BoundGauge bind(Points points) {
        return new BoundPair(points);
    }
}
