package org.limitset.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.limitset.engine.study.BalanceRule;
import org.limitset.engine.study.Study;
import org.limitset.io.internal.study.StudyDocument;

/**
 * Runs every {@code yaml} block of the README and the manual, on synthetic flows for the stations that it names. A block
 * without {@code data} or {@code graph} is completed with a learnt tree. An edge list must be called edges.csv, and
 * joins a, b, c and d. Peaks are in peaks.csv, and the covariates warming and nao in indices.csv.
 */
class DocsStudiesTest {
    private static final Pattern BLOCK = Pattern.compile("(?ms)^( *)```ya?ml\\R(.*?)^\\1```");

    /** Their blocks need that graph or a plugin, so the tests in the plugins package run them. */
    private static final Set<String> ON_THE_PRESTON_GRAPH = Set.of("gauges.md", "plugins.md", "margin-plugins.md");

    @TempDir
    Path folder;

    static List<Arguments> blocks() throws IOException {
        Path root = Path.of(System.getProperty("limitset.root"));
        List<Arguments> blocks = new ArrayList<>();
        try (Stream<Path> manual = Files.walk(root.resolve("docs"))) {
            for (Path page : Stream.concat(Stream.of(root.resolve("README.md")), manual.sorted())
                    .toList()) {
                if (page.toString().endsWith(".md")
                        && !ON_THE_PRESTON_GRAPH.contains(page.getFileName().toString())) {
                    BLOCK.matcher(Files.readString(page))
                            .results()
                            .forEach(block -> blocks.add(Arguments.of(
                                    root.relativize(page),
                                    block.group(2).indent(-block.group(1).length()))));
                }
            }
        }
        return blocks;
    }

    @ParameterizedTest(name = "[{index}] {0}")
    @MethodSource("blocks")
    void runs(Path page, String block) throws IOException {
        Files.writeString(folder.resolve("edges.csv"), "a,b\nb,c\nc,d\n");
        Files.writeString(
                folder.resolve("indices.csv"),
                IntStream.range(1979, 2010)
                        .mapToObj(year -> year + "," + (year - 1960) / 40.0 + "," + Math.sin(2.0 * year))
                        .collect(Collectors.joining("\n", "year,warming,nao\n", "\n")));
        Path file = Files.writeString(
                folder.resolve(page.getFileName() + ".yaml"),
                block + unlessIn(block, "data:", " {}") + unlessIn(block, "graph:", " {learn: tree}"));
        Study study = StudyDocument.read(file).study();
        Path flows = flows(study);
        int replicates = Math.min(study.bootstrap().replicates(), 20);
        Cli.succeed("run", file, "--out", folder.resolve("out"), "--replicates", replicates, "--data", flows);
        assertEquals(
                study.queries().size(),
                Cli.json(folder.resolve("out/results.json")).get("queries").size());
    }

    private static String unlessIn(String block, String key, String value) {
        return block.lines().anyMatch(line -> line.startsWith(key)) ? "" : key + value + "\n";
    }

    private Path flows(Study study) throws IOException {
        Set<String> named = new LinkedHashSet<>(study.stations());
        study.graph().forEach(named::addAll);
        study.gauges().keySet().forEach(named::addAll);
        study.queries().forEach(query -> named.addAll(query.stations()));
        study.designs().forEach(design -> named.addAll(design.stations()));
        study.scenarios().forEach(scenario -> named.addAll(scenario.given().keySet()));
        study.chi().ifPresent(sets -> sets.forEach(named::addAll));
        for (BalanceRule rule : study.events().balance()) {
            named.addAll(rule.upstream());
            named.add(rule.downstream());
        }
        List<String> stations = List.copyOf(named.size() < 2 ? List.of("a", "b", "c", "d") : named);
        Path chain = Files.writeString(
                folder.resolve("chain.csv"),
                IntStream.range(1, stations.size())
                        .mapToObj(j -> stations.get(j - 1) + "," + stations.get(j))
                        .collect(Collectors.joining("\n", "upstream,downstream\n", "\n")));
        Path flows = folder.resolve("flows.csv");
        Cli.succeed(
                "synth", "--edges", chain, "--years", 25, "--out", flows, "--peaks-out", folder.resolve("peaks.csv"));
        return flows;
    }
}
