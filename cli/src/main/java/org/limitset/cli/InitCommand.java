package org.limitset.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.limitset.engine.result.Holdings;
import org.limitset.io.internal.study.DataFiles;
import org.limitset.io.internal.study.StarterStudy;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParentCommand;

/** The {@code init} command. */
@Command(
        name = "init",
        description = "Prints a commented starter study for files of flows or peaks, to save as study.yaml.")
final class InitCommand implements Runnable {
    @ParentCommand
    private Main main;

    @Option(
            names = "--edges",
            paramLabel = "FILE",
            description = "The river network, as two stations on each line. Default: learn a tree.")
    private @Nullable Path edges;

    @Option(
            names = "--locations",
            paramLabel = "FILE",
            description = "A table of id, latitude and longitude, for the report's map.")
    private @Nullable Path locations;

    @Mixin
    private final DataOptions data = new DataOptions();

    @Override
    public void run() {
        Optional<Path> edgeList = Optional.ofNullable(edges);
        Optional<Path> places = Optional.ofNullable(locations);
        Holdings holdings = main.limitset()
                .readAny(DataFiles.without(places, DataFiles.without(edgeList, data.files())), data.readerOptions());
        List<String> warnings = new ArrayList<>(holdings.warnings());
        main.out().print(StarterStudy.write(holdings, data.readerOptions(), edgeList, places, warnings::add));
        main.warn(warnings);
    }
}
