package org.limitset.engine.internal.risk;

import java.util.function.Supplier;
import org.limitset.api.InputException;
import org.limitset.engine.internal.Lazy;
import org.limitset.engine.internal.model.FittedModel;
import org.limitset.engine.study.Study;

/** The estimators of one fitted model, and the choice between them. */
final class Estimators {
    private final FittedModel model;
    private final Supplier<Estimator> joint;

    Estimators(FittedModel model, TrueMargins truth) {
        this.model = model;
        this.joint = new Lazy<>(
                () -> new JointEstimator(model.rays(), model.dependence().exceedances(), truth));
    }

    /** Returns joint or focused. It depends on the study and the stations alone, so every replicate chooses alike. */
    Study.Estimator choose(int[] stations) {
        return model.study().estimator() == Study.Estimator.AUTO && stations.length > 0
                ? Study.Estimator.JOINT
                : model.study().estimator();
    }

    Estimator get(Study.Estimator chosen) {
        if (chosen != Study.Estimator.JOINT) {
            throw new InputException("only the joint estimator is available");
        }
        return joint.get();
    }
}
