package org.limitset.engine.study;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.limitset.api.InputException;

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
}
