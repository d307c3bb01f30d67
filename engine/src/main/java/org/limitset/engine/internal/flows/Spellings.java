package org.limitset.engine.internal.flows;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;

/**
 * Gives a station one name across files, which may differ in letter case, or in the prefix that the US Geological
 * Survey's newer services put before a site's number. The user's spelling is taken, or else the first that is met.
 */
final class Spellings {
    private static final Pattern SURVEY = Pattern.compile("(?i)^USGS[-_.:](?=\\d{8,15}$)");

    private final Map<String, String> byKey = new HashMap<>();
    private final Set<String> distinct = new HashSet<>();
    private final Set<String> used = new HashSet<>();
    private final boolean anyZeros;

    /** Takes the user's names, and whether a number is the same without its leading zeros, which spreadsheets drop. */
    Spellings(List<String> known, boolean anyZeros) {
        this.anyZeros = anyZeros;
        distinct.addAll(known);
        known.stream()
                .filter(name -> anyZeros || SURVEY.matcher(name).find() || name.matches("\\d{8,15}"))
                .forEach(name -> byKey.putIfAbsent(key(name), name));
    }

    /** Returns the names for the stations of one file, which stay apart however alike they are. */
    List<String> of(List<String> names) {
        Set<String> taken = new HashSet<>(names);
        List<String> spelt = new ArrayList<>();
        for (String name : names) {
            String earlier = byKey.computeIfAbsent(key(name), key -> name);
            boolean apart =
                    distinct.contains(name) && (anyZeros || used.contains(name) || !earlier.equalsIgnoreCase(name));
            spelt.add(!apart && taken.add(earlier) ? earlier : name);
        }
        distinct.addAll(spelt);
        used.addAll(spelt);
        return spelt;
    }

    private String key(String name) {
        String bare = SURVEY.matcher(name).replaceFirst("").toLowerCase(Locale.ROOT);
        return anyZeros ? bare.replaceFirst("^0+(?=\\d{4,}$)", "") : bare;
    }
}
