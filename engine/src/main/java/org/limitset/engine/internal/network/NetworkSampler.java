package org.limitset.engine.internal.network;

import java.util.function.DoubleSupplier;
import java.util.function.Supplier;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.limitset.engine.internal.Workers;
import org.limitset.engine.internal.distribution.Clause;
import org.limitset.engine.internal.distribution.Crests;
import org.limitset.engine.internal.distribution.EventSource;
import org.limitset.engine.internal.distribution.Region;
import org.limitset.engine.internal.distribution.Sampler;
import org.limitset.engine.internal.distribution.TrueMargins;
import org.limitset.engine.internal.margins.Margins;

/**
 * Draws from the network model's vine.
 *
 * @param model the model
 * @param probabilities its vine
 * @param margins what gives the flows
 */
record NetworkSampler(NetworkModel model, VineProbabilities probabilities, Margins margins) implements Sampler {
    /** Events beyond a level are picked from plain ones if at least this share of the record is. */
    private static final double COMMON = 0.03;

    @Override
    public EventSource events(RandomGenerator random) {
        return source(probabilities.events(random));
    }

    @Override
    public Crests crests(double alone, Crests.Joint joint, Workers workers) {
        return new VineCrests(model.vine(), alone, joint, workers);
    }

    @Override
    public EventSource given(Region region, RandomGenerator random) {
        return source(probabilities.given(region, random));
    }

    @Override
    public Tail beyond(double k, RandomGenerator random) {
        int[] all = IntStream.range(0, model.vine().structure().size()).toArray();
        double level = k * model.threshold();
        Region region = Region.of(new Clause(all, Clause.all(all, level).levels(), 1));
        DoubleSupplier probability = () -> model.near(region, region);
        // The record is ranks, which may tie with the threshold.
        if (model.exceedances(Math.nextDown(level)) < COMMON * margins.events().rows()) {
            return new Tail(probability, given(region, random));
        }
        Supplier<double[]> plain = probabilities.events(random);
        return new Tail(probability, source(() -> {
            double[] x = plain.get();
            while (!region.contains(x)) {
                x = plain.get();
            }
            return x;
        }));
    }

    @Override
    public double reach(Region region) {
        return region.threshold() / model.threshold();
    }

    @Override
    public boolean keepsEveryDigit() {
        return false;
    }

    @Override
    public TrueMargins countCorrection() {
        return TrueMargins.NONE;
    }

    @Override
    public boolean needsOneStream() {
        return false;
    }

    private EventSource source(Supplier<double[]> points) {
        return EventSource.of(points, margins::toRoughFlows);
    }
}
