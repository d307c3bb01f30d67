package org.limitset.engine.internal.risk;

import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.limitset.engine.internal.Lazy;
import org.limitset.engine.internal.model.AutoRules;
import org.limitset.engine.internal.model.FittedModel;
import org.limitset.engine.internal.risk.focus.FocusedEstimator;
import org.limitset.engine.result.Answer;
import org.limitset.engine.study.Query;
import org.limitset.engine.study.Study;

/** Answers queries from one fitted model. */
public final class Risk {
    private final FittedModel model;
    private final Study.Estimator chosen;
    private final Supplier<Estimator> joint;
    private final Supplier<Estimator> observed;
    private final Supplier<Estimator> focused;

    public Risk(FittedModel model, TrueMargins truth) {
        this.model = model;
        this.chosen = AutoRules.estimator(model.study());
        this.joint = new Lazy<>(
                () -> new JointEstimator(model.rays(), model.dependence().exceedances(), truth));
        this.observed = new Lazy<>(() ->
                new JointEstimator(model.observedRays(), model.dependence().exceedances(), truth));
        this.focused = new Lazy<>(() -> new FocusedEstimator(
                model.margins().exponential(), model.dependence().gauge(), truth));
    }

    public Answer answer(Query query) {
        Question question = Question.of(query, model);
        Estimate estimate = estimator().estimate(question.region());
        double perEvent = conditioned(question, estimate);
        List<String> doubts = AnswerWarnings.of(
                query.name(),
                question,
                chosen,
                observed.get().estimate(question.region()),
                chosen == Study.Estimator.FOCUSED ? estimate : focused.get().estimate(question.region()));
        List<String> warnings = Stream.concat(doubts.stream(), AnswerWarnings.farFlow(query, model).stream())
                .toList();
        return question.condition().isPresent()
                ? new Answer(
                        query.name(),
                        chosen,
                        Double.NaN,
                        Double.NaN,
                        perEvent,
                        Double.NaN,
                        estimate.effectiveAngles(),
                        warnings)
                : new Answer(
                        query.name(),
                        chosen,
                        estimate.uncorrected(),
                        estimate.correction(),
                        perEvent,
                        model.events().annual(perEvent),
                        estimate.effectiveAngles(),
                        warnings);
    }

    /** Returns the probability alone, which is NaN if the query's condition is impossible. */
    public double perEvent(Query query) {
        Question question = Question.of(query, model);
        return conditioned(question, estimator().estimate(question.region()));
    }

    /** Returns the probability that all of some stations are above each of some increasing, positive levels. */
    double[] curve(int[] stations, double[] levels) {
        return estimator().curve(stations, levels);
    }

    private Estimator estimator() {
        return chosen == Study.Estimator.JOINT ? joint.get() : focused.get();
    }

    private double conditioned(Question question, Estimate both) {
        double condition = question.condition()
                .map(region -> estimator().estimate(region).probability())
                .orElse(1.0);
        return Math.min(1, both.probability() / condition);
    }
}
