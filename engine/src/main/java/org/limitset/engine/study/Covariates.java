package org.limitset.engine.study;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.TreeMap;

/**
 * Quantities that floods may change with, such as global temperature. They may run on into the future.
 *
 * @param columns each one's values by year, under its name
 */
public record Covariates(Map<String, Map<Integer, Double>> columns) {
    /** None. The year itself needs no column. */
    public static final Covariates NONE = new Covariates(Map.of());

    /** Copies the columns, leaving out NaN, which stands for a gap. */
    public Covariates {
        Map<String, Map<Integer, Double>> copy = new LinkedHashMap<>();
        columns.forEach((name, column) -> {
            Map<Integer, Double> values = new TreeMap<>(column);
            values.values().removeIf(value -> value.isNaN());
            values.values()
                    .forEach(value ->
                            Checks.require(Double.isFinite(value), "covariate '" + name + "'", "finite", value));
            copy.put(name, Collections.unmodifiableMap(values));
        });
        columns = Collections.unmodifiableMap(copy);
    }
}
