package org.limitset.engine.internal.trend;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.distribution.TDistribution;
import org.apache.commons.math3.linear.LUDecomposition;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.util.MathArrays;
import org.limitset.api.Draw;
import org.limitset.api.FloodRecord;
import org.limitset.api.internal.margins.Maxima;
import org.limitset.engine.internal.Correlation;
import org.limitset.engine.internal.years.AnnualSeries;

/**
 * Regresses every station's annual maxima on some covariates, each with its own intercept: by its own slopes, and by slopes
 * that all share.
 *
 * <p>Stations share their floods, so errors are summed within a year before they are squared. Wet years follow each other,
 * so the variance also allows for those sums' correlation from one year to the next.
 */
final class Regression {
    /** A station needs so many years beyond its parameters to have slopes of its own. */
    private static final int SPARE_YEARS = 4;

    private final int size;
    private final IntFunction<double[]> covariates;
    private final List<Optional<Line>> lines;
    private final RealMatrix inverse;
    private final double[] shared;

    /** Each year's pull on the shared slopes. */
    private final NavigableMap<Integer, double[]> pulls = new TreeMap<>();

    private final NavigableMap<Integer, Double> wetness = new TreeMap<>();

    /** One station's own fit, on centred values. */
    @SuppressWarnings("ArrayRecordComponent") // never compared or changed
    private record Line(
            int[] years,
            double[][] x,
            double[] y,
            double[] centre,
            RealMatrix moments,
            RealMatrix inverse,
            double[] slopes,
            double variance) {
        double residual(int i, double[] by) {
            return y[i] - Correlation.of(x[i], by, 0);
        }
    }

    private Regression(int size, IntFunction<double[]> covariates, List<Optional<Line>> lines) {
        this.size = size;
        this.covariates = covariates;
        this.lines = lines;
        List<Line> fitted = lines.stream().flatMap(Optional::stream).toList();
        // A variance from a few years is rough, so each is met halfway by the network's.
        double usual = fitted.stream().mapToDouble(Line::variance).sorted().toArray()[fitted.size() / 2];
        ToDoubleFunction<Line> weight = line -> 2 / (line.variance + usual);
        RealMatrix moments = MatrixUtils.createRealMatrix(size, size);
        double[] sums = new double[size];
        for (Line line : fitted) {
            RealMatrix weighted = line.moments.scalarMultiply(weight.applyAsDouble(line));
            moments = moments.add(weighted);
            sums = MathArrays.ebeAdd(sums, weighted.operate(line.slopes));
        }
        this.inverse = new LUDecomposition(moments, 0).getSolver().getInverse();
        this.shared = inverse.operate(sums);
        for (Line line : fitted) {
            for (int i = 0; i < line.years.length; i++) {
                double error = weight.applyAsDouble(line) * line.residual(i, shared);
                double[] pull = pulls.computeIfAbsent(line.years[i], year -> new double[size]);
                for (int p = 0; p < size; p++) {
                    pull[p] += error * line.x[i][p];
                }
                wetness.merge(line.years[i], error, Double::sum);
            }
        }
        pulls.replaceAll((year, pull) -> inverse.operate(pull));
    }

    /**
     * Fits the years of a draw; nothing if no station has enough, or if the covariates do not vary apart from each other.
     *
     * @param logs whether to take the maxima's logs, of which none counts as below a tenth of the median flood
     */
    static Optional<Regression> of(
            List<AnnualSeries> series, boolean logs, int size, IntFunction<double[]> covariates, Draw draw) {
        List<Optional<Line>> lines = series.stream()
                .map(own -> line(own.maxima(), logs, size, covariates, draw))
                .toList();
        return lines.stream().allMatch(Optional::isEmpty)
                ? Optional.empty()
                : Optional.of(new Regression(size, covariates, lines));
    }

    /** Returns the years that any station has, in order. */
    List<Integer> years() {
        return List.copyOf(pulls.keySet());
    }

    double shared(int covariate) {
        return shared[covariate];
    }

    double sharedError(int covariate) {
        return Math.sqrt(inflation(covariate)
                * pulls.values().stream()
                        .mapToDouble(pull -> pull[covariate] * pull[covariate])
                        .sum());
    }

    /** Returns the distribution of a slope's error over its estimated standard error. */
    TDistribution errors() {
        return new TDistribution(null, pulls.size() - size - 1);
    }

    /** Returns a station's own slope, or NaN. */
    double own(int station, int covariate) {
        return lines.get(station).map(line -> line.slopes[covariate]).orElse(Double.NaN);
    }

    /** Returns the mean of a covariate over a station's years, or NaN. */
    double centre(int station, int covariate) {
        return lines.get(station).map(line -> line.centre[covariate]).orElse(Double.NaN);
    }

    /** Returns the variance of a station's own slope, or of that less the shared one; infinite if it has none. */
    double variance(int station, int covariate, boolean fromShared) {
        return lines.get(station)
                .map(line -> {
                    Map<Integer, Double> errors = new HashMap<>();
                    pulls.forEach((year, pull) -> errors.put(year, fromShared ? -pull[covariate] : 0));
                    for (int i = 0; i < line.years.length; i++) {
                        errors.merge(
                                line.years[i],
                                line.residual(i, line.slopes) * line.inverse.operate(line.x[i])[covariate],
                                Double::sum);
                    }
                    return errors.values().stream()
                                    .mapToDouble(error -> error * error)
                                    .sum()
                            * line.years.length
                            / (line.years.length - 2.0 * size - 2);
                })
                .filter(variance -> variance >= 0)
                .orElse(Double.POSITIVE_INFINITY);
    }

    /** Residuals are smaller than errors, most of all at the ends of the record, where a slope is decided. */
    private double inflation(int covariate) {
        double both = Math.max(
                0,
                persistence(year -> wetness.getOrDefault(year, 0.0))
                        * persistence(year -> covariates.apply(year)[covariate]));
        return (1 + both) / (1 - Math.min(0.9, both)) * pulls.size() / (pulls.size() - 2.0 * size - 1);
    }

    private double persistence(IntToDoubleFunction ofYear) {
        return persistence(
                pulls.keySet().stream().mapToDouble(ofYear::applyAsDouble).toArray());
    }

    /** Returns how a series follows its own last value: near 1 for one that drifts, and near 0 for one that swings. */
    static double persistence(double[] series) {
        double mean = Arrays.stream(series).average().orElse(0);
        double[] values = Arrays.stream(series).map(value -> value - mean).toArray();
        double all = Correlation.of(values, values, 0);
        return all > 0 ? Correlation.of(values, values, 1) / all : 0;
    }

    private static Optional<Line> line(
            List<FloodRecord.Year> all, boolean logs, int size, IntFunction<double[]> covariates, Draw draw) {
        List<FloodRecord.Year> maxima =
                all.stream().filter(year -> draw.ofYear(year.year()) > 0).toList();
        double[] positive = Maxima.floods(all);
        if (maxima.size() < 2 * size + SPARE_YEARS || positive.length == 0) {
            return Optional.empty();
        }
        double floor = positive[positive.length / 2] / 10;
        int[] years = maxima.stream().mapToInt(FloodRecord.Year::year).toArray();
        double[] counts = Arrays.stream(years).mapToDouble(draw::ofYear).toArray();
        double[] y = maxima.stream()
                .mapToDouble(year -> logs ? Math.log(Math.max(floor, year.upper())) : year.upper())
                .toArray();
        double[][] x = Arrays.stream(years).mapToObj(covariates).toArray(double[][]::new);
        double total = Arrays.stream(counts).sum();
        double mean = Correlation.of(counts, y, 0) / total;
        double[] centre = IntStream.range(0, size)
                .mapToDouble(p -> IntStream.range(0, y.length)
                                .mapToDouble(i -> counts[i] * x[i][p])
                                .sum()
                        / total)
                .toArray();
        double[][] products = new double[size][size];
        double[] sums = new double[size];
        for (int i = 0; i < y.length; i++) {
            y[i] -= mean;
            x[i] = MathArrays.ebeSubtract(x[i], centre);
            for (int p = 0; p < size; p++) {
                sums[p] += counts[i] * x[i][p] * y[i];
                for (int q = 0; q < size; q++) {
                    products[p][q] += counts[i] * x[i][p] * x[i][q];
                }
            }
        }
        RealMatrix moments = MatrixUtils.createRealMatrix(products);
        LUDecomposition solved = new LUDecomposition(moments, 0);
        double apart = IntStream.range(0, size)
                .mapToDouble(p -> products[p][p] + 1e-12 * total * centre[p] * centre[p])
                .reduce(1, (a, b) -> a * b);
        if (!(solved.getDeterminant() > 1e-6 * apart)) {
            return Optional.empty();
        }
        RealMatrix inverse = solved.getSolver().getInverse();
        double[] slopes = inverse.operate(sums);
        double squares = IntStream.range(0, y.length)
                        .mapToDouble(i -> counts[i] * y[i] * y[i])
                        .sum()
                - Correlation.of(slopes, sums, 0);
        return Optional.of(new Line(years, x, y, centre, moments, inverse, slopes, squares / (total - size - 1)))
                .filter(line -> line.variance > 1e-14);
    }
}
