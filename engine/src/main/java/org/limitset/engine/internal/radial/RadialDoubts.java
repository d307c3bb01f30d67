package org.limitset.engine.internal.radial;

import java.util.ArrayList;
import java.util.List;
import org.limitset.engine.internal.distribution.Doubt;
import org.limitset.engine.internal.distribution.Estimate;
import org.limitset.engine.internal.distribution.Region;
import org.limitset.engine.internal.distribution.TrueMargins;

/** Reasons to doubt an answer of the radial model. */
final class RadialDoubts {
    private static final double FEW_ANGLES = 5;
    private static final double DOUBTS_JOINT = 3;
    private static final double DOUBTS_FOCUSED = 10;
    private static final double WIDE_SPREAD = 10;

    private RadialDoubts() {}

    /**
     * Returns the doubts about the joint or the focused estimate.
     *
     * @param joint the joint estimate from the observed angles: a smooth sampler multiplies angles but not evidence
     */
    static List<String> of(Region region, boolean isJoint, Estimate joint, Estimate focused) {
        List<String> doubts = new ArrayList<>();
        Estimate estimate = isJoint ? joint : focused;
        if (estimate.effectiveAngles() < FEW_ANGLES) {
            doubts.add(Doubt.say(
                    "rests on only %.1f effective angles, so it may be far too small", estimate.effectiveAngles()));
        }
        if (estimate.spread() > WIDE_SPREAD) {
            doubts.add("depends on whether these stations still flood together far beyond the data: it averages two "
                    + "models that are " + Doubt.factor(estimate.spread()) + " times apart");
        }
        // On a large network the joint estimate is nearly always off, and with few angles it is no second opinion.
        double ratio = focused.probability() / joint.probability();
        double factor = Math.max(ratio, 1 / ratio);
        if (isJoint ? factor > DOUBTS_JOINT : factor > DOUBTS_FOCUSED && joint.effectiveAngles() >= FEW_ANGLES) {
            doubts.add("has estimates that differ widely: the joint one is "
                    + Doubt.comparison(joint.probability(), focused.probability()) + " than the focused one; "
                    + (isJoint
                            ? "'estimator: focused' is usually nearer the truth"
                            : "simulations follow the joint one, which is usually the worse"));
        }
        double bound = region.clauses().stream()
                .mapToDouble(TrueMargins.STANDARD::bound)
                .min()
                .orElse(1);
        if (estimate.probability() > 1.1 * bound) {
            doubts.add(Doubt.say("is overcorrected: the margins alone allow at most %.3g per event", bound));
        }
        return doubts;
    }
}
