package org.limitset.cli;

import org.limitset.cli.output.Inspection;
import org.limitset.io.internal.text.Json;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParentCommand;

/** The {@code inspect} command. */
@Command(
        name = "inspect",
        description = "Shows what is read from flow files: formats, stations, units, dates and gaps.")
final class InspectCommand implements Runnable {
    @ParentCommand
    private Main main;

    @Option(names = "--json", description = "Print it as JSON.")
    private boolean json;

    @Mixin
    private final DataOptions data = new DataOptions();

    @Override
    public void run() {
        Inspection inspection = new Inspection(main.limitset().read(data.files(), data.readerOptions()));
        main.out().print(json ? Json.text(inspection.json()) : inspection.text());
        main.warn(inspection.warnings());
    }
}
