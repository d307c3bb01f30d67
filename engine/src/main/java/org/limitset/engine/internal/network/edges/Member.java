package org.limitset.engine.internal.network.edges;

import com.google.common.primitives.Doubles;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.limitset.api.Gauge;
import org.limitset.engine.internal.Lazy;
import org.limitset.engine.internal.graph.CliqueForm;
import org.limitset.engine.internal.network.pair.Kernel;
import org.limitset.engine.internal.network.pair.Profile;

/**
 * One distribution of a family, for a clique or for one of its pairs.
 *
 * @param family the family
 * @param form its gauge under a tail shape
 * @param values the parameters which that leaves
 * @param kappas κ for each pair
 */
public record Member(EdgeFamily family, CliqueForm form, List<Double> values, List<Double> kappas) {
    /** Returns the member with given values of all parameters that the study has not fixed. */
    public static Member of(EdgeFamily family, double[] values, double... kappas) {
        return new Member(family, family.form(), Doubles.asList(values), Doubles.asList(kappas));
    }

    public double[] parameters() {
        return Doubles.toArray(values);
    }

    /** Returns all its family's parameters by name. */
    public Map<String, Double> named() {
        return form.describe(List.of(), parameters()).parameters();
    }

    Gauge gauge() {
        return form.at(parameters());
    }

    /** Returns the kernels of some pairs, which are given by their positions. */
    List<Kernel> kernels(List<int[]> pairs) {
        double[] parameters = parameters();
        Supplier<Gauge> gauge = new Lazy<>(this::gauge);
        return pairs.stream()
                .map(pair -> form.density(parameters, pair[0], pair[1])
                        .map(Kernel::of)
                        .orElseGet(() -> new Profile(gauge.get().marginal(pair))))
                .toList();
    }
}
