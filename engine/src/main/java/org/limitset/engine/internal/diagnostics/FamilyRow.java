package org.limitset.engine.internal.diagnostics;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import org.limitset.engine.result.CliqueFit;

/** What the tables that compare gauge families have in common, under either model. */
public final class FamilyRow {
    /** The columns of the table {@code families}. */
    public static final List<String> COLUMNS = List.of(
            "clique",
            "stations",
            "exceedances",
            "rank",
            "family",
            "parameters",
            "nll",
            "aic",
            "delta_aic",
            "a",
            "estimates",
            "note",
            "score",
            "delta_score",
            "delta_score_se");

    /** Those of {@code network-families}. */
    public static final List<String> NETWORK_COLUMNS = List.of(
            "rank",
            "family",
            "cliques",
            "parameters",
            "nll",
            "aic",
            "delta_aic",
            "score",
            "delta_score",
            "delta_score_se",
            "note");

    /** Those of {@code family-answers}. */
    public static final List<String> ANSWER_COLUMNS = List.of("name", "family", "per_event", "return_period", "ratio");

    private FamilyRow() {}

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
}
