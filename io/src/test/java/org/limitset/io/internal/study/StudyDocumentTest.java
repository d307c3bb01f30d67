package org.limitset.io.internal.study;

import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.limitset.api.Flows;
import org.limitset.api.InputException;
import org.limitset.api.PluginSpec;
import org.limitset.engine.study.BalanceRule;
import org.limitset.engine.study.BootstrapPlan;
import org.limitset.engine.study.Design;
import org.limitset.engine.study.EventRules;
import org.limitset.engine.study.Exclusion;
import org.limitset.engine.study.GaugeChoice;
import org.limitset.engine.study.Level;
import org.limitset.engine.study.Query;
import org.limitset.engine.study.Scenario;
import org.limitset.engine.study.Study;

class StudyDocumentTest {
    private static final String LEAST = "data: {files: [flows.csv]}¶graph: {edges: [[a, b]]}¶";
    private static final String EVERYTHING = """
            format: 1
            data:
              files: [flows.csv]
              stations: [02177000, NO, 1e3, Mühldorf]
              from: 1980-01-01
              to: 2000-12-31
              scale: exponential
              events-per-year: 60
              missing-values: [-1, Ice]
            events:
              window: 3
              months: [6, 7, 8]
              balance: [{upstream: [NO, 1e3], downstream: 02177000, share: 0.8}]
            margins: {tail: 0.9}
            graph:
              cliques: [[1e3, NO, Mühldorf]]
              edges: [[NO, 02177000]]
            gauge: &base {type: logistic, start: {gamma: 0.5}}
            gauges:
              - {<<: *base, clique: [NO, 02177000], type: mixture, of: [gaussian, {type: exp, of: square}], fixed: {rho: 0.25}}
            shape: 3
            threshold: {type: kde, tau: 0.8, bandwidth: 0.05}
            angles: kernel
            optimiser: {type: bobyqa}
            fit: Cliquewise
            multistart: true
            estimator: focused
            bootstrap: {replicates: 1e3, block: 5, refit: dependence, correction: none}
            queries:
              - {name: 007, exceed: {NO: 860, 1e3: {return-period: 100}, 02177000: {exponential: 9.3}}, at-least: 2}
              - {name: “box”, exceed: {NO: 860}, below: {1e3: 318}, given: {Mühldorf: 5}}
              - {total: {stations: [NO, 1e3], above: 1200}}
            chi: [[NO, 1e3], all]
            seed: 9007199254740993
            """;

    @TempDir
    Path folder;

    private StudyDocument read(String text) throws IOException {
        return StudyDocument.read(Files.writeString(folder.resolve("study.yaml"), text.replace('¶', '\n')));
    }

    private static void assertEverything(Study study) {
        assertEquals(List.of("02177000", "NO", "1e3", "Mühldorf"), study.stations());
        assertEquals(Study.Scale.EXPONENTIAL, study.scale());
        assertEquals(
                new EventRules(
                        Optional.of(LocalDate.of(1980, 1, 1)),
                        Optional.of(LocalDate.of(2000, 12, 31)),
                        List.of(6, 7, 8),
                        3,
                        List.of(new BalanceRule(List.of("NO", "1e3"), "02177000", 0.8)),
                        OptionalDouble.of(60)),
                study.events());
        assertEquals(
                List.of(0.9, 0.8, 3.0),
                List.of(study.tail(), study.tau(), study.shape().orElseThrow()));
        assertEquals(List.of(List.of("NO", "02177000"), List.of("1e3", "NO", "Mühldorf")), study.graph());
        assertEquals(new GaugeChoice(PluginSpec.of("logistic"), Map.of(), Map.of("gamma", 0.5)), study.gauge());
        PluginSpec mixture =
                PluginSpec.of("mixture").with("of", List.of("gaussian", Map.of("type", "exp", "of", "square")));
        assertEquals(
                Map.of(List.of("NO", "02177000"), new GaugeChoice(mixture, Map.of("rho", 0.25), Map.of("gamma", 0.5))),
                study.gauges());
        assertEquals(
                List.of(
                        PluginSpec.of("kde").with("bandwidth", "0.05"),
                        PluginSpec.of("kernel"),
                        PluginSpec.of("bobyqa")),
                List.of(study.threshold(), study.angles(), study.optimiser()));
        assertEquals(List.of(Study.Fit.CLIQUEWISE, Study.Estimator.FOCUSED), List.of(study.fit(), study.estimator()));
        assertEquals(
                new BootstrapPlan(1000, 5, BootstrapPlan.Refit.DEPENDENCE, BootstrapPlan.Correction.NONE),
                study.bootstrap());
        assertTrue(study.multistart());
        List<Query> queries = study.queries();
        assertEquals(
                List.of("007", "box", "query-3"),
                queries.stream().map(Query::name).toList());
        assertEquals(
                List.of(Level.flow(860), Level.returnPeriod(100), Level.exponential(9.3)),
                List.copyOf(queries.get(0).exceed().values()));
        assertEquals(2, queries.get(0).atLeast());
        assertEquals(Map.of("1e3", Level.flow(318)), queries.get(1).below());
        assertEquals(Map.of("Mühldorf", Level.flow(5)), queries.get(1).given());
        assertEquals(
                Optional.of(new Query.Total(List.of("NO", "1e3"), 1200)),
                queries.get(2).total());
        assertEquals(Optional.of(List.of(List.of("NO", "1e3"), List.of())), study.chi());
        assertEquals(9007199254740993L, study.seed());
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16", "UTF-16LE", "windows-1252"})
    void readsEveryKey(String encoding) throws IOException {
        Path path = Files.writeString(
                folder.resolve("s.yaml"), EVERYTHING.replace("\n", "\r\n"), Charset.forName(encoding));
        StudyDocument file = StudyDocument.read(path);
        assertEverything(file.study());
        assertEquals(Map.of("missing-values", List.of("-1", "Ice")), file.readerOptions());
        assertEquals(EVERYTHING, file.text());
    }

    @Test
    void jsonKeepsEverythingAndIsAStudyFile() throws IOException {
        JsonNode json = StudyJson.write(read(EVERYTHING).study());
        assertEverything(StudyJson.read(new ObjectMapper().readTree(json.toString())));
        assertEverything(read(json.toPrettyString().replace("  ", "\t")).study());
    }

    @Test
    void readsAndWritesTheKeysOfTheSecondFormat() throws IOException {
        Study expected = Study.builder()
                .exclude(Exclusion.on("a", LocalDate.of(1990, 5, 3)))
                .exclude(new Exclusion("b", Optional.of(LocalDate.of(1986, 1, 1)), Optional.empty()))
                .gaps(Study.Gaps.DROP)
                .lags(Study.Lags.NONE)
                .marginMethod(Study.MarginMethod.SEPARATE)
                .clique("a", "b")
                .estimator(Study.Estimator.NETWORK)
                .returnLevels(List.of(5.0, 1e8))
                .total(List.of("a", "b"))
                .design(new Design("a or b", List.of("a", "b"), 100, true))
                .scenario(new Scenario("scenario-1", Map.of("a", Level.returnPeriod(1e8), "b", Level.exponential(9.3))))
                .footprints(List.of())
                .build();
        StudyDocument file = read("""
                data:
                  locations: places.csv
                  exclude: [{station: a, date: 1990-05-03}, {station: b, from: 1986-01-01}]
                events: {gaps: drop, lags: none}
                margins: {fit: separate}
                graph: {edges: [[a, b]]}
                estimator: network
                return-levels: [5, 1e8]
                totals: [[a, b]]
                designs: [{stations: [a, b], years: 100, either: true}]
                scenarios: [{given: {a: 1e8y, b: 9.3x}}]
                footprints: []
                """);
        assertEquals(expected, file.study());
        assertEquals(Optional.of(folder.resolve("places.csv")), file.locations());
        assertKept(expected);
    }

    @Test
    void writingKeepsWhichDefaultsAStudyGets() throws IOException {
        for (Study.Builder study : List.of(
                Study.builder(),
                Study.builder().format(1),
                Study.builder().format(1).estimator(Study.Estimator.NETWORK),
                Study.builder().angles(PluginSpec.of("empirical")),
                Study.builder().fit(Study.Fit.JOINT).gaps(Study.Gaps.KEEP).marginMethod(Study.MarginMethod.POOLED))) {
            assertKept(study.learnTree().build());
        }
    }

    private void assertKept(Study study) throws IOException {
        assertEquals(study, read(new StudyText(study).text()).study());
        assertEquals(study, StudyJson.read(StudyJson.write(study)));
    }

    @Test
    void yamlKeepsEverything() throws IOException {
        assertEverything(read(new StudyText(read(EVERYTHING).study()).text()).study());
    }

    @Test
    void jsonKeepsTheOrderOfCliquesAndALearntTree() {
        Study mixed = Study.builder()
                .clique("a", "b")
                .clique("b", "c", "d")
                .clique("e", "d")
                .build();
        assertEquals(mixed.graph(), StudyJson.read(StudyJson.write(mixed)).graph());
        assertEquals(
                List.of(),
                StudyJson.read(StudyJson.write(Study.builder().learnTree().build()))
                        .graph());
    }

    @Test
    void keysLeftOutHaveTheEnginesDefaults() throws IOException {
        assertEquals(
                StudyJson.write(Study.builder().clique("a", "b").build()),
                StudyJson.write(read(LEAST + "queries:¶events: ~").study()));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '§', quoteCharacter = '`', textBlock = """
        treshold: kde                                   § line 3: treshold: unknown key 'treshold'; did you mean 'threshold'?
        threshold:¶  type: kde¶  tau: 85                § line 5: threshold.tau must be between 0 and 1
        threshold:¶  tau: 0,85                          § line 4: threshold.tau must be a number such as
        threshold: {tua: 0.8}                           § line 3: threshold.tua: unknown key 'tua'; did you mean 'tau'?
        events:¶  months: [1]¶  window: -1              § line 5: events.window must be from 0
        events: {window: 1.5}                           § line 3: events.window must be a whole number
        bootstrap:¶  block: 0                           § line 4: bootstrap.block must be 1 or more
        seed: 1¶seed: 2                                 § line 4: the key 'seed' is repeated (it is also on line 3)
        seed: 1e999999999                               § line 3: seed must be a whole number
        fit: jiont                                      § line 3: fit: unknown value 'jiont'; did you mean 'joint'?
        format: 3¶novel: 1                              § line 3: format 3 is newer than this limitset
        gauges: [{clique: [a, b]}]                      § line 3: gauges[1]: the key 'type' is missing
        queries:¶- {exceed: {a: 1,200}}                 § line 4: queries[1].exceed.200: there is no level
        queries:¶- exceed:¶    a: {return-period: 1}    § line 5: queries[1].exceed.a: a return period must be
        queries:¶- exceed: {a: 1}¶  at-least: 2         § line 5: queries[1].at-least: at-least must be from 1
        queries: [{name: q, given: {a: 1}}]             § line 3: queries[1]: query 'q' asks nothing
        totals: [a, b]                                  § line 3: totals[1]: a total is a list of stations
        return-levels: [10, 1]                          § line 3: return-levels must be a return period of more
        designs: [{stations: [a, b]}]                   § line 3: designs[1]: the key 'years' is missing
        scenarios: [{given: {a: 1y}}]                   § line 3: scenarios[1].given.a: a return period must be
        chi: [a, b]                                     § line 3: chi must be 2 or more stations
        margins: {tail: 0.9                             § line 3: this is not valid YAML
        events:¶\twindow: 1                             § line 4: YAML does not allow a tab here
        shape: &a [*a]                                  § line 3: with its aliases expanded, the study is over the limit
        """)
    void namesFileLineAndKey(String more, String expected) {
        String message =
                assertThrows(InputException.class, () -> read(LEAST + more)).getMessage();
        assertTrue(message.startsWith(folder.resolve("study.yaml") + ": " + expected), message);
    }

    @Test
    void refusesWhatIsOverALimit() {
        String laughs = IntStream.range(1, 15)
                .mapToObj(i -> "k%d: &k%d [%s]¶".formatted(i, i, ("*k" + (i - 1) + ", ").repeat(9)))
                .collect(Collectors.joining("", "k0: &k0 [x]¶", ""));
        for (String text : List.of(
                laughs, "a: [" + "1, ".repeat(10_001) + "]", "a: " + "[".repeat(5000), "# padding¶".repeat(300_000))) {
            String message =
                    assertThrows(InputException.class, () -> read(text)).getMessage();
            assertTrue(message.contains("limit"), message);
        }
    }

    @Test
    void findsDataFilesBesideTheStudyOnlyWhenAsked() throws IOException {
        Files.createDirectories(folder.resolve("data/2020"));
        for (String name :
                List.of("b.csv", "a.csv", "edges.csv", ".hidden", "~$lock.xlsx", "README.txt", "2020/c[1].rdb")) {
            Files.writeString(folder.resolve("data/" + name), "a,b");
        }
        StudyDocument file = read(
                "data: {files: [data, 'data\\*\\*.rdb', ./data/a.csv, 'data/2020/c[1].rdb']}¶graph: {edges: data/edges.csv}");
        assertEquals(
                Stream.of("a.csv", "b.csv", "2020/c[1].rdb")
                        .map(folder.resolve("data")::resolve)
                        .toList(),
                file.dataFiles());
        assertEquals(Optional.of(folder.resolve("data/edges.csv")), file.edgeList());
        String message =
                assertThrows(InputException.class, read(LEAST)::dataFiles).getMessage();
        assertTrue(message.matches(".*line 1: data.files: .*flows.csv: no such file.*"), message);
    }

    @Test
    void bindsToTheDataInTheStudysOwnSpelling() throws IOException {
        Flows flows = Flows.of(
                List.of(new Flows.Station("A", "l/s"), new Flows.Station("b", "")), List.of(), new double[][] {{1}, {2}
                });
        assertEquals(
                new Flows.Station("a", "l/s"),
                read(LEAST).bind(flows).flows().stations().get(0));
        StudyDocument wrong = read(LEAST + "queries:¶- exceed: {bb: 1}");
        String message =
                assertThrows(InputException.class, () -> wrong.bind(flows)).getMessage();
        assertTrue(message.contains("line 4: queries[1].exceed.bb: unknown station 'bb'; did you mean 'b'?"), message);
    }

    @Property(seed = "6", tries = 600)
    void aDamagedStudyGivesAStudyOrANamedError(@ForAll long seed) throws IOException {
        Mutation.check(EVERYTHING, seed, file -> {
            JsonNode json = StudyJson.write(StudyDocument.read(file).study());
            assertEquals(json, assertDoesNotThrow(() -> StudyJson.write(StudyJson.read(json))));
        });
    }
}
