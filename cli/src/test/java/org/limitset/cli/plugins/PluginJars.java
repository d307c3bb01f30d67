package org.limitset.cli.plugins;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.ByteArrayOutputStream;
import java.io.File;
import java.io.IOException;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.jar.JarEntry;
import java.util.jar.JarOutputStream;
import java.util.stream.Stream;
import javax.tools.ToolProvider;
import org.jspecify.annotations.Nullable;
import org.limitset.api.GaugeFamily;

/** Builds plugin JARs from source, against the api alone. */
final class PluginJars {
    private PluginJars() {}

    /** Packs a Maven project's {@code src/main} folder, compiling in {@code scratch}. */
    static void pack(Path main, Path scratch, Path jar) throws IOException {
        Path classes = Files.createTempDirectory(scratch, "classes");
        String classPath = locationOf(GaugeFamily.class) + File.pathSeparator + locationOf(Nullable.class);
        Stream<String> arguments = Stream.concat(
                Stream.of("-encoding", "UTF-8", "-proc:none", "-cp", classPath, "-d", classes.toString()),
                files(main.resolve("java")).stream().map(Path::toString));
        ByteArrayOutputStream messages = new ByteArrayOutputStream();
        int exit = ToolProvider.getSystemJavaCompiler().run(null, messages, messages, arguments.toArray(String[]::new));
        assertEquals(0, exit, messages.toString(StandardCharsets.UTF_8));
        Files.createDirectories(jar.getParent());
        try (JarOutputStream out = new JarOutputStream(Files.newOutputStream(jar))) {
            for (Path root : List.of(classes, main.resolve("resources"))) {
                for (Path file : files(root)) {
                    out.putNextEntry(
                            new JarEntry(root.relativize(file).toString().replace(File.separatorChar, '/')));
                    Files.copy(file, out);
                }
            }
        }
    }

    static List<Path> files(Path folder) throws IOException {
        try (Stream<Path> paths = Files.walk(folder)) {
            return paths.filter(Files::isRegularFile).toList();
        }
    }

    private static Path locationOf(Class<?> type) {
        return Path.of(URI.create(
                type.getProtectionDomain().getCodeSource().getLocation().toString()));
    }
}
