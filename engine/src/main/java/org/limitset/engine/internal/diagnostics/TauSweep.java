package org.limitset.engine.internal.diagnostics;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.limitset.engine.internal.Randomness;
import org.limitset.engine.internal.Workers;
import org.limitset.engine.internal.fit.Dependence;
import org.limitset.engine.internal.graph.GraphicalForm;
import org.limitset.engine.internal.model.FitDescription;
import org.limitset.engine.internal.model.FittedModel;
import org.limitset.engine.internal.model.Steps;
import org.limitset.engine.internal.risk.Risk;
import org.limitset.engine.internal.risk.TrueMargins;
import org.limitset.engine.result.CliqueFit;
import org.limitset.engine.result.Table;

/** A model's estimates, fit and answers at several levels τ of its threshold. */
public final class TauSweep {
    private final FittedModel model;
    private final SweepPlan plan;

    public TauSweep(FittedModel model, SweepPlan plan) {
        this.model = model;
        this.plan = plan;
    }

    /** Returns a row per level and quantity. A level whose refit fails has one row, which says why. */
    public Table table(Workers workers) {
        List<Double> levels = Stream.concat(
                        plan.levels().stream(), Stream.of(model.study().tau()))
                .distinct()
                .sorted()
                .toList();
        return new Table(
                "across-tau",
                List.of("tau", "quantity", "stations", "name", "estimate", "note"),
                Stream.concat(
                                workers.map(levels.size(), k -> rowsAt(levels.get(k))).stream()
                                        .flatMap(List::stream),
                                plan.omissions().stream().map(why -> remark(Double.NaN, "omitted", why)))
                        .toList());
    }

    private List<List<Object>> rowsAt(double tau) {
        try {
            return rows(tau == model.study().tau() ? model : refit(tau));
        } catch (RuntimeException e) {
            return List.of(remark(tau, "failed", Failure.reason(e)));
        }
    }

    private FittedModel refit(double tau) {
        Steps steps = model.steps().atTau(tau);
        Dependence estimate = model.dependence();
        GraphicalForm form = estimate.form().fixing(c -> !plan.refitted().contains(c), estimate.values());
        return new FittedModel(
                steps,
                model.events(),
                model.margins(),
                steps.fitter().refit(form, model.margins().exponential(), plan.starts(), Workers.SERIAL),
                Randomness.ANGLES.stream(model.study().seed(), 0),
                Workers.SERIAL);
    }

    private List<List<Object>> rows(FittedModel fitted) {
        double tau = fitted.study().tau();
        List<List<Object>> rows = new ArrayList<>();
        rows.add(List.of(
                tau, "fit", "", "exceedances", fitted.dependence().exceedances().count(), ""));
        rows.add(List.of(tau, "fit", "", "ks_distance", new RadialResiduals(fitted).distance(), ""));
        if (model.study().shape().isEmpty()) {
            rows.add(List.of(tau, "parameter", "", "a", fitted.dependence().a(), ""));
        }
        List<CliqueFit> cliques = FitDescription.cliques(fitted);
        plan.refitted().stream()
                .sorted()
                .map(cliques::get)
                .forEach(clique -> clique.parameters().forEach((name, estimate) -> {
                    boolean flat = clique.unidentified().contains(name);
                    if (!clique.fixed().contains(name)) {
                        rows.add(List.of(
                                tau,
                                "parameter",
                                String.join(" ", clique.stations()),
                                name,
                                flat ? Double.NaN : estimate,
                                flat ? "not identified" : ""));
                    }
                }));
        Risk risk = new Risk(fitted, TrueMargins.STANDARD);
        model.study()
                .queries()
                .forEach(query -> rows.add(List.of(tau, "query", "", query.name(), risk.perEvent(query), "")));
        return rows;
    }

    private static List<Object> remark(double tau, String kind, String note) {
        return List.of(tau, kind, "", "", Double.NaN, note);
    }
}
