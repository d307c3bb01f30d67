package org.limitset.api;

import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;

/**
 * A setting that a plugin declares, usually as a constant, and reads back with {@link Options#get}.
 *
 * @param <T> the type of its value
 */
public final class Option<T> {
    private final String name;
    private final T defaultValue;
    private final String description;
    private final String expected;
    private final Function<Object, Optional<T>> parser;

    private Option(
            String name, T defaultValue, String description, String expected, Function<Object, Optional<T>> parser) {
        this.name = name;
        this.defaultValue = defaultValue;
        this.description = description;
        this.expected = expected;
        this.parser = parser;
    }

    /** Declares a number from {@code min} to {@code max}. */
    public static Option<Double> number(String name, double defaultValue, double min, double max, String description) {
        return new Option<>(
                name,
                defaultValue,
                description,
                "a number from " + min + " to " + max,
                value -> asNumber(value, min, max));
    }

    /** Declares a whole number from {@code min} to {@code max}. */
    public static Option<Integer> integer(String name, int defaultValue, int min, int max, String description) {
        return new Option<>(
                name,
                defaultValue,
                description,
                "a whole number from " + min + " to " + max,
                value ->
                        asNumber(value, min, max).filter(v -> v == Math.rint(v)).map(Double::intValue));
    }

    /** Declares an option that is true or false. */
    public static Option<Boolean> flag(String name, boolean defaultValue, String description) {
        return new Option<>(
                name,
                defaultValue,
                description,
                "true or false",
                value -> asText(value)
                        .filter(text -> text.equalsIgnoreCase("true") || text.equalsIgnoreCase("false"))
                        .map(Boolean::valueOf));
    }

    /** Declares a text. */
    public static Option<String> text(String name, String defaultValue, String description) {
        return new Option<>(name, defaultValue, description, "a text", Option::asText);
    }

    /** Declares one of some words, of which the first is the default. */
    public static Option<String> choice(String name, List<String> words, String description) {
        return new Option<>(
                name,
                words.get(0),
                description,
                String.join(" or ", words),
                value -> asText(value).filter(words::contains));
    }

    /** Declares a map from numbers to numbers, which is given in the order of its keys and is empty by default. */
    public static Option<Map<Double, Double>> table(String name, String description) {
        return new Option<>(
                name, Map.of(), description, "a map from number to number, such as {2: 120, 10: 210}", Option::asTable);
    }

    /** Declares the name of another plugin, or a map of {@code type} and that plugin's options. */
    public static Option<PluginSpec> plugin(String name, PluginSpec defaultValue, String description) {
        return new Option<>(name, defaultValue, description, "a name or {type: name, ...}", Option::asPlugin);
    }

    /** Declares a list of texts. */
    public static Option<List<String>> texts(String name, List<String> defaultValue, String description) {
        return new Option<>(
                name,
                List.copyOf(defaultValue),
                description,
                "a list of texts",
                value -> asList(value, Option::asText));
    }

    /** Declares a list of other plugins. */
    public static Option<List<PluginSpec>> plugins(String name, List<PluginSpec> defaultValue, String description) {
        return new Option<>(
                name,
                List.copyOf(defaultValue),
                description,
                "a list of names or {type: name, ...}",
                value -> asList(value, Option::asPlugin));
    }

    /**
     * Declares a map from a parameter's name to {@code [lower, upper]} or {@code [lower, upper, start]}, empty by default.
     * A start that is left out lies halfway.
     */
    public static Option<List<Parameter>> parameters(String name, String description) {
        return new Option<>(
                name,
                List.of(),
                description,
                "a map such as {r: [0, 1]} or {r: [0, 1, 0.8]}, with finite bounds and any start between them",
                value -> value instanceof Map<?, ?> map
                        ? asList(map.entrySet(), Option::asParameter)
                        : Optional.empty());
    }

    /** Returns the key under which a study sets this option. */
    public String name() {
        return name;
    }

    /** Returns the value in force when a study does not set one. */
    public T defaultValue() {
        return defaultValue;
    }

    /** Returns what the option does. */
    public String description() {
        return description;
    }

    T parse(Object value) {
        return parser.apply(value)
                .orElseThrow(() ->
                        new InputException("option '" + name + "' must be " + expected + ", not '" + value + "'"));
    }

    private static Optional<String> asText(Object value) {
        return value instanceof Collection<?> || value instanceof Map<?, ?>
                ? Optional.empty()
                : Optional.of(value.toString());
    }

    private static Optional<Double> asNumber(Object value, double min, double max) {
        return asText(value)
                .filter(text -> text.matches("[-+]?(\\d+(\\.\\d*)?|\\.\\d+)([eE][-+]?\\d+)?"))
                .map(Double::valueOf)
                .filter(number -> number >= min && number <= max);
    }

    private static Optional<Map<Double, Double>> asTable(Object value) {
        Map<?, ?> given = value instanceof Map<?, ?> map ? map : Map.of("", "");
        Map<Double, Double> table = new TreeMap<>();
        given.forEach((key, number) -> asNumber(key.toString().replaceFirst("y$", ""), -1e300, 1e300)
                .ifPresent(at -> asNumber(number, -1e300, 1e300).ifPresent(found -> table.put(at, found))));
        return Optional.of(Collections.unmodifiableMap(table)).filter(all -> all.size() == given.size());
    }

    private static Optional<Parameter> asParameter(Object member) {
        Map.Entry<?, ?> entry = (Map.Entry<?, ?>) member;
        return asList(entry.getValue(), number -> asNumber(number, -1e300, 1e300))
                .filter(v -> v.size() == 2 || v.size() == 3)
                .map(v -> List.of(v.get(0), v.get(1), v.size() == 3 ? v.get(2) : (v.get(0) + v.get(1)) / 2))
                .filter(v -> v.get(0) <= v.get(2) && v.get(2) <= v.get(1))
                .map(v -> new Parameter(entry.getKey().toString(), v.get(0), v.get(1), v.get(2)));
    }

    private static Optional<PluginSpec> asPlugin(Object value) {
        if (value instanceof PluginSpec spec) {
            return Optional.of(spec);
        }
        if (value instanceof Map<?, ?> map) {
            Map<String, Object> options = new LinkedHashMap<>();
            map.forEach((key, option) -> options.put(key.toString(), option));
            return Optional.ofNullable(options.remove("type"))
                    .flatMap(Option::asText)
                    .map(type -> new PluginSpec(type, options));
        }
        return asText(value).map(PluginSpec::of);
    }

    /** A lone value stands for the list of that value. */
    private static <E> Optional<List<E>> asList(Object value, Function<Object, Optional<E>> element) {
        Collection<?> given = value instanceof Collection<?> many ? many : List.of(value);
        List<E> parsed =
                given.stream().flatMap(item -> element.apply(item).stream()).toList();
        return parsed.size() == given.size() ? Optional.of(parsed) : Optional.empty();
    }
}
