package org.limitset.cli;

import org.limitset.cli.output.Inspection;
import org.limitset.engine.Limitset;
import org.limitset.engine.result.Holdings;
import org.limitset.io.internal.text.Json;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParentCommand;

/** The {@code inspect} command. */
@Command(
        name = "inspect",
        description =
                "Shows what is read from files of flows or peaks: formats, stations, units, dates, gaps and suspect values.")
final class InspectCommand implements Runnable {
    @ParentCommand
    private Main main;

    @Option(names = "--json", description = "Print it as JSON.")
    private boolean json;

    @Mixin
    private final DataOptions data = new DataOptions();

    @Override
    public void run() {
        Limitset limitset = main.limitset();
        Holdings holdings = limitset.readAny(data.files(), data.readerOptions());
        Inspection inspection = new Inspection(holdings, limitset);
        main.out().print(json ? Json.text(inspection.json()) : inspection.text());
        main.warn(inspection.warnings());
    }
}
