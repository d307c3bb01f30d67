package org.limitset.engine.internal.risk;

import java.util.List;
import org.limitset.engine.internal.model.FittedModel;
import org.limitset.engine.result.Answer;
import org.limitset.engine.study.Query;
import org.limitset.engine.study.Study;

/** Answers queries from one fitted model. */
public final class Risk {
    private final FittedModel model;
    private final Estimators estimators;

    public Risk(FittedModel model, TrueMargins truth) {
        this.model = model;
        this.estimators = new Estimators(model, truth);
    }

    public Answer answer(Query query) {
        Question question = Question.of(query, model);
        Study.Estimator chosen = estimators.choose(question.region().stations());
        Estimate estimate = estimators.get(chosen).estimate(question.region());
        double perEvent = conditioned(question, chosen, estimate);
        List<String> warnings = List.copyOf(AnswerWarnings.of(query.name(), question, chosen, estimate, model));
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
        Study.Estimator chosen = estimators.choose(question.region().stations());
        return conditioned(question, chosen, estimators.get(chosen).estimate(question.region()));
    }

    /** Returns the probability that all of some stations are above each of some increasing, positive levels. */
    double[] curve(int[] stations, double[] levels) {
        return estimators.get(estimators.choose(stations)).curve(stations, levels);
    }

    private double conditioned(Question question, Study.Estimator chosen, Estimate both) {
        double condition = question.condition()
                .map(region -> estimators.get(chosen).estimate(region).probability())
                .orElse(1.0);
        return Math.min(1, both.probability() / condition);
    }
}
