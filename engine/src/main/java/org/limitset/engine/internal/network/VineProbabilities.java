package org.limitset.engine.internal.network;

import java.util.List;
import java.util.function.Supplier;
import java.util.random.RandomGenerator;
import org.limitset.engine.internal.Lazy;
import org.limitset.engine.internal.Workers;
import org.limitset.engine.internal.distribution.Clause;
import org.limitset.engine.internal.distribution.Estimate;
import org.limitset.engine.internal.distribution.Estimator;
import org.limitset.engine.internal.distribution.Region;
import org.limitset.engine.internal.network.integral.Effort;
import org.limitset.engine.internal.network.integral.Integrals;
import org.limitset.engine.internal.network.vine.Order;
import org.limitset.engine.internal.network.vine.Vine;
import org.limitset.engine.internal.network.vine.VineEvents;

/** Probabilities and events under a vine, or under a replicate of one, which borrows how the original was integrated. */
public final class VineProbabilities implements Estimator {
    private final Vine vine;
    private final Integrals own;
    private final Integrals original;
    private final Supplier<Order> whole;

    public VineProbabilities(Vine vine, Workers workers) {
        this.vine = vine;
        this.own = new Integrals(vine, workers);
        this.original = own;
        this.whole = new Lazy<>(() -> Order.whole(vine.structure()));
    }

    private VineProbabilities(Vine replicate, VineProbabilities of) {
        this.vine = replicate;
        this.own = new Integrals(replicate, Workers.SERIAL);
        this.original = of.original;
        this.whole = of.whole;
    }

    /** Returns those of a vine with the same structure. */
    VineProbabilities replicate(Vine refitted) {
        return new VineProbabilities(refitted, this);
    }

    public Vine vine() {
        return vine;
    }

    @Override
    public Estimate estimate(Region region) {
        return own.estimate(region, Effort.FULL);
    }

    @Override
    public Estimate estimateNear(Region region, Region anchor) {
        return original.near(vine, region, anchor, Effort.FULL);
    }

    @Override
    public List<Estimate> estimateCurve(int[] stations, double[] levels) {
        return original.curve(vine, stations, levels);
    }

    @Override
    public List<Estimate> estimateCounts(Clause levels) {
        return own.atLeast(levels);
    }

    /** Returns endless events on the exponential scale, each in an array that may be used again. */
    public Supplier<double[]> events(RandomGenerator random) {
        return new VineEvents(vine, whole.get(), random);
    }

    /** Returns the same within a region. */
    public Supplier<double[]> given(Region region, RandomGenerator random) {
        return own.events(region, random);
    }
}
