package org.limitset.cli.output;

import com.google.errorprone.annotations.FormatMethod;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import org.limitset.engine.Model;
import org.limitset.engine.result.Answer;
import org.limitset.engine.result.CliqueFit;
import org.limitset.engine.result.Events;
import org.limitset.engine.result.GaugeFit;
import org.limitset.io.internal.model.Provenance;
import org.limitset.io.internal.results.Figure;
import org.limitset.io.internal.results.Finding;
import org.limitset.io.internal.results.Outcome;
import org.limitset.io.internal.results.Words;
import org.limitset.io.internal.text.Keyword;

/** What {@code run} and {@code query} print. */
public final class Summary {
    private static final int CLIQUES_SHOWN = 40;
    private static final int FILES_SHOWN = 4;

    private Summary() {}

    public static String of(Outcome outcome) {
        Model model = outcome.model();
        GaugeFit fit = model.fit();
        StringBuilder text = new StringBuilder();
        List<String> files = outcome.provenance().inputs().stream()
                .filter(Provenance.Input::holdsFlows)
                .map(Provenance.Input::name)
                .toList();
        line(text, "Data       %s", files.size() > FILES_SHOWN ? files.size() + " files" : String.join(", ", files));
        events(text, model.events());
        line(
                text,
                "Threshold  %s at tau %s: %,d exceedances (%.1f%% of events)",
                fit.threshold(),
                model.study().tau(),
                fit.exceedances(),
                100.0 * fit.exceedances() / model.events().flows().rows());
        line(
                text,
                "Fit        %s, converged: nll %.2f, AIC %.2f, shape a = %s",
                Keyword.of(fit.method()),
                fit.nll(),
                fit.aic(),
                outcome.shape().text(Words::number));
        cliques(text, outcome);
        List<List<String>> groups = model.jointExtremes();
        if (!groups.isEmpty()) {
            line(
                    text,
                    "Can be extreme together: %s",
                    groups.stream().map(group -> String.join(" ", group)).collect(Collectors.joining("; ")));
        }
        outcome.bootstrap()
                .ifPresent(bootstrap -> line(
                        text,
                        "Bootstrap  %,d replicates, %d failed; intervals are 90%% for parameters and 95%% for answers",
                        bootstrap.replicates(),
                        bootstrap.failures().size()));
        outcome.findings()
                .forEach(finding -> text.append(System.lineSeparator()).append(of(finding)));
        if (outcome.bootstrap().isEmpty() && !outcome.answers().isEmpty()) {
            line(text, "%nThese are estimates without intervals; --replicates 1000 adds them.");
        }
        return text.toString();
    }

    public static String of(Finding finding) {
        StringBuilder text = new StringBuilder();
        Answer answer = finding.answer();
        line(text, "%s: %s", answer.name(), finding.question());
        if (!Double.isNaN(answer.annual())) {
            line(text, "  return period       %s years", finding.returnPeriod().text(Words::number));
            line(text, "  annual probability  %s", finding.annual().text(Words::number));
        }
        line(
                text,
                "  %-18s  %s",
                finding.query().given().isEmpty() ? "per event" : "probability",
                finding.perEvent().text(Words::number));
        line(
                text,
                "  estimator           %s, on %.0f effective angles%s",
                Keyword.of(answer.estimator()),
                answer.effectiveAngles(),
                answer.warnings().isEmpty() ? "" : "; see the warnings");
        return text.toString();
    }

    private static void events(StringBuilder text, Events events) {
        line(
                text,
                "Events     %,d at %d stations, from %,d complete rows of %,d%s%s",
                events.flows().rows(),
                events.stations().size(),
                events.completeRows(),
                events.rows(),
                Double.isNaN(events.eventsPerYear()) ? "" : "; " + Words.number(events.eventsPerYear()) + " a year",
                events.removedByBalance() == 0 ? "" : "; " + events.removedByBalance() + " dropped for balance");
    }

    private static void cliques(StringBuilder text, Outcome outcome) {
        List<CliqueFit> cliques = outcome.model().fit().cliques();
        for (int c = 0; c < Math.min(CLIQUES_SHOWN, cliques.size()); c++) {
            CliqueFit clique = cliques.get(c);
            String heading =
                    String.join(" ", clique.stations()) + "  " + clique.gauge().type();
            for (Map.Entry<String, Figure> parameter : outcome.parameters(c).entrySet()) {
                String name = parameter.getKey();
                line(
                        text,
                        "  %-32s %-8s %s%s",
                        heading,
                        name,
                        parameter.getValue().text(value -> String.format(Locale.ROOT, "%.3f", value)),
                        clique.fixed().contains(name)
                                ? " (fixed)"
                                : clique.unidentified().contains(name) ? " (not identified)" : "");
                heading = "";
            }
        }
        if (cliques.size() > CLIQUES_SHOWN) {
            line(text, "  and %d more cliques, in parameters.csv", cliques.size() - CLIQUES_SHOWN);
        }
    }

    @FormatMethod
    private static void line(StringBuilder text, String format, Object... values) {
        text.append(String.format(Locale.ROOT, format, values)).append(System.lineSeparator());
    }
}
