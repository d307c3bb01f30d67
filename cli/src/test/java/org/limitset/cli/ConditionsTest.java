package org.limitset.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The flags for other conditions and for a structure's life, against closed forms. */
class ConditionsTest {
    private static SmallStudy study;
    private static Cli run;

    @BeforeAll
    static void run(@TempDir Path folder) throws IOException {
        study = SmallStudy.in(folder);
        run = study.run("""
                data: {files: [flows.csv], stations: [a]}
                uplift: 1.1
                life: 30
                risk: 0.2
                return-levels: [20]
                queries: [{name: q, exceed: {a: 20y}}]
                """);
        assertEquals(0, run.exit(), run.err());
    }

    @Test
    void everyOutputSaysItsConditions() throws IOException {
        assertTrue(run.out().startsWith("Conditions: floods × 1.1"), run.out());
        assertEquals("floods × 1.1", study.results().get("conditions").asText());
        assertEquals(1.1, study.results().at("/trend/uplift/all").asDouble());
        assertTrue(study.outputs().get("return-levels.csv").strip().endsWith(",daily,floods × 1.1"));
        assertEquals(
                "floods × 1.5",
                ask("levels", "--uplift", 1.5).json().at("/0/conditions").asText());
        assertFalse(ask("levels", "--uplift", 1).json().get(0).has("conditions"));
    }

    @Test
    void anAllowanceScalesTheLevels() throws IOException {
        double own = study.results().at("/returnLevels/0/flow/estimate").asDouble();
        assertEquals(
                own / 1.1 * 1.3,
                ask("levels", "--uplift", "a=1.3").json().at("/0/flow/estimate").asDouble(),
                1e-6);
    }

    @Test
    void withoutATrendALifeIsSoManyLikeYears() throws IOException {
        double annual = study.results().at("/queries/0/annual/estimate").asDouble();
        assertEquals(
                1 - Math.pow(1 - annual, 30),
                study.results().at("/queries/0/life/estimate").asDouble(),
                1e-6);
        assertEquals(
                1 - Math.pow(0.95, 5),
                ask("query", "--exceed", "a=20y", "--life", 5, "--uplift", 1)
                        .json()
                        .at("/life/estimate")
                        .asDouble(),
                1e-6);
        JsonNode levels = ask("levels", "--life", 30, "--risk", 0.2).json();
        assertEquals(study.results().at("/lifeLevels/0/flow"), levels.at("/0/flow"));
        double years = 1 / (1 - Math.pow(0.8, 1.0 / 30));
        assertEquals(
                ask("levels", "--years", years).json().at("/0/flow/estimate").asDouble(),
                levels.at("/0/flow/estimate").asDouble(),
                1e-3);
    }

    @Test
    void flagsThatCannotBeMetAreRefused() {
        ask("levels", "--life", 30).assertRefused("--life and --risk");
        ask("levels", "--life", 30, "--risk", 10).assertRefused("between 0 and 1");
        ask("levels", "--uplift", "25%").assertRefused("--uplift", "25%");
        ask("levels", "--uplift", 25).assertRefused("1.25");
        ask("levels", "--uplift", "a=1.1,a=1.2").assertRefused("twice");
        ask("levels", "--uplift", "z=1.1").assertRefused("'z'");
        ask("levels", "--when", "year=2050").assertRefused("trend");
        ask("query", "--exceed", "a=9y", "--given", "a=2y", "--life", 5).assertRefused("--given");
    }

    private static Cli ask(String command, Object... flags) {
        return Cli.run(Stream.concat(Stream.of(command, study.model(), "--json"), Arrays.stream(flags))
                .toArray());
    }
}
