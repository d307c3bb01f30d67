package org.limitset.engine.internal.radial;

import jakarta.inject.Inject;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import org.limitset.api.Points;
import org.limitset.engine.internal.Stations;
import org.limitset.engine.internal.Workers;
import org.limitset.engine.internal.graph.BlockGraph;
import org.limitset.engine.internal.graph.CliqueForm;
import org.limitset.engine.internal.graph.GraphicalForm;
import org.limitset.engine.result.ConvergenceException;
import org.limitset.engine.study.Study;

/** Fits threshold and gauge to events on exponential margins, jointly or clique by clique as the study says. */
public final class DependenceFitter {
    /** Maxima closer than this in the log-likelihood are taken for the same. */
    private static final double DISTINCT = 1e-3;

    private final Study study;
    private final Stations stations;
    private final Thresholding thresholding;
    private final RadialFitter fitter;

    @Inject
    DependenceFitter(Study study, Stations stations, Thresholding thresholding, RadialFitter fitter) {
        this.study = study;
        this.stations = stations;
        this.thresholding = thresholding;
        this.fitter = fitter;
    }

    /**
     * Fits afresh. The joint likelihood can have several maxima. A joint fit reports the one that the declared starts lead
     * to, as other software for the paper's method does, and also searches from the families' starts for these events. It
     * takes a higher maximum if the study asks for that, and otherwise warns of it.
     */
    public Dependence fit(
            GraphicalForm form, Points events, Starts starts, Workers workers, Consumer<String> warnings) {
        if (study.fit() != Study.Fit.JOINT) {
            return refit(form, events, starts, workers);
        }
        Starts declared = starts.declared(form);
        Dependence first = refit(form, events, declared, workers);
        if (Arrays.equals(declared.first(form), starts.first(form))) {
            return first;
        }
        Dependence second;
        try {
            second = fitter.fit(form, first.exceedances(), fixedA(), starts, "the fit");
        } catch (ConvergenceException noSecondMaximum) {
            return first;
        }
        if (second.penalised() > first.penalised() - DISTINCT) {
            return first;
        }
        if (study.multistart()) {
            return second;
        }
        warnings.accept(String.format(
                Locale.ROOT,
                "this fit (nll %.2f) is a local maximum of the likelihood; starting values from the data lead to a higher one (nll %.2f), which 'multistart: true' takes",
                first.nll(),
                second.nll()));
        return first;
    }

    /** Fits from the given starts alone. */
    public Dependence refit(GraphicalForm form, Points events, Starts starts, Workers workers) {
        Exceedances exceedances = thresholding.exceedances(events, form.graph());
        OptionalDouble fixedA = fixedA();
        if (study.fit() == Study.Fit.JOINT || form.cliques() == 1) {
            return fitter.fit(form, exceedances, fixedA, starts, "the fit");
        }
        // A clique's marginal gauge is its own gauge, so each has a threshold and a shape of its own.
        List<double[]> parts = workers.map(form.cliques(), c -> {
            int[] members = form.graph().cliques().get(c);
            return form.clique(c).parameters().isEmpty()
                    ? new double[0]
                    : fitAlone(
                                    form.clique(c),
                                    exceedancesOf(events, members),
                                    new Starts(
                                            starts.a(), List.of(starts.cliques().get(c))),
                                    "the fit of " + stations.names(members))
                            .values();
        });
        double[] values = form.joined(parts::get);
        Starts none = new Starts(starts.a(), Collections.nCopies(form.cliques(), List.of(new double[0])));
        Dependence shape =
                fitter.fit(form.fixing(c -> true, values), exceedances, fixedA, none, "the fit of the shape");
        return new Dependence(form, exceedances, shape.a(), values, shape.nll());
    }

    /** Returns the exceedances of one clique's stations, beyond a threshold of their own. */
    public Exceedances exceedancesOf(Points events, int[] clique) {
        return thresholding.exceedances(events.stations(clique), BlockGraph.complete(clique.length));
    }

    /** Fits one clique's gauge to its own exceedances. */
    public Dependence fitAlone(CliqueForm clique, Exceedances exceedances, Starts starts, String what) {
        GraphicalForm alone =
                new GraphicalForm(BlockGraph.complete(exceedances.events().dimension()), List.of(clique));
        return fitter.fit(alone, exceedances, fixedA(), starts, what);
    }

    private OptionalDouble fixedA() {
        return study.shape().stream().map(shape -> shape / stations.size()).findFirst();
    }
}
