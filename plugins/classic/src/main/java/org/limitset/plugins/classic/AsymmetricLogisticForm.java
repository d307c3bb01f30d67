package org.limitset.plugins.classic;

import java.util.List;
import org.limitset.api.Gauge;
import org.limitset.api.GaugeForm;
import org.limitset.api.Parameter;

/** The asymmetric logistic gauge of one clique, with a γ for each group of two or more. */
record AsymmetricLogisticForm(int size, List<Group> groups) implements GaugeForm {

    @Override
    public List<Parameter> parameters() {
        return groups.stream()
                .filter(group -> group.size() > 1)
                .map(group -> new Parameter("gamma" + group.label(), 0.01, 1, 0.5))
                .toList();
    }

    @Override
    public Gauge at(double[] parameters) {
        double[] rates = new double[groups.size()];
        int next = 0;
        for (int c = 0; c < rates.length; c++) {
            rates[c] = groups.get(c).size() > 1 ? 1 / parameters[next++] : 1;
        }
        return new AsymmetricLogisticGauge(size, groups, rates);
    }
}
