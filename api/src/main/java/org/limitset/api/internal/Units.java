package org.limitset.api.internal;

import java.text.Normalizer;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;

/** One spelling for each unit, so that units can be compared as text, and the factors between the units of flow. */
public final class Units {
    public static final String CUBIC_METRES_PER_SECOND = "m3/s";
    public static final String CUBIC_FEET_PER_SECOND = "ft3/s";

    private static final double SECONDS_PER_DAY = 86_400;

    /** A volume per time has a size in m³/s. A depth per time has none, since it would take the catchment's area. */
    private static final Map<String, Double> SIZES = Map.of(
            "m3/s",
            1.0,
            "l/s",
            0.001,
            "ft3/s",
            0.028316846592,
            "ML/day",
            1000 / SECONDS_PER_DAY,
            "m3/h",
            1 / 3600.0,
            "m3/d",
            1 / SECONDS_PER_DAY);

    private static final Map<String, String> SPELLINGS = spellings(
            "m3/s m3s m3s-1 m3/sec m3ps m3/sek m3/seg m3/sn mc/s cbm/s м3/с cumec cumecs cms cubicmetres/second"
                    + " cubicmeters/second cubicmetre/second cubicmeter/second",
            "ft3/s ft3s ft3s-1 ft3/sec cfs cusec cusecs cubicfeet/second cubicfoot/second",
            "l/s ls-1 l/sec l/sek l/seg lps litres/second liters/second litre/second liter/second",
            "m3/h m3h-1 m3/hr m3/hour",
            "m3/d m3/day m3d-1",
            "ML/day ml/d mlday mld mld-1 megalitres/day megaliters/day megalitre/day",
            "mm/d mm/day mmd-1 mmday-1 mm/j mm/jour mm/tag",
            "mm",
            "cm",
            "m",
            "ft",
            "°C ºc degc celsius");

    private Units() {}

    /** Returns the usual spelling of a unit, if it is a known one. It may be in brackets. */
    public static Optional<String> find(String text) {
        String compact = Normalizer.normalize(text, Normalizer.Form.NFKC)
                .toLowerCase(Locale.ROOT)
                .replace('−', '-')
                .replaceAll("[ _]per[ _]", "/")
                .replaceAll("[\\s_^*.·()\\[\\]{}]", "");
        return Optional.ofNullable(SPELLINGS.get(compact));
    }

    /** Returns the usual spelling of a unit, or an unknown one as it is. */
    public static String spell(String text) {
        return find(text).orElse(text);
    }

    /** Returns what a flow in one unit is multiplied by to be in another, if that is known. */
    public static OptionalDouble factor(String from, String to) {
        if (spell(from).equals(spell(to))) {
            return OptionalDouble.of(1);
        }
        Double source = SIZES.get(spell(from));
        Double target = SIZES.get(spell(to));
        return source == null || target == null ? OptionalDouble.empty() : OptionalDouble.of(source / target);
    }

    /** Returns the units between which flows can be converted. */
    public static List<String> convertible() {
        return SIZES.keySet().stream().sorted().toList();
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
