package org.limitset.engine.result;

import java.util.List;
import org.limitset.api.Option;

/**
 * A plugin that was found.
 *
 * @param kind gauge, threshold, sampler, optimiser or reader
 * @param name what studies call it
 * @param description what it does
 * @param jar where it was loaded from
 * @param version its JAR's Implementation-Version, or "unknown"
 * @param options what a study may set
 */
public record PluginInfo(
        String kind, String name, String description, String jar, String version, List<Option<?>> options) {}
