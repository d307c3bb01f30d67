package org.limitset.engine.result;

import java.util.List;
import java.util.Map;
import org.limitset.api.PluginSpec;

/**
 * The fitted gauge of one clique.
 *
 * @param stations its stations, in the study's order
 * @param gauge its family and options; under {@code auto}, the one that was chosen
 * @param parameters every parameter's value, in the family's order. The network model adds κ, as {@code kappa}, or as
 *     {@code angular-power} if the family has a {@code kappa} of its own.
 * @param fixed the parameters that the study fixed
 * @param unidentified the parameters that ended where the likelihood does not depend on them
 */
public record CliqueFit(
        List<String> stations,
        PluginSpec gauge,
        Map<String, Double> parameters,
        List<String> fixed,
        List<String> unidentified) {}
