package org.limitset.engine.internal.network.edges;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import org.limitset.api.Parameter;
import org.limitset.engine.internal.Correlation;
import org.limitset.engine.internal.Lazy;
import org.limitset.engine.internal.fit.Minimiser;
import org.limitset.engine.internal.network.edges.PairTables.Recipe;
import org.limitset.engine.result.ConvergenceException;

/**
 * A family near one value of its parameters, with its tables' logs taken as linear in them. Fitting it is a step of
 * Fisher's scoring. A few such steps find the estimate, and one more serves a replicate or half the events, with no density
 * to compute. A gauge need offer nothing but its value.
 */
final class Tangent implements Candidate {
    /** The difference for a slope, as a share of the parameter's range. */
    private static final double DIFFERENCE = 2e-5;

    /** Moving across a whole range costs half this, which holds a step still where the likelihood is flat. */
    private static final double DAMPING = 4;

    private static final double MOST_DAMPING = 1e9;

    /** For each parameter. It is a fiftieth of what fitting one gains by chance. */
    private static final double NO_GAIN = 0.01;

    private static final int MOST_STEPS = 200;

    private final PairTables tables;
    private final Minimiser minimiser;
    private final double[] centre;
    private final List<Recipe> recipes;
    private final List<double[]> probabilities;

    /** By pair, parameter and entry. */
    private final Supplier<double[][][]> slopes = new Lazy<>(this::slopes);

    /** False if the search that ended here was still gaining. */
    private final boolean converged;

    private Tangent(PairTables tables, Minimiser minimiser, double[] centre) {
        this(tables, minimiser, centre, true);
    }

    private Tangent(PairTables tables, Minimiser minimiser, double[] centre, boolean converged) {
        this.converged = converged;
        List<Recipe> found = tables.recipes(centre);
        this.tables = tables;
        this.minimiser = minimiser;
        this.centre = centre;
        this.recipes = found;
        this.probabilities = found.stream().map(tables::probabilities).toList();
    }

    /** Returns the tangent at the best maximum that some starts lead to. */
    static Tangent atEstimate(PairTables tables, Minimiser minimiser, List<double[]> starts, List<Counts> counts) {
        List<Tangent> found = new ArrayList<>();
        List<ConvergenceException> failures = new ArrayList<>();
        for (double[] start : starts) {
            try {
                found.add(new Tangent(tables, minimiser, start).climb(counts));
            } catch (ConvergenceException e) {
                failures.add(e);
            }
        }
        return found.stream()
                .min(Comparator.comparingDouble(tangent -> tangent.loss(counts)))
                .orElseThrow(() -> failures.get(0));
    }

    double[] centre() {
        return centre;
    }

    @Override
    public Fitted fit(List<Counts> counts) {
        double[] values = minimiser.improve(bowl(counts, DAMPING), centre);
        Supplier<Member> member = new Lazy<>(() -> tables.member().apply(estimate(counts)));
        return new Fitted() {
            @Override
            public double logLikelihood() {
                return Tangent.this.logLikelihood(values, counts);
            }

            @Override
            public double score(List<Counts> others) {
                return sum(values, tables.bins()::tailScores, others);
            }

            @Override
            public List<Member> members() {
                return List.of(member.get());
            }

            @Override
            public boolean converged() {
                return converged;
            }
        };
    }

    /** Along a curved ridge or across a kink, a step can promise a gain and land far from the maximum. */
    private double[] estimate(List<Counts> counts) {
        for (double damping = DAMPING; damping < MOST_DAMPING; damping *= 30) {
            double[] values = minimiser.improve(bowl(counts, damping), centre);
            if (Arrays.equals(values, centre)) {
                break;
            }
            double gain = loss(counts) - new Tangent(tables, minimiser, values).loss(counts);
            if (gain >= promised(values, counts) / 2 - NO_GAIN) {
                return values;
            }
        }
        return centre;
    }

    private double logLikelihood(double[] values, List<Counts> counts) {
        return sum(values, Bins::logs, counts);
    }

    /** Levenberg and Marquardt's way: a step that does not help is tried again, shorter. */
    private Tangent climb(List<Counts> counts) {
        Tangent best = this;
        double damping = DAMPING;
        String what = "the fit of gauge " + tables.form().name();
        for (int step = 0; centre.length > 0 && damping < MOST_DAMPING; step++) {
            if (step == MOST_STEPS) {
                return new Tangent(tables, minimiser, best.centre, false);
            }
            Bowl bowl = best.bowl(counts, damping);
            double[] values = minimiser.improve(bowl, best.centre);
            // A step that ends on a joint constraint cannot converge, and need not unless it is the last.
            if (!best.isBlocked(values) || Math.abs(best.promised(values, counts)) < NO_GAIN * centre.length) {
                values = minimiser.converge(bowl, values, what);
            }
            double promised = Math.abs(best.promised(values, counts));
            if (promised < NO_GAIN * centre.length) {
                break;
            }
            Tangent next = new Tangent(tables, minimiser, values);
            double gain = best.loss(counts) - next.loss(counts);
            // A step that gains little of its promise is zigzagging over a kink.
            damping = gain > promised / 4 ? Math.max(DAMPING, damping / 5) : damping * (gain > 0 ? 3 : 30);
            best = gain > 0 ? next : best;
        }
        return best;
    }

    private boolean isBlocked(double[] values) {
        double[] beyond = new double[values.length];
        Arrays.setAll(beyond, k -> tables.form().parameters().get(k).clamp(values[k] + (values[k] - centre[k]) / 10));
        return !tables.form().admits(beyond);
    }

    private double promised(double[] values, List<Counts> counts) {
        return loss(counts) + logLikelihood(values, counts) - tables.form().penalty(values);
    }

    private double loss(List<Counts> counts) {
        return tables.form().penalty(centre) - logLikelihood(centre, counts);
    }

    private Bowl bowl(List<Counts> counts, double damping) {
        int size = centre.length;
        List<Parameter> parameters = tables.form().parameters();
        double[] rise = new double[size];
        double[][] information = new double[size][size];
        for (int p = 0; size > 0 && p < counts.size(); p++) {
            double[][] slope = slopes.get()[p];
            double events = counts.get(p).total();
            double[] chances = probabilities.get(p);
            for (int k = 0; k < size; k++) {
                double[] own = slope[k];
                double[] weighted = new double[own.length];
                Arrays.setAll(weighted, e -> events * chances[e] * own[e]);
                rise[k] += counts.get(p).sum(own);
                for (int l = 0; own.length > 0 && l < size; l++) {
                    information[k][l] += Correlation.of(weighted, slope[l], 0);
                }
            }
        }
        for (int k = 0; k < size; k++) {
            information[k][k] += damping / Math.pow(range(parameters.get(k)), 2);
        }
        return new Bowl(tables.form(), centre, rise, information);
    }

    private double sum(double[] values, UnaryOperator<double[]> ofTable, List<Counts> counts) {
        double sum = 0;
        for (int p = 0; p < counts.size(); p++) {
            sum += counts.get(p).sum(ofTable.apply(moved(p, values)));
        }
        return sum;
    }

    private double[] moved(int pair, double[] values) {
        double[] table = probabilities.get(pair);
        if (Arrays.equals(values, centre)) {
            return table;
        }
        double[] shifts = new double[table.length];
        for (int k = 0; k < centre.length; k++) {
            double[] slope = slopes.get()[pair][k];
            for (int e = 0; e < slope.length; e++) {
                shifts[e] += slope[e] * (values[k] - centre[k]);
            }
        }
        Arrays.setAll(shifts, e -> table[e] * Math.exp(Math.max(-20, Math.min(20, shifts[e]))));
        double total = Arrays.stream(shifts).sum();
        return Arrays.stream(shifts).map(chance -> chance / total).toArray();
    }

    /** A pair whose gauge does not depend on a parameter gets no slopes, and costs no density. */
    private double[][][] slopes() {
        double[][][] found = new double[recipes.size()][centre.length][0];
        List<Function<Recipe, double[]>> near =
                recipes.stream().map(tables::near).toList();
        for (int k = 0; k < centre.length; k++) {
            Parameter parameter = tables.form().parameters().get(k);
            double[] moved = centre.clone();
            for (int side = 1;
                    side >= -1 && (moved[k] == centre[k] || !tables.form().admits(moved));
                    side -= 2) {
                moved[k] = parameter.clamp(centre[k] + side * DIFFERENCE * range(parameter));
            }
            List<Recipe> there = moved[k] != centre[k] && tables.form().admits(moved) ? tables.recipes(moved) : recipes;
            double run = moved[k] - centre[k];
            for (int p = 0; p < found.length; p++) {
                if (!there.get(p).isSameAs(recipes.get(p))) {
                    double[] table = near.get(p).apply(there.get(p));
                    double[] here = probabilities.get(p);
                    Arrays.setAll(table, e -> Math.log(table[e] / here[e]) / run);
                    found[p][k] = table;
                }
            }
        }
        return found;
    }

    private static double range(Parameter parameter) {
        return Math.max(
                1e-12, Math.min(parameter.upper() - parameter.lower(), 10 * Math.max(1, Math.abs(parameter.start()))));
    }
}
