package org.limitset.engine.internal.radial.checks;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.limitset.engine.internal.diagnostics.TauSweep;
import org.limitset.engine.internal.graph.GraphicalForm;
import org.limitset.engine.internal.radial.Dependence;
import org.limitset.engine.internal.radial.RadialModel;
import org.limitset.engine.internal.radial.Starts;
import org.limitset.engine.study.Study;

/**
 * What is fitted again at other levels of the threshold.
 *
 * @param levels the levels τ, besides the study's own
 * @param refitted the cliques whose parameters are fitted again; the others keep their estimates
 * @param starts where those fits begin
 * @param omissions what a full sweep would do besides, in words
 */
record SweepPlan(List<Double> levels, Set<Integer> refitted, Starts starts, List<String> omissions) {
    private static final List<Double> FEWER_LEVELS = List.of(0.75, 0.95);

    /** Refits every clique at every level, trying each regime of its family. */
    static SweepPlan full(RadialModel model) {
        Dependence fit = model.dependence();
        return new SweepPlan(
                TauSweep.LEVELS,
                IntStream.range(0, fit.form().cliques()).boxed().collect(Collectors.toSet()),
                Starts.of(fit.form(), model.dependence().exceedances().events()).after(fit),
                List.of());
    }

    /** Refits from the estimate alone, and no more than the size of the data and of the model leave quick. */
    static SweepPlan quick(RadialModel model) {
        Dependence fit = model.dependence();
        GraphicalForm form = fit.form();
        int events = fit.exceedances().events().size();
        long cells = (long) events * model.steps().stations().size();
        List<String> omissions = new ArrayList<>();
        List<Double> levels = TauSweep.LEVELS;
        // The kde threshold takes time in the square of the events.
        if (events > 12_000 || cells > 1_500_000) {
            levels = List.of();
            omissions.add("the data are too large for a quick refit at any other level");
        } else if (events > 6000 || cells > 200_000 || slowToFit(model)) {
            levels = FEWER_LEVELS;
            omissions.add(
                    "only the lowest and the highest level were refitted, since each refit of this study is slow");
        }
        Set<Integer> refitted = affordable(model);
        if (!levels.isEmpty() && refitted.size() < form.cliques()) {
            omissions.add((form.cliques() - refitted.size()) + " of " + form.cliques()
                    + " cliques keep their estimates at every level, since refitting all would be slow");
        }
        return new SweepPlan(
                levels,
                refitted,
                new Starts(
                        fit.a(),
                        IntStream.range(0, form.cliques())
                                .mapToObj(
                                        c -> List.of(refitted.contains(c) ? form.part(fit.values(), c) : new double[0]))
                                .toList()),
                omissions);
    }

    /** Gauges with more parameters than pairs of stations tend to have the kinks and ridges that slow a joint fit. */
    private static boolean slowToFit(RadialModel model) {
        GraphicalForm form = model.dependence().form();
        int pairs = form.graph().cliques().stream()
                .mapToInt(clique -> clique.length * (clique.length - 1) / 2)
                .sum();
        boolean intricate = model.steps().study().fit() == Study.Fit.JOINT
                && form.parameters().size() > pairs + 3;
        return intricate
                || !usesGradients(model)
                || !model.steps().study().angles().type().equals("empirical");
    }

    private static boolean usesGradients(RadialModel model) {
        return model.steps().study().optimiser().type().equals("quasi-newton");
    }

    /** Takes cliques while a budget of parameters lasts, beginning with those that hold a queried station. */
    private static Set<Integer> affordable(RadialModel model) {
        GraphicalForm form = model.dependence().form();
        Set<String> queried = model.steps().study().queries().stream()
                .flatMap(query -> query.stations().stream())
                .collect(Collectors.toSet());
        int budget = usesGradients(model) ? 32 : 4;
        Set<Integer> chosen = new HashSet<>();
        for (int c : IntStream.range(0, form.cliques())
                .boxed()
                .sorted(Comparator.comparing(c -> Collections.disjoint(
                        queried,
                        model.steps().stations().names(form.graph().cliques().get(c)))))
                .toList()) {
            int cost = form.clique(c).parameters().size();
            if (cost <= budget) {
                budget -= cost;
                chosen.add(c);
            }
        }
        return chosen;
    }
}
