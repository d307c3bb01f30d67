package org.limitset.engine.study;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;

/**
 * Other conditions than a study's own, under which to ask a model. What they do not state stays as the study has it.
 *
 * @param when the year, or the values of covariates, by name
 * @param uplift a climate allowance
 */
public record Conditions(Map<String, Double> when, Optional<Uplift> uplift) {
    /** The study's own. */
    public static final Conditions OWN = new Conditions(Map.of(), Optional.empty());

    /** Checks the values. */
    public Conditions {
        when = Collections.unmodifiableMap(new LinkedHashMap<>(when));
        when.forEach((name, value) -> Checks.require(Double.isFinite(value), "when." + name, "a finite number", value));
    }

    /** Returns these conditions with a year, or a covariate's value. */
    public Conditions when(String name, double value) {
        Map<String, Double> more = new LinkedHashMap<>(when);
        more.put(name, value);
        return new Conditions(more, uplift);
    }

    /** Returns these conditions with an allowance. */
    public Conditions with(Uplift value) {
        return new Conditions(when, Optional.of(value));
    }
}
