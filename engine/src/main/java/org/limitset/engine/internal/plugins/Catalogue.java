package org.limitset.engine.internal.plugins;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Iterator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.ServiceConfigurationError;
import java.util.ServiceLoader;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.limitset.api.AngularSampler;
import org.limitset.api.FlowReader;
import org.limitset.api.GaugeFamily;
import org.limitset.api.InputException;
import org.limitset.api.MarginFamily;
import org.limitset.api.Optimiser;
import org.limitset.api.Options;
import org.limitset.api.Plugin;
import org.limitset.api.PluginSpec;
import org.limitset.api.ThresholdEstimator;
import org.limitset.engine.result.PluginInfo;

/** Every plugin that was found, by kind and name. */
public final class Catalogue {
    private static final List<Kind> KINDS = List.of(
            new Kind("gauge", GaugeFamily.class),
            new Kind("margin", MarginFamily.class),
            new Kind("threshold", ThresholdEstimator.class),
            new Kind("sampler", AngularSampler.class),
            new Kind("optimiser", Optimiser.class),
            new Kind("reader", FlowReader.class));
    /** A provider list that cannot be read at all fails again on every try. */
    private static final int MAX_FAILURES = 100;

    private record Kind(String label, Class<? extends Plugin> type) {}

    private record Entry(Kind kind, Plugin plugin, PluginInfo info) {}

    private final List<Entry> entries = new ArrayList<>();
    private final Set<String> warnings = new LinkedHashSet<>();

    private Catalogue() {}

    /** Loads the plugins on the class path, and those of each JAR or sub-folder in the folders. */
    public static Catalogue discover(List<Path> folders) {
        Catalogue catalogue = new Catalogue();
        ClassLoader engine = Objects.requireNonNull(Catalogue.class.getClassLoader());
        catalogue.load(engine, "the class path", plugin -> true);
        Set<String> onClassPath = catalogue.entries.stream()
                .map(entry -> entry.plugin().getClass().getName())
                .collect(Collectors.toSet());
        for (PluginBundle bundle : PluginBundle.in(folders)) {
            bundle.open(engine, catalogue.warnings::add)
                    .ifPresent(loader -> OwnContext.run(loader, () -> catalogue.load(bundle, loader, onClassPath)));
        }
        catalogue.entries.sort(Comparator.comparingInt((Entry entry) -> KINDS.indexOf(entry.kind()))
                .thenComparing(entry -> entry.info().name()));
        return catalogue;
    }

    public List<PluginInfo> infos() {
        return entries.stream().map(Entry::info).toList();
    }

    /** Returns a line for each JAR or provider that failed to load. */
    public List<String> warnings() {
        return List.copyOf(warnings);
    }

    public <P extends Plugin> List<P> all(Class<P> type) {
        return entries.stream()
                .filter(entry -> entry.kind().type().equals(type))
                .map(entry -> type.cast(entry.plugin()))
                .toList();
    }

    /** Returns the plugin that a study's key names, with its options validated. */
    public <P extends Plugin> Configured<P> configure(Class<P> type, String key, PluginSpec spec) {
        List<P> known = all(type);
        try {
            P plugin = known.stream()
                    .filter(candidate -> candidate.name().equals(spec.type()))
                    .findFirst()
                    .orElseThrow(() -> InputException.unknown(
                            "plugin",
                            spec.type(),
                            known.stream().map(Plugin::name).toList()));
            return new Configured<>(plugin, Options.of(plugin, spec.options()));
        } catch (InputException e) {
            throw e.at(key);
        }
    }

    private void load(PluginBundle bundle, ClassLoader loader, Set<String> onClassPath) {
        int before = entries.size() + warnings.size();
        load(loader, bundle.path().toString(), plugin -> {
            Class<?> type = plugin.getClass();
            boolean own = loader.equals(type.getClassLoader());
            if (own && onClassPath.contains(type.getName())) {
                warnings.add(bundle.path() + " holds " + type.getName() + ", but the one on the class path is used");
                return false;
            }
            return own;
        });
        if (entries.size() + warnings.size() == before) {
            warnings.add(bundle.path() + " adds no plugin: list each plugin class in a file such as "
                    + "META-INF/services/" + GaugeFamily.class.getName()
                    + ", and put a library in a sub-folder with the plugin that needs it");
        }
    }

    private void load(ClassLoader loader, String source, Predicate<Plugin> isOwn) {
        for (Kind kind : KINDS) {
            Iterator<? extends Plugin> providers =
                    ServiceLoader.load(kind.type(), loader).iterator();
            List<Entry> found = new ArrayList<>();
            for (int failures = 0; failures < MAX_FAILURES; failures++) {
                try {
                    providers.forEachRemaining(plugin -> {
                        if (isOwn.test(plugin)) {
                            found.add(describe(kind, plugin));
                        }
                    });
                    break;
                } catch (ServiceConfigurationError | LinkageError | RuntimeException e) {
                    warnings.add("a plugin in " + source + " failed to load and is left out: " + e.getMessage()
                            + (e.getCause() == null ? "" : " (" + e.getCause() + ")"));
                }
            }
            found.forEach(this::add);
        }
    }

    private void add(Entry entry) {
        for (Entry other : entries) {
            if (other.kind().equals(entry.kind())
                    && other.info().name().equals(entry.info().name())) {
                throw new InputException("two " + entry.kind().label() + " plugins are both named '"
                        + entry.info().name() + "', in " + other.info().jar() + " and "
                        + entry.info().jar() + "; remove or rename one");
            }
        }
        entries.add(entry);
    }

    private static Entry describe(Kind kind, Plugin plugin) {
        Class<?> type = plugin.getClass();
        // limitset's own plugins look nothing up, and their hot loops are spared the proxy.
        boolean foreign =
                type.getClassLoader() instanceof BundleLoader && !type.getName().startsWith("org.limitset.plugins.");
        return new Entry(
                kind,
                foreign ? OwnContext.around(kind.type(), plugin, type.getClassLoader()) : plugin,
                new PluginInfo(
                        kind.label(),
                        Objects.requireNonNull(plugin.name(), type.getName() + " has no name"),
                        Objects.requireNonNull(plugin.description(), type.getName() + " has no description"),
                        PluginBundle.locationOf(type),
                        Objects.requireNonNullElse(type.getPackage().getImplementationVersion(), "unknown"),
                        List.copyOf(plugin.options())));
    }
}
