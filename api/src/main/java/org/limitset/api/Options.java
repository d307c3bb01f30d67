package org.limitset.api;

import java.util.LinkedHashMap;
import java.util.Map;

/** The options of one plugin, validated against what it declares. */
public final class Options {
    private final Map<String, Object> given;

    private Options(Map<String, Object> given) {
        this.given = given;
    }

    /**
     * Validates values for a plugin's options. Numbers and flags may be given as text.
     *
     * @throws InputException if a name is not declared or a value does not suit its option
     */
    public static Options of(Plugin plugin, Map<String, ?> given) {
        Map<String, Option<?>> declared = new LinkedHashMap<>();
        plugin.options().forEach(option -> declared.put(option.name(), option));
        try {
            given.forEach((name, value) -> {
                Option<?> option = declared.get(name);
                if (option == null) {
                    throw InputException.unknown("option", name, declared.keySet());
                }
                option.parse(value);
            });
        } catch (InputException e) {
            throw e.at(plugin.name());
        }
        return new Options(Map.copyOf(given));
    }

    /** Returns the value that was set, or else the option's default. */
    public <T> T get(Option<T> option) {
        Object value = given.get(option.name());
        return value == null ? option.defaultValue() : option.parse(value);
    }
}
