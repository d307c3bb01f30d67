package org.limitset.engine.result;

import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * A model's dependence in its own terms, so that whoever shows it need not know which model it is.
 *
 * @param steps a line on each step of the fit, by the step's name
 * @param parameters the gamma shape, then each clique's parameters, and then any that only this model has
 * @param state what else only this model has, by name: texts, numbers, and optionals, lists and maps of those
 * @param own those of the parameters that the model adds to its gauges'
 */
public record Account(
        Map<String, String> steps,
        List<FittedParameter> parameters,
        Map<String, Object> state,
        Set<FittedParameter> own) {
    /** Creates the account of a model that adds no parameter. */
    public Account(Map<String, String> steps, List<FittedParameter> parameters, Map<String, Object> state) {
        this(steps, parameters, state, Set.of());
    }
}
