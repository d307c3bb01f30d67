package org.limitset.engine.internal.risk;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.stream.Stream;
import org.limitset.engine.internal.Stations;
import org.limitset.engine.internal.distribution.Distribution;
import org.limitset.engine.internal.distribution.Doubt;
import org.limitset.engine.internal.distribution.Estimate;
import org.limitset.engine.internal.distribution.Region;
import org.limitset.engine.internal.margins.Margins;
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

    /** The estimates for all of a query, and for its condition, which is certain if it has none. */
    private record Chances(Estimate both, Estimate condition) {
        /** Takes what estimates a region, given the same region as the original model puts it. */
        static Chances of(Question question, Question original, BiFunction<Region, Region, Estimate> estimate) {
            return new Chances(
                    estimate.apply(question.region(), original.region()),
                    question.condition()
                            .map(given ->
                                    estimate.apply(given, original.condition().orElseThrow()))
                            .orElse(Estimate.integrated(1, 0)));
        }

        double perEvent() {
            return Math.min(1, both.probability() / condition.probability());
        }
    }

    public static Answer answer(FittedModel model, Query query) {
        Question question = Question.of(query, model);
        Distribution distribution = model.distribution();
        Chances own = Chances.of(question, question, inFull(model));
        Chances check = Chances.of(
                question, question, (region, anchor) -> model.focused().get().estimate(region));
        Estimate both = own.both;
        boolean plain = question.condition().isEmpty();

        List<String> doubts = new ArrayList<>();
        if (question.ruledOut().isEmpty()) {
            doubts.addAll(distribution.doubts(question.region(), both, check.both));
            rarity(both.probability()).ifPresent(doubts::add);
        }
        farFlow(query, model).ifPresent(doubts::add);
        List<String> warnings = new ArrayList<>(question.ruledOut());
        warnings.addAll(question.notes());
        doubts.forEach(doubt -> warnings.add(Question.key(query) + " " + doubt));
        return new Answer(
                query.name(),
                distribution.estimator(),
                plain ? both.uncorrected() : Double.NaN,
                plain ? both.correction() : Double.NaN,
                own.perEvent(),
                annual(model, question, question, own.perEvent(), inFull(model)),
                Double.isNaN(both.effectiveAngles()) ? check.both.effectiveAngles() : both.effectiveAngles(),
                List.copyOf(warnings),
                check.perEvent(),
                Math.hypot(both.error(), own.condition.error()),
                Stream.of(query.exceed(), query.below(), query.given())
                        .flatMap(levels -> levels.entrySet().stream())
                        .map(level -> model.stated(Question.key(query), level.getKey(), level.getValue()))
                        .toList(),
                plain ? model.annual(question.region(), check.both.probability()) : Double.NaN);
    }

    /** Returns the probability in one event alone, which is NaN if the query's condition is impossible. */
    public static double perEvent(FittedModel model, Query query) {
        Question question = Question.of(query, model);
        return Chances.of(question, question, inFull(model)).perEvent();
    }

    /** Returns the probabilities in an event and in a year, without the second opinion or any warning. */
    public static Answer chances(FittedModel model, Query query) {
        return chances(model, query, Question.of(query, model), inFull(model));
    }

    /** Returns the same quickly for a replicate, given the query as the original model puts it. */
    public static Answer inReplicate(FittedModel replicate, Query query, Question original) {
        return chances(replicate, query, original, replicate.distribution()::estimateNear);
    }

    private static Answer chances(
            FittedModel model, Query query, Question original, BiFunction<Region, Region, Estimate> estimate) {
        Question question = Question.of(query, model);
        Chances chances = Chances.of(question, original, estimate);
        return new Answer(
                query.name(),
                model.distribution().estimator(),
                Double.NaN,
                Double.NaN,
                chances.perEvent(),
                annual(model, question, original, chances.perEvent(), estimate),
                Double.NaN,
                List.of(),
                Double.NaN,
                chances.both.error(),
                List.of());
    }

    private static BiFunction<Region, Region, Estimate> inFull(FittedModel model) {
        return (region, anchor) -> model.distribution().estimate(region);
    }

    /** A joint flood is no likelier than that of its slower rivers alone, which the original model names. */
    private static double annual(
            FittedModel model,
            Question question,
            Question original,
            double perEvent,
            BiFunction<Region, Region, Estimate> estimate) {
        if (question.condition().isPresent()) {
            return Double.NaN;
        }
        double annual = model.annual(question.region(), perEvent);
        for (Region anchor : original.slower()) {
            Region part = question.about(anchor.stations());
            annual = Math.min(
                    annual, model.annual(part, estimate.apply(part, anchor).probability()));
        }
        return annual;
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
        List<String> stations = Stream.of(query.exceed(), query.given())
                .flatMap(levels -> levels.entrySet().stream())
                .filter(level -> level.getValue().kind() == Level.Kind.FLOW
                        && model.study().scale() == Study.Scale.ORIGINAL)
                .filter(level -> isFar(
                        model,
                        model.position(Question.key(query), level.getKey()),
                        level.getValue().value()))
                .map(Map.Entry::getKey)
                .distinct()
                .toList();
        if (stations.isEmpty()) {
            return Optional.empty();
        }
        boolean separate = model.study().get(Keys.MARGINS).type().equals("separate");
        return Optional.of(
                "asks for a flow at " + Stations.listed(stations) + " that the fitted tail expects less than once in "
                        + RECORDS + " records of this length; so far out, the answer can be "
                        + (separate ? "a hundred times too small" : "ten times off"));
    }

    private static boolean isFar(FittedModel model, int station, double flow) {
        Margins margins = model.margins();
        double x = margins.of(station).toExponential(flow);
        // Peaks and history can make a record longer than its events.
        double longer = margins.sharesOneLaw()
                ? 0
                : margins.series(station).years().size() * model.events().eventsPerYear();
        return x > Math.log(RECORDS * Math.max(model.events().flows().rows(), longer)) && Double.isFinite(x);
    }
}
