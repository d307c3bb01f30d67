package org.limitset.engine.internal.network.edges;

import com.google.common.cache.CacheBuilder;
import com.google.common.cache.CacheLoader;
import com.google.common.cache.LoadingCache;
import org.limitset.engine.internal.Correlation;
import org.limitset.engine.internal.network.pair.PairDensity;

/** The densities of {@code auto} at rounded correlations, which the edges of all replicates share. */
final class SharedDensities {
    /** In atanh ρ. Rounding then adds a spread of 0.007, where a record of 3,000 events leaves about 0.04. */
    private static final double STEP = 0.025;

    /** They take about 50 MB. */
    private static final int MOST = 400;

    private record Key(TailShape shape, double rho) {}

    private final LoadingCache<Key, PairDensity> made = CacheBuilder.newBuilder()
            .maximumSize(MOST)
            .softValues()
            .build(CacheLoader.from(key ->
                    new PairDensity(key.shape.copula().orElseThrow().kernel(key.rho), key.shape.kappa(key.rho))));

    PairDensity near(TailShape shape, double rho) {
        return made.getUnchecked(new Key(shape, Math.tanh(STEP * Math.round(Correlation.atanh(rho) / STEP))));
    }
}
