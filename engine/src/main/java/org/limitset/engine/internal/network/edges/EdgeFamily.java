package org.limitset.engine.internal.network.edges;

import com.google.common.primitives.Doubles;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.stream.DoubleStream;
import org.limitset.api.Density;
import org.limitset.api.GaugeFamily;
import org.limitset.api.GaugeForm;
import org.limitset.api.InputException;
import org.limitset.engine.internal.graph.CliqueForm;
import org.limitset.engine.internal.network.pair.PairDensity;
import org.limitset.engine.study.GaugeChoice;

/**
 * A family as the network model sets it up for cliques of one size, with the <em>tail shapes</em> that its edges may share. A
 * shape is one of the family's own {@link GaugeForm#tailShapes}, which is its row, and a strength of the angular factor, which
 * is its column.
 */
public final class EdgeFamily {
    static final String KAPPA = "kappa";
    static final double MOST_KAPPA = 1e4;

    /** With a stated density: the dependence that the angular factor adds at the medians, over the family's own.
     * With more than the last, all families look alike in a record, and yet differ beyond it. */
    private static final List<Double> SHARES = List.of(0.0, 0.25, 0.5, 1.0, 2.0);

    /** With exp(−g), which may have no dependence there to measure: κ(1 − r²)/r², for the pair's tail correlation r. */
    private static final List<Double> POWERS = List.of(0.0, 0.12, 0.25, 0.4, 0.6, 0.85, 1.2, 1.7, 2.4);

    /** Two levels on either side of the median, and the difference of their normal scores. */
    private static final double[] MIDDLE = {-Math.log(0.52), -Math.log(0.48)};

    private static final double APART = 0.10031;

    private final CliqueForm form;
    private final OptionalDouble kappa;
    private final List<CliqueForm> rows;
    private final List<Double> columns;

    private EdgeFamily(CliqueForm form, OptionalDouble kappa) {
        this.form = form;
        this.kappa = kappa;
        this.rows = form.tailShapes().stream().map(form::holding).toList();
        this.columns = kappa.isPresent() ? List.of(0.0) : form.hasDensity() ? SHARES : POWERS;
    }

    /**
     * Takes κ from the fixed values, unless the family has a parameter of that name. A gauge that is fixed at independence
     * gets κ = 0, or the angular factor would undo what the study asked for.
     *
     * @param stated whether to use the density that the family states
     */
    static EdgeFamily of(List<GaugeFamily> families, GaugeChoice choice, List<String> stations, boolean stated) {
        Map<String, Double> fixed = new HashMap<>(choice.fixed());
        Double kappa = fixed.isEmpty()
                ? null
                : fixed.remove(
                        kappaIn(CliqueForm.of(families, GaugeChoice.of("").withFamily(choice.family()), stations)));
        CliqueForm gauge = CliqueForm.of(families, choice.withFixed(fixed), stations);
        CliqueForm form = stated ? gauge.withDensity() : gauge;
        if (kappa != null) {
            if (!(kappa >= 0 && kappa <= MOST_KAPPA)) {
                throw new InputException("kappa on " + stations + " must be from 0 to 10000, not " + kappa);
            }
            return new EdgeFamily(form, OptionalDouble.of(kappa));
        }
        double[] ones = DoubleStream.generate(() -> 1).limit(stations.size()).toArray();
        boolean independent =
                form.parameters().isEmpty() && form.at(form.declaredStart()).value(ones) > ones.length - 1e-9;
        return new EdgeFamily(form, independent ? OptionalDouble.of(0) : OptionalDouble.empty());
    }

    /** Returns what κ is called beside a form's own parameters. */
    static String kappaIn(CliqueForm form) {
        return form.names().stream().anyMatch(name -> name.matches(KAPPA + "[0-9_]*")) ? "angular-power" : KAPPA;
    }

    /**
     * Returns a density's dependence at the medians, which no scaling of its margins changes: its mixed second difference in
     * normal scores. For the Gaussian that is ρ/(1 − ρ²).
     */
    static double dependence(Density density) {
        Density.Bound at = density.bind(MIDDLE.clone());
        double found = (at.log(0, 0) + at.log(1, 1) - at.log(0, 1) - at.log(1, 0)) / (APART * APART);
        return found > 0 ? Math.min(found, MOST_KAPPA) : 0;
    }

    /** Returns its gauge, with all parameters open that the study has not fixed. */
    public CliqueForm form() {
        return form;
    }

    /** Returns κ, if that is not to be fitted. */
    public OptionalDouble kappa() {
        return kappa;
    }

    int rows() {
        return rows.size();
    }

    int columns() {
        return columns.size();
    }

    /** Returns the gauge under a shape. Shapes are numbered row by row. */
    CliqueForm under(int shape) {
        return rows.get(shape / columns());
    }

    double angular(int shape) {
        return columns.get(shape % columns());
    }

    /** Returns how many parameters a shape stands for. */
    int sharedParameters() {
        return form.parameters().size() - under(0).parameters().size() + (kappa.isPresent() ? 0 : 1);
    }

    /** Returns whether another is the same family with the same parameters left, as one restored from a file would be. */
    boolean isLike(EdgeFamily other) {
        return form.name().equals(other.form.name())
                && form.parameters().equals(other.form.parameters())
                && form.fixed().equals(other.form.fixed())
                && kappa.equals(other.kappa);
    }

    /** Returns what the families of several cliques must have in common to share a shape. */
    List<Object> kind() {
        return List.of(form.family(), form.tailShapes(), columns);
    }

    /**
     * Returns a clique under a shape, at some values of the parameters that are left.
     *
     * @param correlations the tail correlation of each pair
     */
    Member member(int shape, double[] values, List<int[]> pairs, double[] correlations) {
        CliqueForm gauge = under(shape);
        double angular = angular(shape);
        List<Double> kappas = new ArrayList<>();
        for (int p = 0; p < pairs.size(); p++) {
            double square = correlations[p] * correlations[p];
            double unit = angular == 0
                    ? 0
                    : gauge.density(values, pairs.get(p)[0], pairs.get(p)[1])
                            .map(density -> dependence(density) / dependence(PairDensity::logAngular))
                            .orElse(square / (1 - square));
            kappas.add(kappa.orElse(Math.min(MOST_KAPPA, angular * unit)));
        }
        return new Member(this, gauge, Doubles.asList(values.clone()), kappas);
    }
}
