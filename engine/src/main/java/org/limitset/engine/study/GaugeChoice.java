package org.limitset.engine.study;

import java.util.Collections;
import java.util.Map;
import java.util.TreeMap;
import org.limitset.api.InputException;
import org.limitset.api.PluginSpec;

/**
 * The gauge of a clique.
 *
 * @param family the family and its options
 * @param fixed values of parameters that are not fitted
 * @param start values at which the fit of other parameters begins
 */
public record GaugeChoice(PluginSpec family, Map<String, Double> fixed, Map<String, Double> start) {

    /** Copies the values, and checks that no parameter is both fixed and started. */
    public GaugeChoice {
        fixed = Collections.unmodifiableMap(new TreeMap<>(fixed));
        start = Collections.unmodifiableMap(new TreeMap<>(start));
        for (String parameter : fixed.keySet()) {
            if (start.containsKey(parameter)) {
                throw new InputException("parameter '" + parameter + "' is under both fixed and start; keep one");
            }
        }
    }

    /** Returns the named family, with default options and every parameter fitted. */
    public static GaugeChoice of(String family) {
        return new GaugeChoice(PluginSpec.of(family), Map.of(), Map.of());
    }

    /** Returns this choice with another family. */
    public GaugeChoice withFamily(PluginSpec value) {
        return new GaugeChoice(value, fixed, start);
    }

    /** Returns this choice with other fixed values. */
    public GaugeChoice withFixed(Map<String, Double> value) {
        return new GaugeChoice(family, value, start);
    }

    /** Returns this choice with other starting values. */
    public GaugeChoice withStart(Map<String, Double> value) {
        return new GaugeChoice(family, fixed, value);
    }
}
