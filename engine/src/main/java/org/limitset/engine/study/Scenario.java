package org.limitset.engine.study;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;

/**
 * A request for what the whole network does when some stations are above their levels.
 *
 * @param name the name under which it is reported
 * @param given the levels that are exceeded
 */
public record Scenario(String name, Map<String, Level> given) {

    /** Copies the levels, of which there must be one or more. */
    public Scenario {
        Checks.require(!given.isEmpty(), "scenarios.given", "one or more levels", "none");
        given = Collections.unmodifiableMap(new LinkedHashMap<>(given));
    }
}
