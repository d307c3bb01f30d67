package org.limitset.plugins.readers;

import java.text.Normalizer;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;

/** One spelling for each unit of flow, so that units can be compared as text. */
final class Units {
    static final String CUBIC_FEET_PER_SECOND = "ft3/s";

    private static final Map<String, String> SPELLINGS = spellings(
            "m3/s m3s m3s-1 m3/sec m3ps m3/sek cumec cumecs cms cubicmetres/second cubicmeters/second",
            "ft3/s ft3s ft3s-1 ft3/sec cfs cusec cusecs cubicfeet/second",
            "l/s ls-1 l/sec litres/second liters/second",
            "m3/h m3h-1",
            "m3/d m3/day m3d-1",
            "ML/d ml/day megalitres/day",
            "mm/d mm/day mmd-1 mmday-1",
            "mm",
            "cm",
            "m",
            "ft");

    private Units() {}

    /** Returns the usual spelling of a unit, if it is a known one. It may be in brackets. */
    static Optional<String> find(String text) {
        String compact = Normalizer.normalize(text, Normalizer.Form.NFKC)
                .toLowerCase(Locale.ROOT)
                .replace('−', '-')
                .replaceAll("[ _]per[ _]", "/")
                .replaceAll("[\\s_^*.·()\\[\\]{}]", "");
        return Optional.ofNullable(SPELLINGS.get(compact));
    }

    /** Returns the usual spelling of a unit, or an unknown one as it is. */
    static String spell(String text) {
        return find(text).orElse(text);
    }

    private static Map<String, String> spellings(String... units) {
        Map<String, String> spellings = new HashMap<>();
        for (String unit : units) {
            String[] words = unit.split(" ", -1);
            for (String word : words) {
                spellings.put(word.toLowerCase(Locale.ROOT), words[0]);
            }
        }
        return spellings;
    }
}
