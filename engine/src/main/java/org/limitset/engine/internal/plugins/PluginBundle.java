package org.limitset.engine.internal.plugins;

import java.io.File;
import java.io.IOException;
import java.net.URI;
import java.net.URISyntaxException;
import java.net.URL;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.CodeSource;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.limitset.api.InputException;

/**
 * What gets a class loader of its own: one JAR, or a sub-folder with a plugin's JAR and its libraries.
 *
 * @param path the JAR or the sub-folder
 */
record PluginBundle(Path path) {

    /** Returns the bundles in some folders, once each. A JAR may stand in for a folder. */
    static List<PluginBundle> in(List<Path> folders) {
        Map<Path, PluginBundle> bundles = new LinkedHashMap<>();
        for (Path folder : folders) {
            if (!Files.isDirectory(folder) && !isJar(folder)) {
                throw new InputException(
                        "plugin folder " + folder + " does not exist; name a folder that holds plugin JARs");
            }
            try {
                for (Path path : isJar(folder) ? List.of(folder) : list(folder)) {
                    if (!jars(path).isEmpty()) {
                        bundles.putIfAbsent(path.toRealPath(), new PluginBundle(path));
                    }
                }
            } catch (IOException e) {
                throw new InputException("plugin folder " + folder + " cannot be read: " + e, e);
            }
        }
        return List.copyOf(bundles.values());
    }

    /** Returns the bundle's class loader, or warns and returns nothing if one of its JARs is damaged. */
    Optional<ClassLoader> open(ClassLoader parent, Consumer<String> warnings) {
        Path opening = path;
        try {
            List<URL> urls = new ArrayList<>();
            Overlaps overlaps = new Overlaps(warnings);
            for (Path jar : jars(path)) {
                opening = jar;
                overlaps.add(jar);
                // In the URL of a resource, "!/" ends the JAR's path.
                urls.add(URI.create(jar.toUri().toString().replace("!", "%21")).toURL());
            }
            return Optional.of(new BundleLoader(urls, parent));
        } catch (IOException e) {
            warnings.accept(opening + " is not a readable JAR and is left out: " + e.getMessage());
            return Optional.empty();
        }
    }

    static String locationOf(Class<?> type) {
        CodeSource source = type.getProtectionDomain().getCodeSource();
        if (source == null || source.getLocation() == null) {
            return "the class path";
        }
        try {
            return new File(source.getLocation().toURI()).toString();
        } catch (URISyntaxException | IllegalArgumentException notAFile) {
            return source.getLocation().toString();
        }
    }

    private static List<Path> jars(Path path) throws IOException {
        return (Files.isDirectory(path) ? list(path) : List.of(path))
                .stream().filter(PluginBundle::isJar).toList();
    }

    private static boolean isJar(Path path) {
        return Files.isRegularFile(path)
                && path.toString().toLowerCase(Locale.ROOT).endsWith(".jar");
    }

    private static List<Path> list(Path folder) throws IOException {
        try (Stream<Path> paths = Files.list(folder)) {
            return paths.sorted().toList();
        }
    }
}
