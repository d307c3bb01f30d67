package org.limitset.cli.plugins;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.limitset.api.GaugeFamily;
import org.limitset.cli.Cli;

/** What a user is told about a faulty plugin. */
class PluginFailureTest {
    private static final String SOUND = "Math.max(x[0], x[1]) + p[0] * Math.min(x[0], x[1])";

    @TempDir
    Path folder;

    @Test
    void aCorruptJarIsNamedAndTheRestCarryOn() throws IOException {
        addJar("sound.jar", "sound", "", SOUND);
        Files.writeString(plugins().resolve("corrupt.jar"), "not a zip file");
        assertWarned(run("sound"), "corrupt.jar");
    }

    @Test
    void aProviderThatThrowsIsNamedAndTheRestCarryOn() throws IOException {
        addJar("angry.jar", "angry", "throw new IllegalStateException(\"no licence\");", SOUND);
        addJar("sound.jar", "sound", "", SOUND);
        assertWarned(run("sound"), "angry.jar", "no licence");
    }

    @Test
    void aDuplicateNameIsAnErrorThatNamesBothJars() throws IOException {
        addJar("one.jar", "twin", "", SOUND);
        addJar("other.jar", "twin", "", SOUND);
        run("gaussian").assertRefused("'twin'", "one.jar", "other.jar");
    }

    @Test
    void aBundledNameCannotBeTakenOver() throws IOException {
        addJar("mine.jar", "logistic", "", SOUND);
        run("gaussian").assertRefused("both named 'logistic'", "mine.jar");
    }

    @ParameterizedTest
    @ValueSource(strings = {"holey", "{type: exp, of: holey}", "{type: mixture, of: [holey, gaussian]}"})
    void aGaugeThatReturnsNanIsRefusedByName(String gauge) throws IOException {
        addJar("holey.jar", "holey", "", "x[0] > 2 * x[1] ? Double.NaN : " + SOUND);
        run(gauge).assertRefused("holey", "NaN");
    }

    @Test
    void aGaugeWithoutStandardMarginsIsRefusedInAGraph() throws IOException {
        addJar("wide.jar", "wide", "", "2 * (" + SOUND + ")");
        run("wide").assertRefused("'wide'", "lacks standard margins");
    }

    @Test
    void aCliqueThatIsTooLargeIsRefusedWithTheFamiliesThatTakeIt() throws IOException {
        addJar("sound.jar", "sound", "", SOUND);
        run("sound", "cliques: [[\"3\", \"4\", \"7\"]]").assertRefused("'sound' takes 2 stations, not 3", "gaussian");
    }

    @ParameterizedTest
    @ValueSource(strings = {"g[0] = -slope;", "g[0] = 0;", "g[0] = slope + 0.1 * sum;"})
    void aWrongGradientIsNamedAndDoesNotChangeTheFit(String gradient) throws IOException {
        addLogistic("right", "g[0] = slope;");
        addLogistic("wrong", gradient);
        assertFalse(run("right").err().contains("at fault"));
        double nll = nll();
        assertWarned(run("wrong"), "gauge 'wrong' is at fault", "gradient at p =");
        assertEquals(nll, nll(), 1e-4);
    }

    @Test
    void anEstimateOnABoundIsFlagged() throws IOException {
        // The flows are far more dependent than the most dependent of this family.
        addJar(
                "weak.jar",
                "weak",
                "",
                "Math.pow(Math.pow(x[0], 1 + p[0] / 10) + Math.pow(x[1], 1 + p[0] / 10), 1 / (1 + p[0] / 10))");
        assertWarned(run("weak"), "on a bound", "p = 1 on [3, 7]");
        assertFalse(run("gaussian").err().contains("on a bound"));
    }

    private double nll() throws IOException {
        return Cli.json(folder.resolve("out/results.json")).at("/fit/nll").asDouble();
    }

    private void addLogistic(String name, String gradient) throws IOException {
        addForm(name + ".jar", name, "", """
                new GaugeForm() {
                    public java.util.List<Parameter> parameters() { return java.util.List.of(new Parameter("p", 0.01, 1, 0.8)); }
                    public Gauge at(double[] p) {
                        double gamma = p[0];
                        return Gauge.of(2, x -> Math.min(x[0], x[1]) + Math.abs(x[0] - x[1]) / gamma);
                    }
                    public BoundGauge bind(Points points) {
                        return new BoundGauge() {
                            public void values(double[] p, double[] g) {
                                Gauge gauge = at(p);
                                java.util.Arrays.setAll(g, i -> gauge.value(points.row(i)));
                            }
                            public void gradient(double[] p, double[] factors, double[] g) {
                                double slope = 0;
                                double sum = 0;
                                for (int i = 0; i < factors.length; i++) {
                                    slope -= factors[i] * Math.abs(points.value(i, 0) - points.value(i, 1)) / p[0] / p[0];
                                    sum += factors[i];
                                }
                                %s
                            }
                        };
                    }
                }""".formatted(gradient));
    }

    private static void assertWarned(Cli result, String... texts) {
        assertEquals(0, result.exit(), result.err());
        assertFalse(result.err().contains("\tat "), result.err());
        assertTrue(
                result.err()
                        .lines()
                        .anyMatch(line ->
                                line.startsWith("warning: ") && Stream.of(texts).allMatch(line::contains)),
                result.err());
    }

    private Cli run(String gauge) throws IOException {
        return run(gauge, "edges: [[\"3\", \"7\"], [\"4\", \"7\"]]");
    }

    private Cli run(String gauge, String graph) throws IOException {
        Path study = Files.writeString(folder.resolve("study.yaml"), """
                data: {files: [flows.csv], stations: ["3", "4", "7"]}
                graph: {%s}
                gauge: %s
                """.formatted(graph, gauge));
        Path flows = Path.of(System.getProperty("limitset.root"), "examples", "preston", "synthetic-flows.csv");
        return Cli.run("run", study, "--data", flows, "--plugins", plugins(), "--out", folder.resolve("out"));
    }

    private Path plugins() {
        return folder.resolve("plugins");
    }

    private void addJar(String jar, String name, String constructor, String formula) throws IOException {
        addForm(
                jar,
                name,
                constructor,
                "GaugeForm.of(2, java.util.List.of(new Parameter(\"p\", 0, 1, 0.5)), (x, p) -> " + formula + ")");
    }

    /** Every JAR uses the same class name, which only separate class loaders can keep apart. */
    private void addForm(String jar, String name, String constructor, String form) throws IOException {
        Path main = Files.createTempDirectory(folder, "main");
        Files.writeString(Files.createDirectories(main.resolve("java")).resolve("Family.java"), """
                import org.limitset.api.*;
                public class Family implements GaugeFamily {
                    public Family() { %s }
                    public String name() { return "%s"; }
                    public String description() { return "A test."; }
                    public GaugeForm form(GaugeContext context) {
                        return %s;
                    }
                }
                """.formatted(
                        constructor, name, form));
        Path services = Files.createDirectories(main.resolve("resources/META-INF/services"));
        Files.writeString(services.resolve(GaugeFamily.class.getName()), "Family");
        PluginJars.pack(main, folder, plugins().resolve(jar));
    }
}
