package org.limitset.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.limitset.cli.SmallStudy.DATA;
import static org.limitset.cli.SmallStudy.GRAPH;
import static org.limitset.cli.SmallStudy.QUERY;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** Bad input gets exit code 2 and one message that names the cause, and earlier outputs stay whole. */
class BadInputTest {
    private static SmallStudy study;
    private static Map<String, String> earlier;

    @BeforeAll
    static void runOnce(@TempDir Path folder) throws IOException {
        study = SmallStudy.in(folder).fitted(DATA + GRAPH + QUERY);
        earlier = study.outputs();
        Files.write(
                folder.resolve("constant.csv"),
                Files.readAllLines(folder.resolve("flows.csv")).stream()
                        .map(line -> line.startsWith("date") ? line : line.replaceAll(",[^,]*$", ",7"))
                        .toList());
    }

    static Stream<List<String>> studies() {
        String valid = DATA + GRAPH;
        return Stream.of(
                List.of(valid + "treshold: kde", "did you mean 'threshold'"),
                List.of(valid + "gauge: gausian", "did you mean 'gaussian'"),
                List.of(valid + "threshold: kdee", "did you mean 'kde'"),
                List.of(valid + "threshold: {type: kde, bandwith: 0.1}", "did you mean 'bandwidth'"),
                List.of(valid + "threshold: {type: kde, bandwidth: -1}", "'bandwidth' must be a number"),
                List.of(valid + "threshold: {type: kde, tau: 85}", "between 0 and 1"),
                List.of(valid + "angles: kernal", "did you mean 'kernel'"),
                List.of(valid + "gauge: {type: gaussian, fixed: {rho: 1.5}}", "rho must be from 0.0 to 0.9999"),
                List.of(valid + "gauge: {type: gaussian, start: {roh: 0.5}}", "did you mean 'rho'"),
                List.of(valid + "gauges: [{clique: [a, c], type: logistic}]", "[a, c] is not a clique"),
                List.of(valid + "queries: [{name: q, exceed: {z: 1}}]", "unknown station 'z'"),
                List.of(valid + "queries: [{name: q, given: {a: 1}}]", "query 'q' asks nothing"),
                List.of(valid + "threshold: {tau: 0.999}", "too few exceedances"),
                List.of(valid + "bootstrap: {replicates: 2, block: 5000}", "bootstrap.block"),
                List.of(DATA + "graph: {edges: [[a, b], [b, c]]}", "no edge or clique holds station d"),
                List.of(DATA + "graph: {edges: [[a, b], [b, c], [c, d], [d, a]]}", "add [a, c], [b, d]"),
                List.of(
                        DATA
                                + "graph: {cliques: [[a, b, c], [c, d]]}\ngauges: [{clique: [a, b, c], type: gaussian, fixed: {rho12: 0.95, rho13: 0.95, rho23: 0}}]",
                        "positive definite"),
                List.of("data: {files: [absent.csv]}\n" + GRAPH, "absent.csv: no such file"),
                List.of("data: {files: [constant.csv]}\n" + GRAPH, "station 'd' is constant"),
                List.of("data: {files: [flows.csv], to: 2000-12-31}\n" + GRAPH, "too few events"),
                List.of("data: {files: [flows.csv], from: 2050-01-01}\n" + GRAPH, "the data run from 2000-01-01"),
                List.of("data: {files: [flows.csv], scale: exponential}\n" + GRAPH, "use 'scale: original'"));
    }

    @ParameterizedTest
    @MethodSource("studies")
    void aBadStudyIsRefused(List<String> textAndCause) throws IOException {
        study.run(textAndCause.get(0)).assertRefused("study.yaml", textAndCause.get(1));
        assertEquals(earlier, study.outputs());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            query MODEL | there is no question
            query MODEL --exceed a=3,200 | no thousands separator
            query MODEL --exceed a=NaN | is not STATION=LEVEL
            query MODEL --exceed a=1,a=2 | two levels
            query MODEL --exceed e=1 | unknown station 'e'
            query MODEL --exceed a=1y | more than 1 year
            query MODEL --exceed a=1,b=2 --at-least 3 | at-least must be from 1
            query MODEL --exceed a=1 --replicates -1 | replicates must be from 0
            query MODEL --exceed a=1 --threads 0 | number of threads
            query absent.json --exceed a=1 | no such file
            simulate MODEL | either --points N or --years N
            simulate MODEL --years 0 | 1 or more
            simulate MODEL --points 5 --k 0.5 --out OUT | k must be from 1
            simulate MODEL --points 5 --out MODEL | would replace an input
            plugins --plugins absent | does not exist
            rnu | run
            """)
    void aBadCommandIsRefused(String command, String cause) throws IOException {
        Map<String, Object> paths =
                Map.of("MODEL", study.model(), "OUT", study.out().resolve("events.csv"));
        Cli.run(Arrays.stream(command.split(" "))
                        .map(word -> paths.getOrDefault(word, word))
                        .toArray())
                .assertRefused(cause);
        assertEquals(earlier, study.outputs());
    }
}
