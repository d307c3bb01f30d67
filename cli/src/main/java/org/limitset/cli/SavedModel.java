package org.limitset.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.limitset.engine.Model;
import org.limitset.engine.study.Conditions;
import org.limitset.io.internal.model.ModelJson;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The model that a command puts its question to, and the options that all such commands share. */
final class SavedModel {

    @Parameters(paramLabel = "MODEL", description = "A model.json, or the folder that holds it.")
    private Path file;

    @Option(
            names = "--when",
            paramLabel = "NAME=VALUE",
            description = "Other conditions of the study's trend, such as year=2050 or warming=2.")
    private List<String> when = new ArrayList<>();

    @Option(
            names = "--uplift",
            paramLabel = "FACTOR",
            description = "All floods are larger by this factor: 1.25, or a=1.3,b=1.2.")
    private List<String> uplift = new ArrayList<>();

    @Option(names = "--seed", paramLabel = "N", description = "The seed, instead of the study's.")
    private @Nullable Long seed;

    @Mixin
    private Threads threads = new Threads();

    /** Returns the model, under any conditions that were given. */
    Model open(Main main) {
        Conditions conditions = new Conditions(
                LevelList.numbers("--when", when, "year=2050"),
                uplift.isEmpty() ? Optional.empty() : Optional.of(LevelList.uplift(uplift)));
        return ModelJson.read(
                        file,
                        threads.applyTo(main.limitset()),
                        Optional.ofNullable(seed),
                        warning -> main.warn(List.of(warning)))
                .under(conditions);
    }

    Path path() {
        return ModelJson.locate(file);
    }
}
