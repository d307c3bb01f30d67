package org.limitset.engine.internal.model;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.limitset.engine.internal.Stations;
import org.limitset.engine.internal.fit.Dependence;
import org.limitset.engine.internal.graph.GaugeWarnings;
import org.limitset.engine.internal.graph.GraphicalForm;
import org.limitset.engine.internal.threshold.Exceedances;
import org.limitset.engine.result.CliqueFit;
import org.limitset.engine.result.GaugeFit;
import org.limitset.engine.result.Snapshot;
import org.limitset.engine.study.Study;

/** Puts a fitted model into the words and values that users see. */
public final class FitDescription {
    private static final int EXCEEDANCES_PER_PARAMETER = 5;

    private FitDescription() {}

    public static Snapshot snapshot(Study asked, FittedModel model, List<String> warnings) {
        Dependence fit = model.dependence();
        Exceedances exceedances = fit.exceedances();
        Map<Integer, Double> thresholds = new TreeMap<>();
        for (int i = 0; i < exceedances.rows().length; i++) {
            thresholds.put(exceedances.rows()[i], exceedances.thresholds()[i]);
        }
        Study study = model.study();
        return new Snapshot(
                asked,
                model.events(),
                model.margins().fits(),
                new GaugeFit(
                        study.threshold(),
                        study.fit(),
                        exceedances.count(),
                        fit.a(),
                        fit.nll(),
                        freeParameters(model),
                        cliques(model)),
                Collections.unmodifiableMap(thresholds),
                List.copyOf(warnings));
    }

    public static List<CliqueFit> cliques(FittedModel model) {
        GraphicalForm form = model.dependence().form();
        return IntStream.range(0, form.cliques())
                .mapToObj(c -> form.clique(c)
                        .describe(
                                model.stations().names(form.graph().cliques().get(c)),
                                form.part(model.dependence().values(), c)))
                .toList();
    }

    static void warn(FittedModel model, Consumer<String> warnings) {
        int exceedances = model.dependence().exceedances().count();
        int parameters = freeParameters(model);
        if (model.study().fit() == Study.Fit.JOINT && exceedances < EXCEEDANCES_PER_PARAMETER * parameters) {
            warnings.accept("only " + exceedances + " exceedances support " + parameters
                    + " parameters; 'fit: cliquewise' or a lower threshold.tau gives each more");
        }
        GaugeWarnings.of(model.dependence().form(), model.dependence().values(), model.stations(), warnings);
        List<String> unidentified = cliques(model).stream()
                .flatMap(clique -> clique.unidentified().stream().map(name -> name + " on " + clique.stations()))
                .toList();
        if (!unidentified.isEmpty()) {
            warnings.accept("not identified, since the likelihood is flat there and the value shown is arbitrary: "
                    + Stations.listed(unidentified));
        }
    }

    private static int freeParameters(FittedModel model) {
        return model.dependence().values().length + (model.study().shape().isPresent() ? 0 : 1);
    }
}
