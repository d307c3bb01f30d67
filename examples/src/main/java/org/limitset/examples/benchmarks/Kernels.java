package org.limitset.examples.benchmarks;

import java.nio.file.Path;
import java.util.List;
import java.util.OptionalDouble;
import java.util.concurrent.TimeUnit;
import org.limitset.api.Points;
import org.limitset.engine.Limitset;
import org.limitset.engine.internal.Workers;
import org.limitset.engine.internal.bootstrap.Refitter;
import org.limitset.engine.internal.fit.RadialLikelihood;
import org.limitset.engine.internal.margins.MarginFitter;
import org.limitset.engine.internal.margins.Margins;
import org.limitset.engine.internal.model.FittedModel;
import org.limitset.engine.internal.model.Pipeline;
import org.limitset.engine.internal.plugins.Catalogue;
import org.limitset.engine.internal.risk.Risk;
import org.limitset.engine.internal.risk.TrueMargins;
import org.limitset.engine.internal.threshold.Exceedances;
import org.limitset.engine.result.Answer;
import org.limitset.engine.study.BootstrapPlan;
import org.limitset.io.internal.study.StudyDocument;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/** The kernels, on one thread, for the study file that the system property {@code study} names. */
@State(Scope.Thread)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MICROSECONDS)
@Warmup(iterations = 6, time = 1)
@Measurement(iterations = 10, time = 1)
@Fork(1)
public class Kernels {
    private final FittedModel model = fitted(StudyDocument.read(Path.of(System.getProperty("study"))));
    private final Refitter refitter = new Refitter(model, BootstrapPlan.NONE);
    private final MarginFitter margins = new MarginFitter(model.events().flows(), model.study());
    private final int[] repeats = refitter.repeats(0);
    private final Points resampled = margins.fit(repeats).exponential();
    private final RadialLikelihood likelihood =
            new RadialLikelihood(model.dependence().form(), model.dependence().exceedances(), OptionalDouble.empty());
    private final double[] point =
            likelihood.point(model.dependence().a(), model.dependence().values());
    private final double[] gradient = new double[point.length];
    private final Risk risk = new Risk(model, TrueMargins.STANDARD);
    private int replicate;

    /** Every station's margin, for one replicate. */
    @Benchmark
    public Margins margins() {
        return margins.fit(repeats);
    }

    /** The exceedances of one replicate. */
    @Benchmark
    public Exceedances threshold() {
        return model.steps()
                .thresholding()
                .exceedances(resampled, model.dependence().form().graph());
    }

    /** The likelihood with its gradient. */
    @Benchmark
    public double likelihood() {
        return likelihood.value(point, gradient);
    }

    /** Margins, threshold and fit, for one replicate after another. */
    @Benchmark
    public FittedModel refit() {
        return refitter.refit(replicate++);
    }

    /** The study's first query, with its correction and its warnings. */
    @Benchmark
    public Answer query() {
        return risk.answer(model.study().queries().get(0));
    }

    private static FittedModel fitted(StudyDocument file) {
        StudyDocument.Bound bound = file.bind(
                Limitset.load().read(file.dataFiles(), file.readerOptions()).flows());
        return new Pipeline(Catalogue.discover(List.of()), Workers.SERIAL)
                .fit(bound.study(), bound.flows(), warning -> {});
    }
}
