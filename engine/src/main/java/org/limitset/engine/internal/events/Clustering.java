package org.limitset.engine.internal.events;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import org.apache.commons.math3.analysis.solvers.BrentSolver;
import org.limitset.api.Flows;

/**
 * How floods bunch into wet years. If a year's rate of floods varies with variance φ around its mean λ, the year has one
 * with probability 1 − (1 + φλ)<sup>−1/φ</sup>. φ makes that agree with the share of all stations' years that have one.
 */
final class Clustering {
    /** The floods compared are those that come so often in a year. Rarer ones hardly ever share a year. */
    private static final double[] RATES = {0.25, 0.5, 1, 1.5};

    private static final int FEWEST_YEARS = 5;
    private static final double LARGEST = 10;

    private Clustering() {}

    /** Returns φ, which is 0 if floods are no more bunched than chance makes them. */
    static double of(Flows events) {
        StationYears record = new StationYears(events);
        int[] yearOf = events.dates().stream().mapToInt(LocalDate::getYear).toArray();
        List<double[]> yearsAndRates = new ArrayList<>();
        int flooded = 0;
        for (int j = 0; j < events.stations().size(); j++) {
            Map<Integer, Double> maxima = record.maxima(j);
            double[] flows = events.column(j);
            int size = 0;
            boolean whole = false;
            for (int i = 0; i < yearOf.length; i++) {
                whole = (i > 0 && yearOf[i] == yearOf[i - 1]) ? whole : maxima.containsKey(yearOf[i]);
                if (whole && !Double.isNaN(flows[i])) {
                    flows[size++] = flows[i];
                }
            }
            double[] sorted = Arrays.copyOf(flows, size);
            Arrays.sort(sorted);
            int years = maxima.size();
            for (int k = 0; years >= FEWEST_YEARS && k < RATES.length && 2 * RATES[k] * years < sorted.length; k++) {
                double level = sorted[sorted.length - 1 - (int) Math.ceil(RATES[k] * years)];
                int floods = 0;
                while (floods < size && sorted[size - 1 - floods] > level) {
                    floods++;
                }
                flooded += (int)
                        maxima.values().stream().filter(flow -> flow > level).count();
                // A fixed number of floods misses a year with probability (1 − 1/years) each.
                yearsAndRates.add(new double[] {years, -floods * Math.log1p(-1.0 / years)});
            }
        }
        int observed = flooded;
        DoubleUnaryOperator excess = variance -> yearsAndRates.stream()
                        .mapToDouble(each -> -each[0] * Math.expm1(-Math.log1p(variance * each[1]) / variance))
                        .sum()
                - observed;
        double least = 1e-3;
        if (!(excess.applyAsDouble(least) > 0)) {
            return 0;
        }
        return excess.applyAsDouble(LARGEST) > 0
                ? LARGEST
                : new BrentSolver(1e-8).solve(200, excess::applyAsDouble, least, LARGEST);
    }
}
