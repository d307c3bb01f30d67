package org.limitset.engine.internal.network;

import com.google.common.collect.MapMaker;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import java.util.random.RandomGenerator;
import java.util.stream.Stream;
import org.limitset.engine.internal.Lazy;
import org.limitset.engine.internal.Workers;
import org.limitset.engine.internal.distribution.Clause;
import org.limitset.engine.internal.distribution.Distribution;
import org.limitset.engine.internal.distribution.Estimate;
import org.limitset.engine.internal.distribution.Estimator;
import org.limitset.engine.internal.distribution.Region;
import org.limitset.engine.internal.network.integral.Extents;
import org.limitset.engine.internal.network.integral.Integral;
import org.limitset.engine.internal.network.vine.Order;
import org.limitset.engine.internal.network.vine.Vine;
import org.limitset.engine.internal.network.vine.VineEvents;

/** Probabilities and events under a vine, or under a replicate of one, which borrows how the original was integrated. */
public final class VineProbabilities implements Estimator {
    private final Vine vine;
    private final Vine original;
    private final Workers workers;
    private final Supplier<Order> whole;

    /** The original's integrals, for as long as someone holds their regions. */
    private final Map<Region, Supplier<Integral>> anchors;

    /** The same for the points of χ curves, which nobody holds. */
    private final Map<List<Number>, Supplier<Map.Entry<Region, Integral>>> curves;

    public VineProbabilities(Vine vine, Workers workers) {
        this.vine = vine;
        this.original = vine;
        this.workers = workers;
        this.whole = new Lazy<>(() -> Order.whole(vine.structure()));
        this.anchors = new MapMaker().weakKeys().makeMap();
        this.curves = new ConcurrentHashMap<>();
    }

    private VineProbabilities(Vine replicate, VineProbabilities of) {
        this.vine = replicate;
        this.original = of.original;
        this.workers = Workers.SERIAL;
        this.whole = of.whole;
        this.anchors = of.anchors;
        this.curves = of.curves;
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
        OptionalDouble exact = Integral.exact(vine, region);
        return exact.isPresent()
                ? Estimate.integrated(exact.getAsDouble(), 0)
                : new Integral(vine, region, Integral.Effort.FULL, workers).estimate();
    }

    /** See {@link Distribution#near}. */
    public double near(Region region, Region anchor) {
        return Integral.exact(vine, region).orElseGet(() -> anchored(anchor).near(vine, region, anchor));
    }

    @Override
    public double[] curve(int[] stations, double[] levels) {
        return Arrays.stream(levels)
                .map(level -> {
                    Region region = Region.of(Clause.all(stations, level));
                    return Integral.exact(vine, region).orElseGet(() -> {
                        Map.Entry<Region, Integral> anchor = curves.computeIfAbsent(
                                        Stream.<Number>concat(
                                                        Stream.of(level),
                                                        Arrays.stream(stations).boxed())
                                                .toList(),
                                        key -> new Lazy<>(() -> Map.entry(
                                                region,
                                                new Integral(original, region, Integral.Effort.ROUGH, Workers.SERIAL))))
                                .get();
                        return anchor.getValue().near(vine, region, anchor.getKey());
                    });
                })
                .toArray();
    }

    /** See {@link Distribution#atLeast}. */
    public double[] atLeast(Clause levels) {
        return Extents.of(vine, levels, workers);
    }

    /** Returns endless events on the exponential scale, each in an array that may be used again. */
    public Supplier<double[]> events(RandomGenerator random) {
        return new VineEvents(vine, whole.get(), random);
    }

    /** Returns the same within a region. */
    public Supplier<double[]> given(Region region, RandomGenerator random) {
        return anchored(region).events(region, random);
    }

    /** The map's values must not hold its keys, or none would ever be dropped; hence the copy. */
    private Integral anchored(Region anchor) {
        Region copy = new Region(anchor.clauses(), anchor.ceiling(), anchor.total());
        Vine of = original;
        Workers threads = workers;
        return anchors.computeIfAbsent(
                        anchor, key -> new Lazy<>(() -> new Integral(of, copy, Integral.Effort.FULL, threads)))
                .get();
    }
}
