package org.limitset.engine.internal.network.edges;

import com.google.common.cache.CacheBuilder;
import com.google.common.cache.CacheLoader;
import com.google.common.cache.LoadingCache;
import org.limitset.engine.internal.network.pair.PairDensity;

/** The densities that the edges of all replicates share, since their parameters are rounded. */
public final class SharedDensities {
    /** They take about 100 MB. */
    private static final int MOST = 800;

    private final LoadingCache<CliqueEdges.Source, PairDensity> made = CacheBuilder.newBuilder()
            .maximumSize(MOST)
            .softValues()
            .build(CacheLoader.from(CliqueEdges.Source::density));

    public PairDensity of(CliqueEdges.Source source) {
        return made.getUnchecked(source);
    }
}
