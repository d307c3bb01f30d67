package org.limitset.cli;

import java.io.File;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Collection;
import java.util.Objects;
import java.util.stream.Stream;
import org.limitset.engine.Limitset;

/** Where plugins are looked for. */
public final class PluginFolders {
    private PluginFolders() {}

    /** Loads the plugins of the launcher's folder, of LIMITSET_PLUGINS, and of some more folders. */
    public static Limitset load(Collection<Path> more) {
        Stream<Path> named = Stream.of(System.getProperty("limitset.plugins"), System.getenv("LIMITSET_PLUGINS"))
                .filter(Objects::nonNull)
                .flatMap(folders -> Arrays.stream(folders.split(File.pathSeparator, -1)))
                .filter(folder -> !folder.isBlank())
                .map(Path::of);
        return Limitset.load(Stream.concat(named, more.stream()).toArray(Path[]::new));
    }
}
