package org.limitset.api;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;

/**
 * A plugin as a study names it.
 *
 * @param type the plugin's name
 * @param options values by option name, not yet validated: texts, numbers, flags, and lists or maps of them
 */
public record PluginSpec(String type, Map<String, Object> options) {

    /** Copies the options, keeping their order. */
    public PluginSpec {
        options = Collections.unmodifiableMap(new LinkedHashMap<>(options));
    }

    /** Returns the named plugin with its default options. */
    public static PluginSpec of(String type) {
        return new PluginSpec(type, Map.of());
    }

    /** Returns a copy with one more option set. */
    public PluginSpec with(String option, Object value) {
        Map<String, Object> more = new LinkedHashMap<>(options);
        more.put(option, value);
        return new PluginSpec(type, more);
    }

    @Override
    public String toString() {
        return options.isEmpty() ? type : type + options;
    }
}
