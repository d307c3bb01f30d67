package org.limitset.engine.internal.radial.checks;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.limitset.engine.internal.diagnostics.TauSweep;
import org.limitset.engine.internal.graph.BlockGraph;
import org.limitset.engine.internal.graph.GraphicalForm;
import org.limitset.engine.internal.radial.Dependence;
import org.limitset.engine.internal.radial.RadialModel;
import org.limitset.engine.internal.radial.Starts;
import org.limitset.engine.study.Study;

/** What a radial model fits again at other levels of the threshold. */
final class SweepPlans {
    private static final List<Double> FEWER_LEVELS = List.of(0.75, 0.95);

    private final RadialModel model;
    private final Study study;
    private final Dependence fit;
    private final GraphicalForm form;

    SweepPlans(RadialModel model) {
        this.model = model;
        this.study = model.steps().study();
        this.fit = model.dependence();
        this.form = fit.form();
    }

    /** Refits every clique at every level, trying each regime of its family. */
    TauSweep.Plan full() {
        Set<Integer> all = IntStream.range(0, form.cliques()).boxed().collect(Collectors.toSet());
        return plan(
                TauSweep.LEVELS,
                all,
                Starts.of(form, fit.exceedances().events()).after(fit),
                List.of());
    }

    /** Refits from the estimate alone, and no more than the size of the data and of the model leave quick. */
    TauSweep.Plan quick() {
        int events = fit.exceedances().events().size();
        long cells = (long) events * form.graph().size();
        Set<Integer> refitted = affordable();
        Starts starts = new Starts(
                fit.a(),
                IntStream.range(0, form.cliques())
                        .mapToObj(c -> List.of(refitted.contains(c) ? form.part(fit.values(), c) : new double[0]))
                        .toList());
        // The kde threshold takes time in the square of the events.
        if (events > 12_000 || cells > 1_500_000) {
            return plan(
                    List.of(study.tau()),
                    refitted,
                    starts,
                    List.of("the data are too large for a quick refit at any other level"));
        }
        List<String> omissions = new ArrayList<>();
        boolean slow = events > 6000 || cells > 200_000 || slowToFit();
        if (slow) {
            omissions.add(
                    "only the lowest and the highest level were refitted, since each refit of this study is slow");
        }
        if (refitted.size() < form.cliques()) {
            omissions.add((form.cliques() - refitted.size()) + " of " + form.cliques()
                    + " cliques keep their estimates at every level, since refitting all would be slow");
        }
        return plan(slow ? FEWER_LEVELS : TauSweep.LEVELS, refitted, starts, omissions);
    }

    private TauSweep.Plan plan(List<Double> levels, Set<Integer> refitted, Starts starts, List<String> omissions) {
        return new TauSweep.Plan(levels, refitted, omissions, tau -> {
            RadialModel moved = tau == study.tau() ? model : model.atTau(tau, refitted, starts);
            Map<String, Double> shape =
                    study.shape().isEmpty() ? Map.of("a", moved.dependence().a()) : Map.of();
            return new TauSweep.Refit(moved, moved.residuals(), shape);
        });
    }

    /** Gauges with more parameters than pairs of stations tend to have the kinks and ridges that slow a joint fit. */
    private boolean slowToFit() {
        long pairs = form.graph().cliques().stream().flatMap(BlockGraph::pairs).count();
        boolean intricate = study.fit() == Study.Fit.JOINT && form.parameters().size() > pairs + 3;
        return intricate || !usesGradients() || !study.angles().type().equals("empirical");
    }

    private boolean usesGradients() {
        return study.optimiser().type().equals("quasi-newton");
    }

    /** Takes cliques while a budget of parameters lasts, beginning with those that hold a queried station. */
    private Set<Integer> affordable() {
        Set<String> queried = study.queries().stream()
                .flatMap(query -> query.stations().stream())
                .collect(Collectors.toSet());
        Comparator<Integer> queriedFirst = Comparator.comparing(c -> Collections.disjoint(
                queried, model.steps().stations().names(form.graph().cliques().get(c))));
        int budget = usesGradients() ? 32 : 4;
        Set<Integer> chosen = new HashSet<>();
        for (int c :
                IntStream.range(0, form.cliques()).boxed().sorted(queriedFirst).toList()) {
            int cost = form.clique(c).parameters().size();
            if (cost <= budget) {
                budget -= cost;
                chosen.add(c);
            }
        }
        return chosen;
    }
}
