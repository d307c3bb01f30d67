package org.limitset.engine.internal.diagnostics;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.IntFunction;
import java.util.function.ToIntFunction;
import java.util.stream.Collectors;
import org.limitset.engine.result.Answer;
import org.limitset.engine.result.CliqueFit;
import org.limitset.engine.result.Table;

/** The tables that compare gauge families, under either model. A model leaves undefined what it does not rank by. */
public final class FamilyTables {
    private final Rows cliques = new Rows(
            "families",
            List.of(
                    "clique stations exceedances rank family parameters nll aic delta_aic a estimates note score delta_score delta_score_se"
                            .split(" ")));
    private final Rows network = new Rows(
            "network-families",
            List.of("rank family cliques parameters nll aic delta_aic score delta_score delta_score_se note"
                    .split(" ")));
    private final Rows answers = new Rows("family-answers", "name", "family", "per_event", "return_period", "ratio");

    /**
     * How a family did.
     *
     * @param family its name
     * @param parameters how many it has
     * @param nll the negative log-likelihood; NaN if it has no fit
     * @param a its gamma shape
     * @param estimates its parameters in words
     * @param note what else there is to say, such as why it has no fit
     * @param score its held-out tail score
     * @param error the standard error of that score's difference from the best
     */
    public record Entry(
            String family,
            Number parameters,
            double nll,
            double a,
            String estimates,
            String note,
            double score,
            double error) {
        /** Returns the entry of a family that has no fit. */
        public static Entry without(String family, String reason) {
            return new Entry(family, Double.NaN, Double.NaN, Double.NaN, "", reason, Double.NaN, Double.NaN);
        }

        public double aic() {
            return 2 * (nll + parameters.doubleValue());
        }
    }

    /**
     * Adds the ranking on one clique, which counts from 0.
     *
     * @param rank gives a rank the class of number that the model's tables have been released with
     */
    public void addClique(
            int clique, List<String> stations, int exceedances, List<Entry> bestFirst, IntFunction<Number> rank) {
        for (int k = 0; k < bestFirst.size(); k++) {
            Entry each = bestFirst.get(k);
            cliques.add(
                    clique + 1,
                    String.join(" ", stations),
                    exceedances,
                    Double.isNaN(each.nll) ? Double.NaN : rank.apply(k + 1),
                    each.family,
                    each.parameters,
                    each.nll,
                    each.aic(),
                    each.aic() - leastAic(bestFirst),
                    each.a,
                    each.estimates,
                    each.note,
                    each.score,
                    bestFirst.get(0).score - each.score,
                    each.error);
        }
    }

    /** Adds the ranking on all cliques at once, given how many of them each family was fitted to. */
    public void addNetwork(List<Entry> bestFirst, ToIntFunction<String> fitted) {
        for (int k = 0; k < bestFirst.size(); k++) {
            Entry each = bestFirst.get(k);
            network.add(
                    k + 1,
                    each.family,
                    fitted.applyAsInt(each.family),
                    each.parameters,
                    each.nll,
                    each.aic(),
                    each.aic() - leastAic(bestFirst),
                    each.score,
                    bestFirst.get(0).score - each.score,
                    each.error,
                    each.note);
        }
    }

    /** Adds a query's chances under a family, given that in one event under the study's own gauges. */
    public void addAnswer(String family, Answer answer, double asStudied) {
        answers.add(answer.name(), family, answer.perEvent(), answer.returnPeriod(), answer.perEvent() / asStudied);
    }

    /** Returns the tables {@code families}, {@code network-families} and {@code family-answers}. */
    public List<Table> tables() {
        return List.of(cliques.table(), network.table(), answers.table());
    }

    public static String estimates(CliqueFit fit) {
        return fit.parameters().entrySet().stream()
                .map(value -> String.format(Locale.ROOT, "%s=%.4f", value.getKey(), value.getValue()))
                .collect(Collectors.joining(" "));
    }

    public static String note(CliqueFit fit, boolean penalised) {
        List<String> notes = new ArrayList<>();
        if (penalised) {
            notes.add("penalised: AIC counts every parameter in full");
        }
        if (!fit.unidentified().isEmpty()) {
            notes.add("not identified: " + String.join(", ", fit.unidentified()));
        }
        return String.join("; ", notes);
    }

    private static double leastAic(List<Entry> entries) {
        return entries.stream()
                .mapToDouble(Entry::aic)
                .filter(aic -> !Double.isNaN(aic))
                .min()
                .orElse(Double.NaN);
    }
}
