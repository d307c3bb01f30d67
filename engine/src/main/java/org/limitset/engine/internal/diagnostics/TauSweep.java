package org.limitset.engine.internal.diagnostics;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.DoubleConsumer;
import java.util.function.DoubleFunction;
import java.util.stream.Stream;
import org.limitset.engine.internal.Workers;
import org.limitset.engine.internal.distribution.Distribution;
import org.limitset.engine.internal.model.FittedModel;
import org.limitset.engine.internal.risk.Risk;
import org.limitset.engine.result.CliqueFit;
import org.limitset.engine.result.GaugeFit;
import org.limitset.engine.result.Table;

/** A model's estimates, fit and answers at several levels τ of its threshold. */
public final class TauSweep {
    /** The levels of a full sweep. */
    public static final List<Double> LEVELS = List.of(0.75, 0.8, 0.85, 0.9, 0.95);

    private final FittedModel model;
    private final Plan plan;

    /**
     * What is fitted again.
     *
     * @param levels the levels τ; if there are any, the study's own is added
     * @param refitted the cliques whose parameters are reported
     * @param omissions what a full sweep would do besides, in words
     * @param at fits at one level
     */
    public record Plan(List<Double> levels, Set<Integer> refitted, List<String> omissions, DoubleFunction<Refit> at) {}

    /**
     * The fit at one level.
     *
     * @param distribution what was fitted
     * @param residuals those of its exceedances
     * @param common its free parameters that belong to no clique
     */
    @SuppressWarnings("ArrayRecordComponent") // internal, and never compared or changed
    public record Refit(Distribution distribution, double[] residuals, Map<String, Double> common) {}

    public TauSweep(FittedModel model, Plan plan) {
        this.model = model;
        this.plan = plan;
    }

    /** Returns a row per level and quantity. A level whose refit fails has one row, which says why. */
    public Table table(Workers workers, DoubleConsumer progress) {
        AtomicInteger done = new AtomicInteger();
        List<Double> levels = Stream.concat(
                        plan.levels().stream(),
                        Stream.of(model.study().tau()).limit(plan.levels().size()))
                .distinct()
                .sorted()
                .toList();
        List<List<List<Object>>> byLevel = workers.map(levels.size(), k -> {
            List<List<Object>> rows = rowsAt(levels.get(k));
            progress.accept((double) done.incrementAndGet() / levels.size());
            return rows;
        });
        List<List<Object>> rows = new ArrayList<>();
        byLevel.forEach(rows::addAll);
        plan.omissions().forEach(why -> rows.add(remark(Double.NaN, "omitted", why)));
        return new Table("across-tau", List.of("tau", "quantity", "stations", "name", "estimate", "note"), rows);
    }

    private List<List<Object>> rowsAt(double tau) {
        try {
            return rows(tau, plan.at().apply(tau));
        } catch (RuntimeException e) {
            return List.of(remark(tau, "failed", Failure.reason(e)));
        }
    }

    private List<List<Object>> rows(double tau, Refit refit) {
        GaugeFit fit = refit.distribution().gauges().fit();
        List<List<Object>> rows = new ArrayList<>();
        rows.add(List.of(tau, "fit", "", "exceedances", fit.exceedances(), ""));
        rows.add(List.of(tau, "fit", "", "ks_distance", new Residuals(refit.residuals()).distance(), ""));
        refit.common().forEach((name, estimate) -> rows.add(List.of(tau, "parameter", "", name, estimate, "")));
        List<CliqueFit> own = model.distribution().gauges().fit().cliques();
        Set<String> others = new LinkedHashSet<>();
        List<CliqueFit> comparable = new ArrayList<>();
        for (int c = 0; c < own.size(); c++) {
            CliqueFit clique = fit.cliques().get(c);
            if (!clique.gauge().type().equals(own.get(c).gauge().type())) {
                others.add(clique.gauge().type());
            } else if (plan.refitted().contains(c)) {
                comparable.add(clique);
            }
        }
        others.forEach(family -> rows.add(remark(tau, "family", family)));
        for (CliqueFit clique : comparable) {
            String stations = String.join(" ", clique.stations());
            clique.parameters().forEach((name, estimate) -> {
                if (!clique.fixed().contains(name)) {
                    rows.add(
                            clique.unidentified().contains(name)
                                    ? List.of(tau, "parameter", stations, name, Double.NaN, "not identified")
                                    : List.of(tau, "parameter", stations, name, estimate, ""));
                }
            });
        }
        FittedModel fitted = model.with(model.margins(), refit.distribution());
        model.study()
                .queries()
                .forEach(query -> rows.add(List.of(tau, "query", "", query.name(), Risk.perEvent(fitted, query), "")));
        return rows;
    }

    private static List<Object> remark(double tau, String kind, String note) {
        return List.of(tau, kind, "", "", Double.NaN, note);
    }
}
