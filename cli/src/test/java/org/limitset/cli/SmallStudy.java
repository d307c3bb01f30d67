package org.limitset.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.stream.Stream;

/**
 * A folder with synthetic daily flows at four stations on a chain, in which studies can be written and run.
 *
 * @param folder the folder
 */
record SmallStudy(Path folder) {
    static final String DATA = "data: {files: [flows.csv]}\n";
    static final String GRAPH = "graph: {edges: [[a, b], [b, c], [c, d]]}\n";
    static final String QUERY = "queries: [{name: both, exceed: {a: {return-period: 20}, c: {return-period: 20}}}]\n";

    static SmallStudy in(Path folder) throws IOException {
        return in(folder, "a,b,c,d", 15);
    }

    static SmallStudy in(Path folder, String headings, int years) throws IOException {
        Random random = new Random(1);
        StringBuilder table = new StringBuilder("date," + headings + "\n");
        LocalDate.of(2000, 1, 1).datesUntil(LocalDate.of(2000 + years, 1, 1)).forEach(date -> {
            table.append(date);
            double z = random.nextGaussian();
            for (int j = 0; j < 4; j++) {
                table.append(',').append(Math.round(1000 * Math.exp(z / 2)) / 10.0);
                z = 0.85 * z + Math.sqrt(1 - 0.85 * 0.85) * random.nextGaussian();
            }
            table.append('\n');
        });
        Files.writeString(folder.resolve("flows.csv"), table);
        return new SmallStudy(folder);
    }

    Path out() {
        return folder.resolve("out");
    }

    Path model() {
        return out().resolve("model.json");
    }

    JsonNode results() throws IOException {
        return Cli.json(out().resolve("results.json"));
    }

    Cli run(String study, Object... flags) throws IOException {
        Path file = Files.writeString(folder.resolve("study.yaml"), study);
        return Cli.run(Stream.concat(Stream.of("run", file, "--out", out()), Arrays.stream(flags))
                .toArray());
    }

    /** Runs a study that must succeed. */
    SmallStudy fitted(String study, Object... flags) throws IOException {
        Cli result = run(study, flags);
        assertEquals(0, result.exit(), result.err());
        return this;
    }

    /** Returns the content of everything in the output folder, by name. */
    Map<String, String> outputs() throws IOException {
        Map<String, String> contents = new TreeMap<>();
        try (Stream<Path> files = Files.list(out())) {
            for (Path file : files.toList()) {
                contents.put(file.getFileName().toString(), Files.readString(file));
            }
        }
        return contents;
    }
}
