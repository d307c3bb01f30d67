package org.limitset.examples.benchmarks;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import org.limitset.api.PluginSpec;
import org.limitset.engine.Limitset;
import org.limitset.engine.Model;
import org.limitset.engine.study.GaugeChoice;
import org.limitset.engine.study.Study;
import org.limitset.io.StudyFile;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/**
 * A fit with a formula against the same gauge in Java, on one thread. It is of a tree learnt from the flows of the study
 * file that the system property {@code study} names.
 */
@State(Scope.Thread)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
@Warmup(iterations = 4, time = 1)
@Measurement(iterations = 4, time = 1)
@Fork(1)
public class Formulas {
    private static final Map<String, PluginSpec> FORMULAS = Map.of(
            "gaussian",
                    formula("(x + y - 2*p*sqrt(x*y)) / (1 - p^2)", 0, 0.9999)
                            .with(
                                    "density",
                                    "exp(p*(2*A*B - p*(A^2 + B^2)) / (2*(1 - p^2)) - x - y)"
                                            .replace("A", "qnorm(exp(-x))")
                                            .replace("B", "qnorm(exp(-y))")),
            "inverted-logistic",
                    formula("(x^(1/p) + y^(1/p))^p", 0.01, 1)
                            .with(
                                    "density",
                                    "exp(-S^p) * (x*y)^(1/p - 1) * S^(p - 2) * (S^p + 1/p - 1)"
                                            .replace("S", "(x^(1/p) + y^(1/p))")));

    /** The family. */
    @Param({"gaussian", "inverted-logistic"})
    public String family = "";

    /** The network model, or the radial one. */
    @Param({"NETWORK", "FOCUSED"})
    public Study.Estimator estimator = Study.Estimator.AUTO;

    private final Limitset limitset = Limitset.load().withThreads(1);
    private final StudyFile.Loaded loaded =
            StudyFile.read(Path.of(System.getProperty("study"))).load(limitset);

    /** The bundled plugin, with its analytic gradient. */
    @Benchmark
    public Model inJava() {
        return fit(PluginSpec.of(family));
    }

    /** The same gauge as a formula. */
    @Benchmark
    public Model asFormula() {
        return fit(FORMULAS.getOrDefault(family, PluginSpec.of("formula")));
    }

    private Model fit(PluginSpec gauge) {
        Study study = Study.builder()
                .learnTree()
                .estimator(estimator)
                .gauge(new GaugeChoice(gauge, Map.of(), Map.of()))
                .build();
        return limitset.fit(study, loaded.flows());
    }

    private static PluginSpec formula(String g, double lower, double upper) {
        return PluginSpec.of("formula").with("g", g).with("parameters", Map.of("p", List.of(lower, upper)));
    }
}
