package org.limitset.engine.study;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.limitset.api.InputException;
import org.limitset.api.PluginSpec;

/** The checks that the values of a study share, worded with the study file's keys. */
final class Checks {
    private Checks() {}

    static void require(boolean holds, String key, String expected, Object value) {
        if (!holds) {
            throw new InputException(
                    key + " must be " + expected + ", not " + value.toString().replaceAll("\\.0$", ""));
        }
    }

    static List<String> distinct(String key, List<String> stations, int atLeast) {
        Set<String> seen = new HashSet<>();
        for (String station : stations) {
            if (!seen.add(station)) {
                throw new InputException(key + " names station '" + station + "' twice; list it once");
            }
        }
        require(stations.size() >= atLeast, key, atLeast + " or more stations", stations);
        return List.copyOf(stations);
    }

    static void returnPeriod(String key, double years) {
        require(years > 1 && Double.isFinite(years), key, "a return period of more than 1 year", years);
    }

    static List<Double> returnPeriods(String key, List<Double> years) {
        years.forEach(period -> returnPeriod(key, period));
        return years.stream().distinct().toList();
    }

    /** Refuses options for a plugin that is left to the engine to choose. */
    static void named(String key, PluginSpec plugin, String example) {
        if (plugin.type().equals(Study.AUTO) && !plugin.options().isEmpty()) {
            throw new InputException(key + " options " + plugin.options().keySet()
                    + " belong to one estimator; name it, as in {type: " + example + ", ...}");
        }
    }

    /** Refuses keys that contradict each other. */
    static void together(Study study) {
        refuse(
                study.learnsTree() && !study.graph().isEmpty(),
                "graph has both 'learn: tree' and edges or cliques; keep one");
        refuse(
                study.estimator() == Study.Estimator.NETWORK
                        && !study.radialKeys().isEmpty(),
                "'estimator: network' has no use for " + String.join(" or ", study.radialKeys())
                        + ", which only the paper's radial model has; remove one or the other");
        refuse(
                study.find(Keys.MARGIN_FIT)
                        .filter(fit -> !fit.name()
                                .equalsIgnoreCase(study.get(Keys.MARGINS).type()))
                        .isPresent(),
                "margins has both a 'type' and a 'fit', which names a type too; keep one");
        refuse(
                study.find(Keys.RISK).isPresent() && study.find(Keys.LIFE).isEmpty(),
                "risk is a chance within a structure's life; give 'life' too, in years");
    }

    private static void refuse(boolean wrong, String message) {
        if (wrong) {
            throw new InputException(message);
        }
    }
}
