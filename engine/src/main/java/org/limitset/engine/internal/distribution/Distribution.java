package org.limitset.engine.internal.distribution;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.limitset.engine.internal.margins.Margins;
import org.limitset.engine.result.Account;
import org.limitset.engine.result.GaugeFit;
import org.limitset.engine.result.NetworkFit;
import org.limitset.engine.study.Study;

/** The distribution of one event on exponential margins. It is immutable and may be shared by threads. */
public interface Distribution extends Estimator {

    /** Returns the name under which its answers are reported. */
    Study.Estimator estimator();

    /** Returns its gauges, and how they fit. */
    Gauges gauges();

    /** Returns the probability of {@link #estimateNear}. */
    default double near(Region region, Region anchor) {
        return estimateNear(region, anchor).probability();
    }

    /** Returns the reasons to doubt an estimate that are this model's own, given the focused estimator's. */
    List<String> doubts(Region region, Estimate estimate, Estimate focused);

    /** Returns what draws its events, as the flows of some margins. */
    Sampler sampler(Margins margins);

    /** Returns the most stations that get a χ curve of all together unasked. Beyond it, no event floods them all. */
    default int mostAtOnce() {
        return 100;
    }

    /** Returns a fit of its gauges in its own words and parameters. */
    Account account(GaugeFit fit, Gauges gauges);

    /** Returns r₀ at each exceedance by its row among all events, for a model whose state has a threshold. */
    default Map<Integer, Double> exceededThresholds() {
        return Map.of();
    }

    /** Returns the edges and links, for a model whose state has a vine. */
    default Optional<NetworkFit> network() {
        return Optional.empty();
    }

    /** Fits again to resampled events. */
    Distribution refit(Resample resample);
}
