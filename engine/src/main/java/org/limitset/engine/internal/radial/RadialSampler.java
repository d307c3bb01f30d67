package org.limitset.engine.internal.radial;

import java.util.function.Supplier;
import java.util.random.RandomGenerator;
import org.limitset.engine.internal.distribution.EventSource;
import org.limitset.engine.internal.distribution.Region;
import org.limitset.engine.internal.distribution.Sampler;
import org.limitset.engine.internal.distribution.TrueMargins;
import org.limitset.engine.internal.margins.Margins;

/**
 * Draws from the radial model: along its rays beyond the threshold, and from the observed events below it.
 *
 * @param rays its rays
 * @param exceedances the events on either side of its threshold
 * @param margins what gives the flows
 */
record RadialSampler(Supplier<Rays> rays, Exceedances exceedances, Margins margins) implements Sampler {
    @Override
    public EventSource events(RandomGenerator random) {
        return new ResampledEvents(exceedances, new TailSampler(rays.get(), 1), margins, random);
    }

    @Override
    public EventSource given(Region region, RandomGenerator random) {
        RegionSampler sampler = new RegionSampler(rays.get(), exceedances.body(), region);
        return EventSource.of(() -> sampler.point(random), margins::toFlows);
    }

    @Override
    public Tail beyond(double k, RandomGenerator random) {
        TailSampler sampler = new TailSampler(rays.get(), k);
        return new Tail(
                () -> sampler.weight() / exceedances.events().totalWeight(),
                EventSource.of(() -> sampler.point(random), margins::toFlows));
    }

    @Override
    public double reach(Region region) {
        return TailSampler.reach(exceedances.body(), region);
    }

    @Override
    public boolean keepsEveryDigit() {
        return true;
    }

    @Override
    public TrueMargins countCorrection() {
        return TrueMargins.STANDARD;
    }

    /** A seed must go on giving the event set that it gave in the first release. */
    @Override
    public boolean needsOneStream() {
        return true;
    }
}
