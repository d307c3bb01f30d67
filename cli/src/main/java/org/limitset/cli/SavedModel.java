package org.limitset.cli;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.limitset.engine.Model;
import org.limitset.io.internal.model.ModelJson;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The model that a command puts its question to, and the options that all such commands share. */
final class SavedModel {

    @Parameters(paramLabel = "MODEL", description = "A model.json, or the folder that holds it.")
    private Path file;

    @Option(names = "--seed", paramLabel = "N", description = "The seed, instead of the study's.")
    private @Nullable Long seed;

    @Mixin
    private Threads threads = new Threads();

    Model open(Main main) {
        return ModelJson.read(
                file,
                threads.applyTo(main.limitset()),
                Optional.ofNullable(seed),
                warning -> main.warn(List.of(warning)));
    }

    Path path() {
        return ModelJson.locate(file);
    }
}
