package org.limitset.plugins.formula;

import java.util.Arrays;
import java.util.function.Function;

/** A term at many points at once. What depends on the points alone is worked out here, once. */
final class Columns {
    private final double[][] coordinates;
    private final Function<double[], double[]> root;

    Columns(Term term, double[][] coordinates) {
        this.coordinates = coordinates;
        this.root = compile(term);
    }

    /** Returns the value at every point, in an array that the next call overwrites. */
    double[] values(double[] parameters) {
        return root.apply(parameters);
    }

    private Function<double[], double[]> compile(Term term) {
        if (term instanceof Term.Coordinate coordinate) {
            return parameters -> coordinates[coordinate.station()];
        }
        double[] result = new double[coordinates[0].length];
        Function<double[], double[]> column;
        if (term instanceof Term.Applied applied && holds(term, Term.Coordinate.class)) {
            Function<double[], double[]> left = compile(applied.left());
            Function<double[], double[]> right = compile(applied.right());
            column = parameters -> {
                applied.operation().apply(left.apply(parameters), right.apply(parameters), result);
                return result;
            };
        } else {
            column = parameters -> {
                Arrays.fill(result, term.value(new double[0], parameters));
                return result;
            };
        }
        if (holds(term, Term.Unknown.class)) {
            return column;
        }
        double[] fixed = column.apply(new double[0]);
        return parameters -> fixed;
    }

    private static boolean holds(Term term, Class<? extends Term> leaf) {
        return term instanceof Term.Applied applied
                ? holds(applied.right(), leaf) || holds(applied.left(), leaf)
                : leaf.isInstance(term);
    }
}
