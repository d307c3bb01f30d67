package org.limitset.engine.result;

import java.util.List;

/**
 * One parameter of a model's dependence.
 *
 * @param stations those of its clique or edge; none if it is the whole network's
 * @param gauge the gauge that it belongs to, or an empty text
 * @param name its name
 * @param estimate its value
 * @param lowest the least that it could be; the estimate itself if it was not fitted
 * @param highest the most that it could be, likewise
 * @param telling whether it says something of the model's answers, and so is worth showing in a summary
 */
public record FittedParameter(
        List<String> stations,
        String gauge,
        String name,
        double estimate,
        double lowest,
        double highest,
        boolean telling) {}
