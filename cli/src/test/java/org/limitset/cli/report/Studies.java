package org.limitset.cli.report;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.limitset.cli.Cli;

/** Small synthetic studies in which a station, a query and the leading comment look like markup. */
final class Studies {
    static final String MARKUP = "</script><b>";

    private Studies() {}

    /** Writes twelve years of flows at four stations in a row, places for three of them across the date line, and a study with some more lines. */
    static Path daily(Path folder, String name, String more) throws IOException {
        Files.createDirectories(folder);
        Path edges =
                Files.writeString(folder.resolve("edges.csv"), "upstream,downstream\nb," + MARKUP + "\nc,b\nd,c\n");
        Cli.succeed("synth", "--edges", edges, "--years", 12, "--out", folder.resolve("flows.csv"));
        Files.writeString(
                folder.resolve("places.csv"),
                "id,name,lat,lon\n%1$s,%1$s,-17,179.5\nb,,-17.5,-179.75\nc,,-16.5,-179.5\n".formatted(MARKUP));
        return Files.writeString(folder.resolve(name), """
                # About %1$s
                data: {files: ['%2$s'], stations: ['%1$s', b, c, d], locations: places.csv}
                graph: {edges: edges.csv}
                queries: [{name: '%1$s', exceed: {'%1$s': {return-period: 20}, c: {return-period: 20}}}]
                %3$s
                """.formatted(MARKUP, folder.resolve("flows.csv"), more));
    }

    /** Writes undated events on exponential margins, and a study of them without queries. */
    static Path undated(Path folder, int stations) throws IOException {
        Files.createDirectories(folder);
        Cli.succeed("synth", "--stations", stations, "--events", 2500, "--out", folder.resolve("events-in.csv"));
        return Files.writeString(
                folder.resolve("undated.yaml"),
                "data: {files: [events-in.csv], scale: exponential}\ngraph: {learn: tree}\n");
    }

    /** Runs a study, and returns its report. */
    static Path report(Path study) {
        Path out = study.resolveSibling("out");
        Cli.succeed("run", study, "--out", out);
        return out.resolve("report.html");
    }
}
