package org.limitset.plugins.margins;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import org.limitset.api.Draw;
import org.limitset.api.FloodRecord;
import org.limitset.api.InputException;

/**
 * Bulletin 17C's expected moments algorithm, on one draw of a station's years. A year that is known only as a range adds
 * the moments that the current fit expects within that range, until the fit stops moving.
 */
final class ExpectedMoments {
    /** Where small floods are censored, a skew can fall without end, and so it is held here. */
    private static final double LEAST_SKEW = -1.41;

    private static final double SETTLED = 1e-9;
    private static final int MOST_ROUNDS = 100_000;

    private final String station;
    private final Map<Range, Double> ranges = new LinkedHashMap<>();
    private final long distinct;
    private final double exact;
    private final double years;

    /** The exact years' mean, and their sums of squares and cubes about it. */
    private final double centre;

    private final double squares;
    private final double cubes;

    /** The mean, standard deviation and skew of log₁₀ of the flow. */
    record Moments(double mean, double sd, double skew) {}

    private record Range(double from, double to) {}

    /** Takes the years, of which those below the low-outlier threshold count only as being below it. */
    ExpectedMoments(String station, List<FloodRecord.Year> record, double threshold, Draw draw) {
        List<Double> found = new ArrayList<>();
        for (FloodRecord.Year year : record) {
            int count = draw.ofYear(year.year());
            if (year.isExact() && year.upper() >= threshold) {
                for (int k = 0; k < count; k++) {
                    found.add(Math.log10(year.upper()));
                }
            } else if (count > 0) {
                Range range = year.upper() < threshold
                        ? new Range(Double.NEGATIVE_INFINITY, Math.log10(threshold))
                        : new Range(Math.log10(year.lower()), Math.log10(year.upper()));
                ranges.merge(range, (double) count, Double::sum);
            }
        }
        double[] logs = found.stream().mapToDouble(log -> log).toArray();
        double mean = Arrays.stream(logs).average().orElse(0);
        this.station = station;
        this.distinct = found.stream().distinct().limit(3).count();
        this.exact = logs.length;
        this.years = exact + ranges.values().stream().mapToDouble(n -> n).sum();
        this.centre = mean;
        this.squares = Arrays.stream(logs).map(x -> (x - mean) * (x - mean)).sum();
        this.cubes = Arrays.stream(logs)
                .map(x -> (x - mean) * (x - mean) * (x - mean))
                .sum();
    }

    /** Returns whether it has the three different floods that a skew needs. */
    boolean canBeFitted() {
        return distinct == 3;
    }

    /** Returns the fit, with the station's own skew or with one that is held. */
    Moments fit(OptionalDouble heldSkew) {
        Moments now = new Moments(centre, Math.sqrt(squares / (exact - 1)), heldSkew.orElse(0));
        for (int round = 0; round < MOST_ROUNDS && Double.isFinite(now.sd); round++) {
            Moments next = next(now, heldSkew);
            if ((Math.abs(next.mean - now.mean) + Math.abs(next.sd - now.sd)) / now.sd + Math.abs(next.skew - now.skew)
                    < SETTLED) {
                return next;
            }
            now = next;
        }
        throw new InputException("margin 'log-pearson3' finds no fit for station '" + station
                + "': its expected moments do not settle; check its history, or give it another margin");
    }

    /** The corrections for bias apply to the exact years alone. */
    private Moments next(Moments now, OptionalDouble heldSkew) {
        PearsonThree standard = new PearsonThree(now.skew);
        double[] sums = new double[4];
        ranges.forEach((range, count) -> {
            double[] within =
                    standard.momentsWithin((range.from - now.mean) / now.sd, (range.to - now.mean) / now.sd, 3);
            Arrays.setAll(sums, j -> sums[j] + count * within[j]);
        });
        double shift = (exact * (centre - now.mean) / now.sd + sums[1]) / years;
        double mean = now.mean + now.sd * shift;
        double off = centre - mean;
        double second = exact / (exact - 1) * (squares + exact * off * off)
                + now.sd * now.sd * (sums[2] - shift * (2 * sums[1] - shift * sums[0]));
        double third = exact * exact / ((exact - 1) * (exact - 2)) * (cubes + off * (3 * squares + exact * off * off))
                + Math.pow(now.sd, 3) * (sums[3] - shift * (3 * sums[2] - shift * (3 * sums[1] - shift * sums[0])));
        double sd = Math.sqrt(second / years);
        double skew = third / (years * sd * sd * sd);
        return new Moments(mean, sd, heldSkew.orElse(ranges.isEmpty() ? skew : Math.max(LEAST_SKEW, skew)));
    }
}
