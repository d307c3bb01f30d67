package org.limitset.engine.internal.model;

/** Wires the steps of a fitted model again, for a study that differs a little from its own. */
public final class Variants {
    private Variants() {}

    /** Returns a model's steps with the threshold at another level. */
    public static Steps atTau(FittedModel model, double tau) {
        return StudyModule.compose(
                model.steps().catalogue(), model.study().toBuilder().tau(tau).build(), model.stations());
    }
}
