package org.limitset.engine.internal.model;

import java.util.function.Supplier;
import java.util.random.RandomGenerator;
import org.limitset.engine.internal.Lazy;
import org.limitset.engine.internal.Stations;
import org.limitset.engine.internal.Workers;
import org.limitset.engine.internal.fit.Dependence;
import org.limitset.engine.internal.fit.Rays;
import org.limitset.engine.internal.margins.Margins;
import org.limitset.engine.result.Events;
import org.limitset.engine.study.Study;

/** Margins and dependence, fitted to the events or to one bootstrap replicate of them. */
public final class FittedModel {
    private final Steps steps;
    private final Events events;
    private final Margins margins;
    private final Dependence dependence;
    private final Supplier<Rays> observedRays;
    private final Supplier<Rays> rays;

    /** Takes the stream from which the angular sampler draws, if its angles are ever needed. */
    public FittedModel(
            Steps steps,
            Events events,
            Margins margins,
            Dependence dependence,
            RandomGenerator random,
            Workers workers) {
        this.steps = steps;
        this.events = events;
        this.margins = margins;
        this.dependence = dependence;
        Supplier<Rays> observed = new Lazy<>(() -> Rays.observed(dependence));
        this.observedRays = observed;
        this.rays = new Lazy<>(
                () -> steps.sampling().rays(dependence, random, workers).orElseGet(observed));
    }

    public Steps steps() {
        return steps;
    }

    /** Returns the study, with its threshold and its fit decided. */
    public Study study() {
        return steps.study();
    }

    public Stations stations() {
        return steps.stations();
    }

    /** Returns the original events, in a replicate too. */
    public Events events() {
        return events;
    }

    public Margins margins() {
        return margins;
    }

    public Dependence dependence() {
        return dependence;
    }

    /** Returns the rays through the angular sampler's angles. */
    public Rays rays() {
        return rays.get();
    }

    /** Returns the rays through the observed exceedances, whatever the sampler. */
    public Rays observedRays() {
        return observedRays.get();
    }
}
