package org.limitset.engine.internal.radial.checks;

import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.limitset.engine.internal.radial.Exceedances;
import org.limitset.engine.internal.radial.RadialModel;

/** Whether two fits have likelihoods of the same observations, without which their AICs cannot be compared. */
final class SameExceedances {
    private SameExceedances() {}

    /** Holds if the exceedances are the same points beyond the same thresholds, in whatever order the stations come. */
    static boolean of(RadialModel first, RadialModel second) {
        List<String> stations = first.steps().stations().names();
        if (!Set.copyOf(stations).equals(Set.copyOf(second.steps().stations().names()))) {
            return false;
        }
        Exceedances a = first.dependence().exceedances();
        Exceedances b = second.dependence().exceedances();
        int[] positions = second.steps().stations().positions("stations", stations);
        return close(a.thresholds(), b.thresholds())
                && close(a.radii(), b.radii())
                && IntStream.range(0, positions.length)
                        .allMatch(j -> close(a.angles().column(j), b.angles().column(positions[j])));
    }

    /** Sums over stations or cliques in another order differ by rounding. */
    private static boolean close(double[] a, double[] b) {
        return a.length == b.length
                && IntStream.range(0, a.length).allMatch(i -> Math.abs(a[i] - b[i]) <= 1e-10 * Math.abs(a[i]));
    }
}
