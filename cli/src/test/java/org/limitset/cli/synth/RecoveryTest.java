package org.limitset.cli.synth;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.ServiceLoader;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.limitset.api.GaugeFamily;
import org.limitset.cli.Cli;
import org.limitset.engine.Limitset;
import org.limitset.engine.Model;
import org.limitset.engine.study.GaugeChoice;
import org.limitset.engine.study.Study;
import org.limitset.io.StudyFile;

/** Every family, simulated by {@code synth --study} and fitted again. */
class RecoveryTest {
    private static final Limitset LIMITSET = Limitset.load();

    @TempDir
    Path folder;

    /** The parameters of some families trade off against each other, so of those only the gauge is compared. */
    private record Case(String family, String options, String fixed, String stations, boolean identified) {}

    static Stream<Case> cases() {
        return Stream.of(
                new Case("gaussian", "", "rho: 0.7", "b, a", true),
                new Case("gaussian", "", "rho12: 0.8, rho13: 0.5, rho23: 0.7", "b, a, c", true),
                new Case("logistic", "", "gamma: 0.4", "b, a", true),
                new Case("inverted-logistic", "", "theta: 0.5", "b, a", true),
                new Case("inverted-clayton", "", "theta: 0.5", "b, a", true),
                new Case("inverted-bb1", "", "theta: 0.5, delta: 0.15", "b, a", false),
                new Case("student", "", "rho: 0.7, nu: 4", "b, a", false),
                new Case("square", "", "theta: 0.4", "b, a", true),
                new Case("exp-gaussian", "", "gamma: 1.5, rho: 0.5", "b, a", false),
                new Case("exp-inverted-logistic", "", "gamma: 0.9, theta: 0.7", "b, a", false),
                new Case("exp-square", "", "gamma: 0.95, theta: 0.6", "b, a", false),
                new Case("exp", "of: inverted-clayton,", "gamma: 1.5, theta: 0.5", "b, a", false),
                new Case("asymmetric-logistic", "groups: [12],", "gamma12: 0.4", "b, a", true),
                new Case("mixture", "", "rho: 0.6, gamma: 0.4, weight: 0.5", "b, a", false),
                new Case(
                        "piecewise-linear",
                        "nodes: 5,",
                        "radius1: 0.4, radius2: 0.9, radius3: 1.7, radius4: 1.2, radius5: 0.7",
                        "b, a",
                        false),
                new Case(
                        "formula",
                        "g: 'sqrt((x^2 - 2*k*x*y + y^2) / (1 - k^2))', parameters: {k: [0, 0.999]},",
                        "k: 0.8",
                        "b, a",
                        true));
    }

    @Test
    void noFamilyIsLeftOut() {
        List<String> covered = cases().map(Case::family).toList();
        ServiceLoader.load(GaugeFamily.class)
                .forEach(family -> assertTrue(covered.contains(family.name()), family.name()));
    }

    @ParameterizedTest
    @MethodSource("cases")
    void isRecovered(Case given) throws IOException {
        Path file = Files.writeString(folder.resolve("study.yaml"), """
                data: {files: events.csv, scale: exponential}
                graph: {cliques: [[%s]]}
                gauge: {type: %s, %s fixed: {%s}}
                queries: [{exceed: {a: 9x, b: 8x}}]
                """.formatted(
                        given.stations(), given.family(), given.options(), given.fixed()));
        Cli.succeed(
                "synth",
                "--study",
                file,
                "--events",
                60_000,
                "--out",
                folder.resolve("events.csv"),
                "--answers-out",
                folder.resolve("true.csv"));
        StudyFile.Loaded loaded = StudyFile.read(file).load(LIMITSET);
        GaugeChoice truth = loaded.study().gauge();
        Study free = loaded.study().toBuilder()
                .gauge(truth.withFixed(Map.of("kappa", 0.0)))
                .build();
        Model fitted = LIMITSET.fit(free, loaded.flows());
        Model stated = LIMITSET.fit(loaded.study(), loaded.flows());
        if (given.identified()) {
            truth.fixed()
                    .forEach((name, value) -> assertEquals(
                            value, fitted.fit().cliques().get(0).parameters().get(name), 0.03, name));
        }
        for (double share : new double[] {0.2, 0.35, 0.5, 0.65, 0.8}) {
            double[] x = {share, 1 - share};
            List<String> pair = List.of("a", "b");
            assertEquals(1, fitted.gauge(pair).value(x) / stated.gauge(pair).value(x), 0.06, "g at " + share);
        }
        double answer = Double.parseDouble(
                Files.readAllLines(folder.resolve("true.csv")).get(1).split(",")[1]);
        assertEquals(1, fitted.probability(free.queries().get(0)).perEvent() / answer, 0.25);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        {edges: [[a, b]]} | auto                                    | --seed=1  | name one, as in gauge:
        {edges: [[a, b]]} | {type: exp-gaussian, fixed: {rho: 0.5}} | --seed=1  | give values under 'fixed' for gamma
        {edges: [[a, b]]} | {type: gaussian, fixed: {rho: 2}}       | --seed=1  | rho must be from
        {learn: tree}     | {type: gaussian, fixed: {rho: 0.5}}     | --seed=1  | give it edges or cliques
        {edges: [[a, b]]} | {type: gaussian, fixed: {rho: 0.5}}     | --years=5 | leave out --years
        """)
    void aStudyThatStatesNoModelIsRefused(String graph, String gauge, String flag, String expected) throws IOException {
        Path file = Files.writeString(folder.resolve("study.yaml"), "graph: " + graph + "\ngauge: " + gauge);
        Cli.run("synth", "--study", file, "--events", 10, flag).assertRefused(expected);
    }
}
