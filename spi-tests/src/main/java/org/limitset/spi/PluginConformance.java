package org.limitset.spi;

import java.util.List;
import java.util.Map;
import java.util.ServiceLoader;
import java.util.Set;
import java.util.function.IntFunction;
import net.jqwik.api.Example;
import org.limitset.api.Option;
import org.limitset.api.Options;
import org.limitset.api.Plugin;
import org.limitset.api.PluginSpec;

/**
 * What every plugin must do, whatever its kind.
 *
 * @param <P> the kind of plugin
 */
abstract class PluginConformance<P extends Plugin> {
    /** Every property uses this seed, so a suite that passes once passes always. */
    static final String SEED = "1";

    private final Class<P> kind;
    private final P plugin;
    private final PluginSpec spec;

    PluginConformance(Class<P> kind, P plugin, Map<String, ?> options) {
        this.kind = kind;
        this.plugin = plugin;
        this.spec = new PluginSpec(plugin.name(), Map.copyOf(options));
    }

    @Example
    final void isRegistered() {
        require(
                ServiceLoader.load(kind).stream().anyMatch(found -> found.get().getClass() == plugin.getClass()),
                "ServiceLoader does not find it; add the line "
                        + plugin.getClass().getName() + " to src/main/resources/META-INF/services/" + kind.getName(),
                "the class path");
    }

    @Example
    final void describesItself() {
        require(
                plugin.name().matches("[a-z][a-z0-9]*(-[a-z0-9]+)*"),
                "a name is lower-case words joined by hyphens",
                "name()");
        require(!plugin.description().isBlank(), "the description is empty", "description()");
        List<String> names = plugin.options().stream().map(Option::name).toList();
        require(
                Set.copyOf(names).size() == names.size() && !names.contains("type"),
                "options need different names, none of them 'type', but are " + names,
                "options()");
    }

    final P plugin() {
        return plugin;
    }

    final PluginSpec spec() {
        return spec;
    }

    final Options options() {
        return Options.of(plugin, spec.options());
    }

    /** Fails with a message that names the plugin, what is wrong, and where. */
    final void require(boolean holds, String fault, Object where) {
        if (!holds) {
            throw new AssertionError("'" + spec + "': " + fault + ", at " + where);
        }
    }

    /** Requires two numbers to agree within a relative tolerance. */
    final void requireClose(double expected, double actual, double tolerance, String what, Object where) {
        require(
                actual == expected
                        || Math.abs(actual - expected) <= tolerance * Math.min(Math.abs(expected), Math.abs(actual)),
                what + " should be " + expected + " but is " + actual,
                where);
    }

    /** Requires the tasks to give on one thread each, all at once, what they give one after another. */
    final void requireThreadSafe(IntFunction<double[]> task, Object where) {
        require(
                Race.isHarmless(task),
                "the result changes when several threads call at once; keep no scratch space in fields",
                where);
    }
}
