package org.limitset.io.internal.results;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import org.limitset.api.Flows;
import org.limitset.engine.study.Level;
import org.limitset.engine.study.Query;

/** Numbers and queries as a person would say them. */
public final class Words {
    private Words() {}

    /** Returns three significant digits, with an exponent only for a very small or a very large number. */
    public static String number(double value) {
        if (!Double.isFinite(value)) {
            return Double.isNaN(value) ? "undefined" : "infinite";
        }
        double size = Math.abs(value);
        if (size != 0 && (size < 1e-3 || size >= 1e9)) {
            return String.format(Locale.ROOT, "%.2e", value).replaceAll("e\\+?(-?)0?", "e$1");
        }
        BigDecimal rounded = BigDecimal.valueOf(value).round(new MathContext(3));
        return size >= 1000
                ? String.format(Locale.ROOT, "%,d", rounded.longValue())
                : rounded.stripTrailingZeros().toPlainString();
    }

    /** Returns what a query asks, with the units of the flows. */
    public static String question(Query query, Flows flows) {
        Map<String, String> units = units(flows);
        List<String> parts = new ArrayList<>();
        if (!query.exceed().isEmpty()) {
            boolean all = query.atLeast() == query.exceed().size();
            parts.add((all ? "" : "at least " + query.atLeast() + " of: ") + levels(query.exceed(), "above", units));
        }
        query.total()
                .ifPresent(total -> parts.add(String.join(" + ", total.stations()) + " above "
                        + flow(
                                total.above(),
                                units.getOrDefault(total.stations().get(0), ""))));
        if (!query.below().isEmpty()) {
            parts.add(levels(query.below(), "not above", units));
        }
        return String.join("; and ", parts)
                + (query.given().isEmpty() ? "" : ", given " + levels(query.given(), "above", units));
    }

    /** Returns each station's unit, by its name. */
    public static Map<String, String> units(Flows flows) {
        return flows.stations().stream().collect(Collectors.toMap(Flows.Station::name, Flows.Station::unit));
    }

    private static String levels(Map<String, Level> levels, String relation, Map<String, String> units) {
        return levels.entrySet().stream()
                .map(entry -> {
                    double value = entry.getValue().value();
                    return entry.getKey() + " " + relation + " "
                            + switch (entry.getValue().kind()) {
                                case FLOW -> flow(value, units.getOrDefault(entry.getKey(), ""));
                                case RETURN_PERIOD -> "its " + exact(value) + "-year level";
                                case EXPONENTIAL -> "exponential level " + exact(value);
                            };
                })
                .collect(Collectors.joining(", "));
    }

    private static String flow(double value, String unit) {
        return exact(value) + (unit.isEmpty() ? "" : " " + unit);
    }

    private static String exact(double value) {
        return BigDecimal.valueOf(value).stripTrailingZeros().toPlainString();
    }
}
