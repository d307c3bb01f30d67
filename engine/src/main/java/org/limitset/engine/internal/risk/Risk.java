package org.limitset.engine.internal.risk;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.Stream;
import org.limitset.engine.internal.Stations;
import org.limitset.engine.internal.distribution.Distribution;
import org.limitset.engine.internal.distribution.Doubt;
import org.limitset.engine.internal.distribution.Estimate;
import org.limitset.engine.internal.distribution.Estimator;
import org.limitset.engine.internal.distribution.Region;
import org.limitset.engine.internal.model.FittedModel;
import org.limitset.engine.result.Answer;
import org.limitset.engine.study.Keys;
import org.limitset.engine.study.Level;
import org.limitset.engine.study.Query;
import org.limitset.engine.study.Study;

/** Answers queries from one fitted model. */
public final class Risk {
    private static final double RAREST_CHECKED = 1e-8;
    private static final int RECORDS = 20;

    private Risk() {}

    public static Answer answer(FittedModel model, Query query) {
        Question question = Question.of(query, model);
        Distribution distribution = model.distribution();
        Estimate both = distribution.estimate(question.region());
        Optional<Estimate> condition = question.condition().map(distribution::estimate);
        Estimator second = model.focused().get();
        Estimate focused = second.estimate(question.region());
        double perEvent = conditioned(both.probability(), condition.map(Estimate::probability));
        boolean plain = condition.isEmpty();
        List<String> doubts = new ArrayList<>();
        if (question.ruledOut().isEmpty()) {
            doubts.addAll(distribution.doubts(question.region(), both, focused));
            rarity(both.probability()).ifPresent(doubts::add);
        }
        farFlow(query, model).ifPresent(doubts::add);
        return new Answer(
                query.name(),
                distribution.estimator(),
                plain ? both.uncorrected() : Double.NaN,
                plain ? both.correction() : Double.NaN,
                perEvent,
                plain
                        ? annual(
                                model,
                                question,
                                question,
                                perEvent,
                                (region, anchor) ->
                                        distribution.estimate(region).probability())
                        : Double.NaN,
                Double.isNaN(both.effectiveAngles()) ? focused.effectiveAngles() : both.effectiveAngles(),
                Stream.of(
                                question.ruledOut().stream(),
                                question.notes().stream(),
                                doubts.stream().map(doubt -> Question.key(query) + " " + doubt))
                        .flatMap(lines -> lines)
                        .toList(),
                conditioned(
                        focused.probability(),
                        question.condition().map(second::estimate).map(Estimate::probability)),
                Math.hypot(both.error(), condition.map(Estimate::error).orElse(0.0)),
                Stream.of(query.exceed(), query.below(), query.given())
                        .flatMap(levels -> levels.entrySet().stream())
                        .map(level -> model.stated(Question.key(query), level.getKey(), level.getValue()))
                        .toList(),
                plain ? model.annual(question.region(), focused.probability()) : Double.NaN);
    }

    /** Returns the probability alone, which is NaN if the query's condition is impossible. */
    public static double perEvent(FittedModel model, Query query) {
        Question question = Question.of(query, model);
        Distribution distribution = model.distribution();
        return conditioned(
                distribution.estimate(question.region()).probability(),
                question.condition().map(distribution::estimate).map(Estimate::probability));
    }

    /** Returns a replicate's probabilities alone, given the query as the original model puts it. */
    public static Answer inReplicate(FittedModel replicate, Query query, Question original) {
        Question question = Question.of(query, replicate);
        Distribution distribution = replicate.distribution();
        Estimate both = distribution.estimateNear(question.region(), original.region());
        double perEvent = conditioned(
                both.probability(),
                question.condition()
                        .map(region ->
                                distribution.near(region, original.condition().orElseThrow())));
        double annual = question.condition().isEmpty()
                ? annual(replicate, question, original, perEvent, distribution::near)
                : Double.NaN;
        return new Answer(
                query.name(),
                distribution.estimator(),
                Double.NaN,
                Double.NaN,
                perEvent,
                annual,
                Double.NaN,
                List.of(),
                Double.NaN,
                both.error(),
                List.of());
    }

    /** A joint flood is no likelier than that of its slower rivers alone, which the original model names. */
    private static double annual(
            FittedModel model,
            Question question,
            Question original,
            double perEvent,
            ToDoubleBiFunction<Region, Region> chance) {
        double annual = model.annual(question.region(), perEvent);
        for (Region anchor : original.slower()) {
            Region part = question.about(anchor.stations());
            annual = Math.min(annual, model.annual(part, chance.applyAsDouble(part, anchor)));
        }
        return annual;
    }

    private static double conditioned(double both, Optional<Double> condition) {
        return Math.min(1, both / condition.orElse(1.0));
    }

    private static Optional<String> rarity(double probability) {
        return probability > 0 && probability < RAREST_CHECKED
                ? Optional.of(Doubt.say(
                        "rests on a probability of %.0e per event, far rarer than any for which the method has been "
                                + "checked",
                        probability))
                : Optional.empty();
    }

    /** Says so if a level to exceed is a flow whose rarity rests on a fitted tail far beyond the record. */
    private static Optional<String> farFlow(Query query, FittedModel model) {
        if (model.study().scale() == Study.Scale.EXPONENTIAL) {
            return Optional.empty();
        }

        List<String> stations = Stream.of(query.exceed(), query.given())
                .flatMap(levels -> levels.entrySet().stream())
                .filter(level -> level.getValue().kind() == Level.Kind.FLOW)
                .filter(level -> {
                    String key = Question.key(query);
                    int j = model.position(key, level.getKey());
                    double x = model.exponential(key, j, level.getValue());
                    // Peaks and history can make a record longer than its events.
                    double events = Math.max(
                            model.events().flows().rows(),
                            model.margins().sharesOneLaw()
                                    ? 0
                                    : model.margins().series(j).years().size()
                                            * model.events().eventsPerYear());
                    return x > Math.log(RECORDS * events) && Double.isFinite(x);
                })
                .map(Map.Entry::getKey)
                .distinct()
                .toList();
        return stations.isEmpty()
                ? Optional.empty()
                : Optional.of(Doubt.say(
                        "asks for a flow at %s that the fitted tail expects less than once in %d records of this "
                                + "length; so far out, the answer can be %s",
                        Stations.listed(stations),
                        RECORDS,
                        model.study().get(Keys.MARGINS).type().equals("separate")
                                ? "a hundred times too small"
                                : "ten times off"));
    }
}
