package org.limitset.engine.internal.plugins;

import org.limitset.api.Options;
import org.limitset.api.Plugin;

/**
 * A plugin as a study has set it up.
 *
 * @param <P> its kind
 * @param plugin the plugin
 * @param options its validated options
 */
public record Configured<P extends Plugin>(P plugin, Options options) {}
