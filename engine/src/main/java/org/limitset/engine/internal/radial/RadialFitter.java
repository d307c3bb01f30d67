package org.limitset.engine.internal.radial;

import jakarta.inject.Inject;
import java.util.List;
import java.util.OptionalDouble;
import org.limitset.api.InputException;
import org.limitset.engine.internal.fit.Minimiser;
import org.limitset.engine.internal.graph.GraphicalForm;

/** Maximises one {@link RadialLikelihood}, trying every clique's starting values. */
public final class RadialFitter {
    private static final int MIN_EXCEEDANCES = 10;
    private static final int MAX_PASSES = 3;
    private static final double GAIN = 1e-5;

    private final Minimiser minimiser;

    @Inject
    public RadialFitter(Minimiser minimiser) {
        this.minimiser = minimiser;
    }

    /**
     * Fits from each clique's first start. Its other starts are then tried one clique at a time, with the rest held
     * still, so that the work grows with their sum and not their product.
     *
     * @param what names the fit in errors
     */
    public Dependence fit(
            GraphicalForm form, Exceedances exceedances, OptionalDouble fixedA, Starts starts, String what) {
        RadialLikelihood likelihood = new RadialLikelihood(form, exceedances, fixedA);
        requireEnough(exceedances, likelihood.parameters().size(), what);
        double[] point = likelihood.point(starts.a(), starts.first(form));
        point = minimiser.converge(likelihood, point, what);
        for (int pass = 0; pass < (form.cliques() == 1 ? 1 : MAX_PASSES); pass++) {
            double before = likelihood.value(point);
            for (int c = 0; c < form.cliques(); c++) {
                List<double[]> all = starts.cliques().get(c);
                for (double[] start : all.subList(1, all.size())) {
                    double[] other = restarted(form, exceedances, fixedA, likelihood, point, c, start);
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
            OptionalDouble fixedA,
            RadialLikelihood likelihood,
            double[] point,
            int clique,
            double[] start) {
        double[] values = likelihood.valuesAt(point);
        RadialLikelihood block = new RadialLikelihood(form.fixing(c -> c != clique, values), exceedances, fixedA);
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
