package org.limitset.io.internal.results;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import org.limitset.api.Flows;
import org.limitset.engine.result.ReturnLevel;
import org.limitset.engine.study.Level;
import org.limitset.engine.study.Query;
import org.limitset.engine.study.Scenario;

/** Numbers and queries as a person would say them. */
public final class Words {
    private static final int FEW = 5;

    private Words() {}

    /** Returns three significant digits, with an exponent only for a very small or a very large number. */
    public static String number(double value) {
        return rounded(value, 3);
    }

    /** Returns four significant digits. */
    public static String flow(double value) {
        return rounded(value, 4);
    }

    /** Returns a number with so many decimals, or nothing if it is undefined. */
    public static String fixed(double value, int decimals) {
        return Double.isNaN(value) ? "" : String.format(Locale.ROOT, "%,." + decimals + "f", value);
    }

    /** Returns a count with its noun, as in "1 day" and "2 days". */
    public static String counted(int count, String noun) {
        return fixed(count, 0) + " " + noun + (count == 1 ? "" : "s");
    }

    public static String capitalised(String text) {
        return text.isEmpty() ? text : Character.toUpperCase(text.charAt(0)) + text.substring(1);
    }

    public static String percent(double probability) {
        if (probability > 0.999) {
            return "over 99.9%";
        }
        return probability > 0 && probability < 1e-5 ? "under 0.001%" : number(100 * probability) + "%";
    }

    /** Returns a relative numerical error, or nothing if it is below 1%. */
    public static String error(double relative) {
        return Double.isNaN(relative) ? "unknown" : relative < 0.01 ? "" : fixed(100 * relative, 0) + "%";
    }

    public static String period(double years) {
        return Double.isInfinite(years)
                ? "never"
                : number(years) + (number(years).equals("1") ? " year" : " years");
    }

    /** Returns a flow with its unit, and its return period if it has one. */
    public static String level(ReturnLevel level, String unit) {
        return flow(level.flow())
                + (unit.isEmpty() ? "" : " " + unit)
                + (Double.isNaN(level.years()) ? "" : " (" + period(level.years()) + ")");
    }

    /** Joins the first few of some texts, and counts the rest. */
    public static String some(List<String> texts, String separator) {
        return texts.size() <= FEW + 1
                ? String.join(separator, texts)
                : String.join(separator, texts.subList(0, FEW)) + " and " + (texts.size() - FEW) + " more";
    }

    /** Returns the levels that a scenario takes to be exceeded. */
    public static String condition(Scenario scenario, Flows flows, UnaryOperator<String> label) {
        return levels(scenario.given(), "above", units(flows), label);
    }

    private static String rounded(double value, int digits) {
        if (!Double.isFinite(value)) {
            return Double.isNaN(value) ? "undefined" : "infinite";
        }
        double size = Math.abs(value);
        if (size != 0 && (size < 1e-3 || size >= 1e9)) {
            return String.format(Locale.ROOT, "%.2e", value).replaceAll("e\\+?(-?)0?", "e$1");
        }
        BigDecimal rounded = BigDecimal.valueOf(value).round(new MathContext(digits));
        return size >= 1000
                ? String.format(Locale.ROOT, "%,d", rounded.longValue())
                : rounded.stripTrailingZeros().toPlainString();
    }

    /** Returns what a query asks, with the units of the flows. */
    public static String question(Query query, Flows flows) {
        return question(query, flows, station -> station);
    }

    /** Returns the same, with a label in place of each station. */
    public static String question(Query query, Flows flows, UnaryOperator<String> label) {
        Map<String, String> units = units(flows);
        List<String> parts = new ArrayList<>();
        if (!query.exceed().isEmpty()) {
            boolean all = query.atLeast() == query.exceed().size();
            parts.add((all ? "" : "at least " + query.atLeast() + " of: ")
                    + levels(query.exceed(), "above", units, label));
        }
        query.total()
                .ifPresent(total ->
                        parts.add(total.stations().stream().map(label).collect(Collectors.joining(" + ")) + " above "
                                + flow(
                                        total.above(),
                                        units.getOrDefault(total.stations().get(0), ""))));
        if (!query.below().isEmpty()) {
            parts.add(levels(query.below(), "not above", units, label));
        }
        return String.join("; and ", parts)
                + (query.given().isEmpty() ? "" : ", given " + levels(query.given(), "above", units, label));
    }

    /** Returns each station's unit, by its name. */
    public static Map<String, String> units(Flows flows) {
        return flows.stations().stream().collect(Collectors.toMap(Flows.Station::name, Flows.Station::unit));
    }

    private static String levels(
            Map<String, Level> levels, String relation, Map<String, String> units, UnaryOperator<String> label) {
        return levels.entrySet().stream()
                .map(entry -> {
                    double value = entry.getValue().value();
                    return label.apply(entry.getKey()) + " " + relation + " "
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

    public static String exact(double value) {
        return BigDecimal.valueOf(value).stripTrailingZeros().toPlainString();
    }
}
