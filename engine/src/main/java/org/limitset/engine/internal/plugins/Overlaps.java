package org.limitset.engine.internal.plugins;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.jar.JarFile;
import java.util.zip.ZipEntry;
import org.limitset.api.InputException;
import org.limitset.api.Plugin;

/** The JARs of one bundle that hold different versions of a class, of which a class loader sees only the first. */
final class Overlaps {
    private static final String SERVICES = "META-INF/services/" + Plugin.class.getPackageName() + ".";

    private record Contents(Path jar, Map<String, Long> classes, boolean hasPlugin) {}

    private final List<Contents> seen = new ArrayList<>();
    private final Consumer<String> warnings;

    Overlaps(Consumer<String> warnings) {
        this.warnings = warnings;
    }

    /** Refuses a second version of a plugin, and warns of a second version of a library. */
    void add(Path jar) throws IOException {
        Contents next = contents(jar);
        for (Contents first : seen) {
            next.classes().entrySet().stream()
                    .filter(entry ->
                            !entry.getValue().equals(first.classes().getOrDefault(entry.getKey(), entry.getValue())))
                    .findFirst()
                    .ifPresent(entry -> {
                        String both = first.jar() + " and " + jar + " hold different versions of " + entry.getKey();
                        if (first.hasPlugin() && next.hasPlugin()) {
                            throw new InputException(both + "; remove one, or give each a sub-folder of its own");
                        }
                        warnings.accept(both + ", and the first is used; remove one");
                    });
        }
        seen.add(next);
    }

    private static Contents contents(Path jar) throws IOException {
        try (JarFile file = new JarFile(jar.toFile())) {
            Map<String, Long> classes = new LinkedHashMap<>();
            // No class has a hyphen in its path, unlike module-info, package-info and the copies under META-INF.
            file.stream()
                    .filter(entry -> entry.getName().endsWith(".class")
                            && !entry.getName().contains("-"))
                    .forEach(entry -> classes.put(entry.getName(), entry.getCrc()));
            return new Contents(
                    jar, classes, file.stream().map(ZipEntry::getName).anyMatch(name -> name.startsWith(SERVICES)));
        }
    }
}
