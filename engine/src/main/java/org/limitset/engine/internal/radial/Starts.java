package org.limitset.engine.internal.radial;

import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.limitset.api.Points;
import org.limitset.engine.internal.graph.CliqueForm;
import org.limitset.engine.internal.graph.GraphicalForm;

/**
 * Where a fit begins.
 *
 * @param a the gamma shape per station
 * @param cliques per clique, the values to begin at and then any others to try
 */
public record Starts(double a, List<List<double[]>> cliques) {

    /** Returns the families' own starts for some events. */
    public static Starts of(GraphicalForm form, Points events) {
        return new Starts(RadialLikelihood.SHAPE.start(), form.cliqueStarts(events));
    }

    /** Returns a lone clique's own starts for its events. */
    public static Starts of(CliqueForm clique, Points events) {
        return new Starts(RadialLikelihood.SHAPE.start(), List.of(clique.starts(events)));
    }

    /** Returns the values of all cliques at which a fit begins. */
    public double[] first(GraphicalForm form) {
        return form.joined(c -> cliques.get(c).get(0));
    }

    /** Returns the starts of the paper's fit, which begins at the declared values and not at any from the data. */
    public Starts declared(GraphicalForm form) {
        return beginningAt(a, c -> form.clique(c).declaredStart());
    }

    /** Returns the starts of a refit, which begins at the estimate. */
    public Starts after(Dependence estimate) {
        return beginningAt(estimate.a(), c -> estimate.form().part(estimate.values(), c));
    }

    /** A family lists several starts when its likelihood has several regimes, and those must always be tried. */
    private Starts beginningAt(double shape, IntFunction<double[]> first) {
        return new Starts(
                shape,
                IntStream.range(0, cliques.size())
                        .mapToObj(c -> Stream.concat(
                                        Stream.of(first.apply(c)),
                                        cliques.get(c).size() > 1 ? cliques.get(c).stream() : Stream.empty())
                                .toList())
                        .toList());
    }
}
