package org.limitset.examples.benchmarks;

import java.nio.file.Path;
import java.util.List;
import java.util.SplittableRandom;
import java.util.concurrent.TimeUnit;
import java.util.random.RandomGenerator;
import org.limitset.engine.Limitset;
import org.limitset.engine.internal.Workers;
import org.limitset.engine.internal.bootstrap.Refitter;
import org.limitset.engine.internal.distribution.EventSource;
import org.limitset.engine.internal.margins.Margins;
import org.limitset.engine.internal.model.FittedModel;
import org.limitset.engine.internal.pipeline.Pipeline;
import org.limitset.engine.internal.plugins.Catalogue;
import org.limitset.engine.internal.risk.Risk;
import org.limitset.engine.result.Answer;
import org.limitset.engine.study.BootstrapPlan;
import org.limitset.engine.study.Level;
import org.limitset.engine.study.Query;
import org.limitset.engine.study.Records;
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

    private final RandomGenerator random = new SplittableRandom(1);
    private final EventSource events = model.sampler().events(random);
    private int replicate;
    private int asked;

    /** Every station's margin, for one replicate. */
    @Benchmark
    public Margins margins() {
        return model.margins().refit(refitter.draw(0));
    }

    /** Margins and dependence, for one replicate after another. */
    @Benchmark
    public FittedModel refit() {
        return refitter.refit(replicate++);
    }

    /** The first and last stations' floods, with the check and the warnings. Answers are remembered, so each is a new one. */
    @Benchmark
    public Answer query() {
        Level level = Level.exponential(8.6 + 1e-9 * asked++);
        return Risk.answer(
                model,
                Query.named("q")
                        .exceed(model.stations().name(0), level)
                        .exceed(model.stations().name(model.stations().size() - 1), level));
    }

    /** One simulated event, as a flow at every station. */
    @Benchmark
    public double[] event() {
        return events.nextFlows();
    }

    private static FittedModel fitted(StudyDocument file) {
        StudyDocument.Bound bound =
                file.bind(file.readData(Limitset.load(), file.dataFiles()).flows());
        return new Pipeline(Catalogue.discover(List.of()), Workers.SERIAL)
                .fit(bound.study(), Records.of(bound.flows()), warning -> {});
    }
}
