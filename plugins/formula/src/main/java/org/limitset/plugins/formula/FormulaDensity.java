package org.limitset.plugins.formula;

import java.util.Arrays;
import java.util.EnumSet;
import org.limitset.api.Density;

/**
 * A density that a study writes out.
 *
 * @param term its formula, with the parameters put in
 */
record FormulaDensity(Term term) implements Density {
    @Override
    public double log(double x, double y) {
        return log(term, new double[] {x, y});
    }

    /** Works out what depends on one station alone once for each level. */
    @Override
    public Bound bind(double[] levels) {
        Term tabulated = tabulated(term, levels);
        return (first, second) -> log(tabulated, new double[] {first, second});
    }

    /** Takes the log factor by factor where it can, since exp(−g) soon underflows. */
    private static double log(Term term, double[] x) {
        double log = !(term instanceof Term.Applied applied)
                ? Double.NaN
                : switch (applied.operation()) {
                    case MULTIPLY -> log(applied.left(), x) + log(applied.right(), x);
                    case DIVIDE -> log(applied.left(), x) - log(applied.right(), x);
                    case POW -> log(applied.left(), x) * applied.right().value(x, x);
                    case EXP -> applied.left().value(x, x);
                    default -> Double.NaN;
                };
        return Double.isNaN(log) ? Math.log(term.value(x, x)) : log;
    }

    /** Returns the term as a function of positions among the levels. Products and powers stay, for {@link #log(Term, double[])}. */
    private static Term tabulated(Term term, double[] levels) {
        int stations = stations(term);
        if (term instanceof Term.Applied applied && (stations == 3 || isFactored(applied.operation()))) {
            return new Term.Applied(
                    applied.operation(), tabulated(applied.left(), levels), tabulated(applied.right(), levels));
        }
        double[] values = Arrays.stream(levels)
                .map(x -> term.value(new double[] {x, x}, new double[0]))
                .toArray();
        return stations == 0 ? term : new Term.Tabulated(stations - 1, values);
    }

    private static boolean isFactored(Operation operation) {
        return EnumSet.of(Operation.MULTIPLY, Operation.DIVIDE, Operation.POW, Operation.EXP)
                .contains(operation);
    }

    /** Returns a bit for each station that a term depends on. */
    private static int stations(Term term) {
        if (term instanceof Term.Applied applied) {
            return stations(applied.left()) | stations(applied.right());
        }
        return term instanceof Term.Coordinate coordinate ? 1 << coordinate.station() : 0;
    }
}
