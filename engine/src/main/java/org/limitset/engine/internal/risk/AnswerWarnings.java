package org.limitset.engine.internal.risk;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.limitset.engine.internal.model.FittedModel;
import org.limitset.engine.study.Study;

/** Reasons to doubt an answer. */
final class AnswerWarnings {
    private static final double FEW_ANGLES = 5;

    private AnswerWarnings() {}

    static List<String> of(
            String name, Question question, Study.Estimator chosen, Estimate estimate, FittedModel model) {
        List<String> warnings = new ArrayList<>(question.warnings());
        String key = "query '" + name + "'";
        // A smooth sampler multiplies the angles but not the evidence, so the observed ones are counted.
        double angles = chosen == Study.Estimator.JOINT
                ? new JointEstimator(model.observedRays(), model.dependence().exceedances(), TrueMargins.NONE)
                        .estimate(question.region())
                        .effectiveAngles()
                : estimate.effectiveAngles();
        if (warnings.isEmpty() && angles < FEW_ANGLES) {
            warnings.add(String.format(
                    Locale.ROOT, "%s rests on only %.1f effective angles, so it may be far too small", key, angles));
        }
        double bound = question.region().clauses().stream()
                .mapToDouble(TrueMargins.STANDARD::bound)
                .min()
                .orElse(1);
        if (estimate.probability() > 1.1 * bound) {
            warnings.add(String.format(
                    Locale.ROOT, "%s is overcorrected: the margins alone allow at most %.3g per event", key, bound));
        }
        return warnings;
    }
}
