package org.limitset.engine.internal.risk;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.limitset.engine.internal.Stations;
import org.limitset.engine.internal.model.FittedModel;
import org.limitset.engine.study.Level;
import org.limitset.engine.study.Query;
import org.limitset.engine.study.Study;

/** Reasons to doubt an answer. The accuracy study measures how well each one tells bad answers from good. */
final class AnswerWarnings {
    private static final double FEW_ANGLES = 5;
    private static final double DOUBTS_JOINT = 3;
    private static final double DOUBTS_FOCUSED = 10;
    private static final double WIDE_SPREAD = 10;
    private static final double RAREST_CHECKED = 1e-8;
    private static final int RECORDS = 20;

    private AnswerWarnings() {}

    /**
     * Returns the warnings on one answer.
     *
     * @param joint the joint estimate from the observed angles: a smooth sampler multiplies angles but not evidence
     */
    static List<String> of(String name, Question question, Study.Estimator chosen, Estimate joint, Estimate focused) {
        if (!question.warnings().isEmpty()) {
            return question.warnings();
        }
        List<String> warnings = new ArrayList<>();
        boolean isJoint = chosen == Study.Estimator.JOINT;
        Estimate estimate = isJoint ? joint : focused;
        if (estimate.effectiveAngles() < FEW_ANGLES) {
            warnings.add(say(
                    name,
                    "rests on only %.1f effective angles, so it may be far too small",
                    estimate.effectiveAngles()));
        }
        if (estimate.spread() > WIDE_SPREAD) {
            warnings.add(say(
                    name,
                    "depends on whether these stations still flood together far beyond the data: it averages two models that are %s times apart",
                    rounded(estimate.spread())));
        }
        if (estimate.probability() > 0 && estimate.probability() < RAREST_CHECKED) {
            warnings.add(say(
                    name,
                    "rests on a probability of %.0e per event, far rarer than any for which the method has been checked",
                    estimate.probability()));
        }
        // On a large network the joint estimate is nearly always off, and with few angles it is no second opinion.
        double ratio = focused.probability() / joint.probability();
        double factor = Math.max(ratio, 1 / ratio);
        if (isJoint ? factor > DOUBTS_JOINT : factor > DOUBTS_FOCUSED && joint.effectiveAngles() >= FEW_ANGLES) {
            warnings.add(say(
                    name,
                    "has estimates that differ widely: the joint one is %s; %s",
                    comparison(ratio),
                    isJoint
                            ? "'estimator: focused' is usually nearer the truth"
                            : "simulations follow the joint one, which is usually the worse"));
        }
        double bound = question.region().clauses().stream()
                .mapToDouble(TrueMargins.STANDARD::bound)
                .min()
                .orElse(1);
        if (estimate.probability() > 1.1 * bound) {
            warnings.add(say(name, "is overcorrected: the margins alone allow at most %.3g per event", bound));
        }
        return List.copyOf(warnings);
    }

    /** Warns if a level to exceed is a flow whose rarity rests on a fitted tail far beyond the record. */
    static Optional<String> farFlow(Query query, FittedModel model) {
        if (model.study().scale() == Study.Scale.EXPONENTIAL) {
            return Optional.empty();
        }
        double far = Math.log((double) RECORDS * model.events().flows().rows());
        List<String> stations = Stream.of(query.exceed(), query.given())
                .flatMap(levels -> levels.entrySet().stream())
                .filter(level -> level.getValue().kind() == Level.Kind.FLOW)
                .filter(level -> {
                    int station = model.stations().positions(query.name(), List.of(level.getKey()))[0];
                    double x = model.margins()
                            .of(station)
                            .toExponential(level.getValue().value());
                    return x > far && Double.isFinite(x);
                })
                .map(Map.Entry::getKey)
                .distinct()
                .toList();
        return stations.isEmpty()
                ? Optional.empty()
                : Optional.of(say(
                        query.name(),
                        "asks for a flow at %s that the fitted tail expects less than once in %d records of this length; so far out, the answer can be a hundred times too small",
                        Stations.listed(stations),
                        RECORDS));
    }

    private static String comparison(double ratio) {
        return ratio > 1
                ? rounded(ratio) + " times smaller than the focused one"
                : rounded(1 / ratio) + " times larger than the focused one";
    }

    private static String rounded(double factor) {
        return factor > 1e6 ? "over a million" : Long.toString(Math.round(factor));
    }

    private static String say(String name, String format, Object... values) {
        return "query '" + name + "' " + String.format(Locale.ROOT, format, values);
    }
}
