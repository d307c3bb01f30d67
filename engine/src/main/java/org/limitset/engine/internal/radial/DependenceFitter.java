package org.limitset.engine.internal.radial;

import jakarta.inject.Inject;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import org.limitset.api.InputException;
import org.limitset.api.Points;
import org.limitset.engine.internal.Stations;
import org.limitset.engine.internal.Workers;
import org.limitset.engine.internal.fit.Minimiser;
import org.limitset.engine.internal.graph.BlockGraph;
import org.limitset.engine.internal.graph.CliqueForm;
import org.limitset.engine.internal.graph.GraphicalForm;
import org.limitset.engine.result.ConvergenceException;
import org.limitset.engine.study.Study;

/** Fits threshold and gauge to events on exponential margins, jointly or clique by clique as the study says. */
public final class DependenceFitter {
    /** Maxima closer than this in the log-likelihood are taken for the same. */
    private static final double DISTINCT = 1e-3;

    private static final int MIN_EXCEEDANCES = 10;
    private static final int MAX_PASSES = 3;
    private static final double GAIN = 1e-5;

    private final Study study;
    private final Stations stations;
    private final Thresholding thresholding;
    private final Minimiser minimiser;

    @Inject
    DependenceFitter(Study study, Stations stations, Thresholding thresholding, Minimiser minimiser) {
        this.study = study;
        this.stations = stations;
        this.thresholding = thresholding;
        this.minimiser = minimiser;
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
            second = maximise(form, first.exceedances(), starts, "the fit");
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

        if (study.fit() == Study.Fit.JOINT || form.cliques() == 1) {
            return maximise(form, exceedances, starts, "the fit");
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
        Dependence shape = maximise(form.fixing(c -> true, values), exceedances, none, "the fit of the shape");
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
        return maximise(alone, exceedances, starts, what);
    }

    private OptionalDouble fixedA() {
        return study.shape().stream().map(shape -> shape / stations.size()).findFirst();
    }

    /**
     * Maximises one {@link RadialLikelihood} from each clique's first start. Its other starts are then tried one clique at a time, with the rest held
     * still, so that the work grows with their sum and not their product.
     *
     * @param what names the fit in errors
     */
    private Dependence maximise(GraphicalForm form, Exceedances exceedances, Starts starts, String what) {
        RadialLikelihood likelihood = new RadialLikelihood(form, exceedances, fixedA());
        requireEnough(exceedances, likelihood.parameters().size(), what);
        double[] point = likelihood.point(starts.a(), starts.first(form));
        point = minimiser.converge(likelihood, point, what);
        for (int pass = 0; pass < (form.cliques() == 1 ? 1 : MAX_PASSES); pass++) {
            double before = likelihood.value(point);
            for (int c = 0; c < form.cliques(); c++) {
                List<double[]> all = starts.cliques().get(c);
                for (double[] start : all.subList(1, all.size())) {
                    double[] other = restarted(form, exceedances, likelihood, point, c, start);
                    if (likelihood.value(other) < likelihood.value(point) - GAIN) {
                        point = other;
                    }
                }
            }
            if (likelihood.value(point) == before) {
                break;
            }
            point = minimiser.converge(likelihood, point, what);
        }
        double[] values = likelihood.valuesAt(point);
        return new Dependence(
                form, exceedances, likelihood.shapeAt(point), values, likelihood.value(point) - form.penalty(values));
    }

    /** Returns the point with one clique, and the shape, fitted afresh from another start. */
    private double[] restarted(
            GraphicalForm form,
            Exceedances exceedances,
            RadialLikelihood likelihood,
            double[] point,
            int clique,
            double[] start) {
        double[] values = likelihood.valuesAt(point);
        RadialLikelihood block = new RadialLikelihood(form.fixing(c -> c != clique, values), exceedances, fixedA());
        double[] from = block.point(likelihood.shapeAt(point), start);
        if (!Double.isFinite(block.value(from))) {
            return point;
        }
        double[] found = minimiser.improve(block, from);
        return likelihood.point(
                block.shapeAt(found), form.joined(c -> c == clique ? block.valuesAt(found) : form.part(values, c)));
    }

    private static void requireEnough(Exceedances exceedances, int parameters, String what) {
        int needed = Math.max(MIN_EXCEEDANCES, (3 * parameters + 1) / 2);
        if (exceedances.count() < needed) {
            throw new InputException(
                    "too few exceedances for " + what + ": " + exceedances.count() + " of "
                            + Math.round(exceedances.events().totalWeight()) + " events are beyond the threshold, and "
                            + (needed > MIN_EXCEEDANCES ? parameters + " parameters need " : "any fit needs ") + needed
                            + "; use a longer record, a lower threshold.tau, fewer parameters, or the gauge threshold with 'fit: cliquewise'");
        }
    }
}
