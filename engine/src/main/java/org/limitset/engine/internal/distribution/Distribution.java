package org.limitset.engine.internal.distribution;

import java.util.List;
import java.util.function.DoubleSupplier;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.limitset.engine.study.Study;

/** The distribution of one event on exponential margins. It is immutable and may be shared by threads. */
public interface Distribution extends Estimator {

    /** Returns the name under which its answers are reported. */
    Study.Estimator estimator();

    /** Returns its gauges, and how they fit. */
    Gauges gauges();

    /**
     * Returns a probability quickly, for many regions or replicates that are much like one region.
     *
     * @param anchor that region, on the original model; it has the same stations in the same roles
     */
    default double near(Region region, Region anchor) {
        return estimate(region).probability();
    }

    /** Returns the probabilities that at least 1, 2, … of a clause's levels are exceeded; NaN where too small to tell. */
    default double[] atLeast(Clause levels) {
        return IntStream.rangeClosed(1, levels.stations().length)
                .mapToDouble(count -> estimate(Region.of(new Clause(levels.stations(), levels.levels(), count)))
                        .probability())
                .toArray();
    }

    /** Returns the reasons to doubt an estimate that are this model's own, given the focused estimator's. */
    List<String> doubts(Region region, Estimate estimate, Estimate focused);

    /** Returns endless events. */
    EventSource events(RandomGenerator random);

    /** Returns endless events that all lie in a region, which must be possible. */
    EventSource given(Region region, RandomGenerator random);

    /** Returns endless events beyond k times the model's threshold, with their probability. */
    Tail beyond(double k, RandomGenerator random);

    /** Returns the factor by which the threshold may be scaled and still have all of a region beyond it. */
    double reach(Region region);

    /** Returns what counts of simulated events are corrected to, if their margins are not exact. */
    TrueMargins countCorrection();

    /** Returns whether simulated years must all come from one stream of random numbers, and so from one thread. */
    boolean needsOneStream();

    /** Fits again to resampled events. */
    Distribution refit(Resample resample);

    /**
     * Events beyond a threshold.
     *
     * @param probability gives the chance that an event lies there
     * @param events the events
     */
    record Tail(DoubleSupplier probability, EventSource events) {}
}
