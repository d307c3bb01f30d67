package org.limitset.spi;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.limitset.api.AngularSampler;
import org.limitset.api.FlowReader;
import org.limitset.api.Flows;
import org.limitset.api.Optimiser;
import org.limitset.api.Options;
import org.limitset.api.Points;
import org.limitset.api.RadialThreshold;
import org.limitset.api.ThresholdEstimator;

/** For each property of the kinds other than gauges, a plugin that lacks it. */
final class WrongPlugins {
    static final String SAMPLE = "flow\n1.5\n2.5\n";

    private static final String EVENTS = ".*Sample\\[stations=\\d, events=\\d+, gamma=.*, seed=\\d+\\]";
    private static final String ANGLE = ".*, at w = \\[.*\\] with" + EVENTS;
    private static final String BOWL = ".*Bowl\\[shape=.*lower=.*centre=";

    private WrongPlugins() {}

    interface Estimator extends ThresholdEstimator, Fault.Wrong {}

    interface Sampler extends AngularSampler, Fault.Wrong {}

    interface Minimiser extends Optimiser, Fault.Wrong {}

    static Stream<Fault> thresholds() {
        Fault.Scratch scratch = new Fault.Scratch();
        AtomicInteger calls = new AtomicInteger();
        RadialThreshold careless = new RadialThreshold() {
            @Override
            public double at(double[] angle) {
                return 3;
            }

            @Override
            public double[] whereExceeded(Points events) {
                return Arrays.stream(events.radii()).map(radius -> 3).toArray();
            }
        };
        return Stream.of(
                threshold("isPositiveAtEveryAngle", (events, context) -> w -> 1 / w[0], "Infinity" + ANGLE),
                threshold(
                        "leavesAboutOneMinusTau",
                        (events, context) -> w -> events.quantile(events.radii(), 1 - context.tau()),
                        "share of exceedances" + EVENTS),
                threshold("whereExceededAgreesWithAt", (events, context) -> careless, "should be Infinity" + ANGLE),
                threshold(
                        "weightsEqualRepeats",
                        (events, context) ->
                                w -> Arrays.stream(events.radii()).average().orElseThrow(),
                        "weights for repeats" + ANGLE),
                threshold("isDeterministic", (events, context) -> w -> calls.incrementAndGet(), "again" + ANGLE),
                threshold(
                        "isThreadSafe", (events, context) -> w -> scratch.pass(1 + w[0]), "several threads" + EVENTS));
    }

    static Stream<Fault> samplers() {
        Fault.Scratch scratch = new Fault.Scratch();
        AtomicInteger calls = new AtomicInteger();
        return Stream.of(
                sampler(
                        "staysOnTheSimplex",
                        (observed, context) -> Points.ofRows(new double[observed.dimension()]),
                        "sum to 1" + ANGLE),
                sampler(
                        "followsTheObservedAngles",
                        (observed, context) ->
                                Points.ofRows(new double[observed.dimension()]).angles(),
                        "mean of max w" + EVENTS),
                sampler(
                        "weightsEqualRepeats",
                        (observed, context) -> Points.ofRows(IntStream.range(0, observed.size())
                                .mapToObj(observed::row)
                                .toArray(double[][]::new)),
                        "weights for repeats" + EVENTS),
                sampler(
                        "isDeterministic",
                        (observed, context) -> observed.rows(calls.incrementAndGet()),
                        "one seed" + EVENTS),
                sampler(
                        "isThreadSafe",
                        (observed, context) -> observed.rows(
                                (int) scratch.pass(context.random().nextInt(observed.size()))),
                        "several threads" + EVENTS));
    }

    static Stream<Fault> optimisers() {
        Fault.Scratch scratch = new Fault.Scratch();
        AtomicInteger calls = new AtomicInteger();
        return Stream.of(
                optimiser("findsASmoothMinimum", (objective, start, options) -> start.clone(), "value at the result"),
                optimiser(
                        "staysWithinBounds",
                        (objective, start, options) -> {
                            objective.value(
                                    Arrays.stream(start).map(x -> x - 1e-7).toArray());
                            return start.clone();
                        },
                        "called outside"),
                optimiser("isNoWorseThanTheStart", (objective, start, options) -> new double[start.length], "rises"),
                optimiser(
                        "leavesTheStartAlone",
                        (objective, start, options) -> {
                            start[0] = 0.25;
                            return start;
                        },
                        "start is changed"),
                optimiser(
                        "isDeterministic",
                        (objective, start, options) -> new double[] {calls.incrementAndGet()},
                        "second run"),
                optimiser(
                        "isThreadSafe",
                        (objective, start, options) -> new double[] {scratch.pass(objective.value(start))},
                        "several threads"));
    }

    static Stream<Fault> readers() {
        Fault.Scratch scratch = new Fault.Scratch();
        Function<Path, FlowReader.Match> always = file -> FlowReader.Match.CERTAIN;
        Function<Path, FlowReader.Match> byName =
                file -> file.toString().endsWith(".csv") ? FlowReader.Match.CERTAIN : FlowReader.Match.NO;
        return Stream.of(
                new Fault("recognisesByContent", new Reader(byName, file -> 1), "does not recognise.*named"),
                new Fault("doesNotClaimNoise", new Reader(always, file -> 1), "noise, at the bytes \\["),
                new Fault("readsItsSample", new Reader(always, file -> Double.NaN), "reads no flow"),
                new Fault(
                        "leavesTheFileAlone",
                        new Reader(always, file -> Files.size(Files.writeString(file, "read"))),
                        "changes the file"),
                new Fault(
                        "explainsDamage",
                        new Reader(
                                always,
                                file -> Double.parseDouble(
                                        Files.readAllLines(file).get(1))),
                        "InputException, not java.*Damage\\[place="),
                new Fault(
                        "isThreadSafe",
                        new Reader(always, file -> {
                            long mine = Thread.currentThread().getId();
                            return scratch.pass(mine) - mine;
                        }),
                        "several threads"));
    }

    private static Fault threshold(String property, Estimator plugin, String message) {
        return new Fault(property, plugin, message);
    }

    private static Fault sampler(String property, Sampler plugin, String message) {
        return new Fault(property, plugin, message);
    }

    private static Fault optimiser(String property, Minimiser plugin, String message) {
        return new Fault(property, plugin, message + BOWL);
    }

    private interface OneFlow {
        double read(Path file) throws IOException;
    }

    private record Reader(Function<Path, Match> match, OneFlow flow) implements FlowReader, Fault.Wrong {
        @Override
        public Match recognise(Path file) {
            return match.apply(file);
        }

        @Override
        public Flows read(Path file, Options options, Consumer<String> warnings) throws IOException {
            return Flows.of(List.of(new Flows.Station("flow", "")), List.of(), new double[][] {{flow.read(file)}});
        }
    }
}
