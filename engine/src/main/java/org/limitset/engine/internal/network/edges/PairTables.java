package org.limitset.engine.internal.network.edges;

import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.limitset.engine.internal.graph.CliqueForm;
import org.limitset.engine.internal.network.pair.Kernel;
import org.limitset.engine.internal.network.pair.Response;

/**
 * The tables that a clique's family gives its pairs.
 *
 * @param form the gauge, with its parameters open
 * @param pairs by their positions in the clique
 * @param member the distribution at some parameters
 * @param bins the tables' layout
 */
record PairTables(CliqueForm form, List<int[]> pairs, Function<double[], Member> member, Bins bins) {
    /** What one pair's table is made from. */
    record Recipe(Kernel kernel, double kappa) {
        boolean isSameAs(Recipe other) {
            return kappa == other.kappa && kernel.isSameAs(other.kernel);
        }
    }

    List<Recipe> recipes(double[] values) {
        Member at = member.apply(values);
        List<Kernel> kernels = at.kernels(pairs);
        return IntStream.range(0, pairs.size())
                .mapToObj(p -> new Recipe(kernels.get(p), at.kappas().get(p)))
                .toList();
    }

    /** Returns a pair's tables near a recipe. Preparing the linear response costs about three scalings. */
    Function<Recipe, double[]> near(Recipe recipe) {
        if (form.parameters().size() <= 3 * pairs.size()) {
            return this::probabilities;
        }
        Response response = new Response(recipe.kernel, recipe.kappa, bins.cells());
        return moved -> bins.probabilities(response.masses(moved.kernel, moved.kappa));
    }

    double[] probabilities(Recipe recipe) {
        return bins.probabilities(recipe.kernel, recipe.kappa);
    }
}
