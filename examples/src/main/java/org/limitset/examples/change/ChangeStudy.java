package org.limitset.examples.change;

import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.SplittableRandom;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.descriptive.SummaryStatistics;
import org.apache.commons.numbers.gamma.Erfc;
import org.limitset.api.Flows;
import org.limitset.api.Peaks;
import org.limitset.engine.Limitset;
import org.limitset.engine.Model;
import org.limitset.engine.result.Draws;
import org.limitset.engine.result.ReturnLevel;
import org.limitset.engine.study.BootstrapPlan;
import org.limitset.engine.study.GaugeChoice;
import org.limitset.engine.study.Keys;
import org.limitset.engine.study.Records;
import org.limitset.engine.study.Study;
import org.limitset.engine.study.Targets;

/**
 * Fits synthetic annual maxima with and without a trend, and prints how near the last year's flows come to the truth. The maxima
 * are GEV, which is not the default's family, and the stations share half the variance of their normal scores.
 *
 * <p>Its arguments are the numbers of networks, of stations and of years, and the first seed.
 */
public final class ChangeStudy {
    private static final int LAST = 2019;
    private static final double SHARED = 0.5;
    private static final double SCALE = 0.28;
    private static final List<Double> PERIODS = List.of(10.0, 100.0);

    /** So many networks get intervals, from so many replicates. */
    private static final int WITH_INTERVALS = 50;

    private static final int REPLICATES = 120;

    private final Limitset limitset = Limitset.load();
    private final int stations;
    private final int years;

    private ChangeStudy(int stations, int years) {
        this.stations = stations;
        this.years = years;
    }

    /** Prints a row for each rise and each study. */
    public static void main(String[] arguments) {
        int[] given = Arrays.stream(arguments).mapToInt(Integer::parseInt).toArray();
        int[] settings = given.length == 4 ? given : new int[] {200, 10, 50, 1000};
        ChangeStudy study = new ChangeStudy(settings[1], settings[2]);
        System.out.println(
                "| rise a decade | study | warns, from peaks | from monthly floods | bias, 10 years | 100 | RMSE, 10 years | 100 | cover, 10 years | 100 |\n|---|---"
                        + "|--:".repeat(8) + "|");
        for (double rise : new double[] {0, 0.06}) {
            for (List<String> trend : List.of(List.<String>of(), List.of("year"))) {
                study.row(rise, trend, settings[0], settings[3]);
            }
        }
    }

    private void row(double rise, List<String> trend, int networks, int firstSeed) {
        Study study =
                Study.builder().set(Keys.TREND, trend).returnLevels(PERIODS).build();
        List<SummaryStatistics> errors = List.of(new SummaryStatistics(), new SummaryStatistics());
        List<SummaryStatistics> covered = List.of(new SummaryStatistics(), new SummaryStatistics());
        int found = 0;
        int foundInMonths = 0;
        for (int network = 0; network < networks; network++) {
            RandomGenerator random = new SplittableRandom(firstSeed + (long) network);
            double[] shapes = random.doubles(stations)
                    .map(any -> 0.1 + 0.06 * random.nextGaussian())
                    .toArray();
            Model model = limitset.fit(study, Records.of(peaks(rise, shapes, random)));
            if (trend.isEmpty()) {
                found += warns(model);
                foundInMonths += warns(limitset.fit(
                        Study.builder()
                                .learnTree()
                                .gauge(GaugeChoice.of("gaussian"))
                                .build(),
                        months(rise, shapes, random)));
            }
            List<ReturnLevel> levels = model.returnLevels(PERIODS);
            List<Draws> intervals = network < WITH_INTERVALS
                    ? model.bootstrap(
                                    BootstrapPlan.NONE.withReplicates(REPLICATES),
                                    Targets.NONE.withReturnLevels(PERIODS),
                                    () -> {})
                            .returnLevels()
                    : List.of();
            for (int k = 0; k < levels.size(); k++) {
                double truth = quantile(1 - 1 / levels.get(k).years(), shapes[k / 2]);
                errors.get(k % 2).addValue(Math.log(levels.get(k).flow() / truth));
                if (k < intervals.size()) {
                    covered.get(k % 2)
                            .addValue(
                                    intervals.get(k).lower() <= truth
                                                    && truth <= intervals.get(k).upper()
                                            ? 1
                                            : 0);
                }
            }
        }
        System.out.printf(
                Locale.ROOT,
                "| %.0f%% | %s | %s | %+.1f%% | %+.1f%% | %.3f | %.3f | %.0f%% | %.0f%% |%n",
                100 * rise,
                trend.isEmpty() ? "stationary" : "trend",
                trend.isEmpty()
                        ? String.format(
                                Locale.ROOT,
                                "%.1f%% | %.1f%%",
                                100.0 * found / networks,
                                100.0 * foundInMonths / networks)
                        : "|",
                100 * Math.expm1(errors.get(0).getMean()),
                100 * Math.expm1(errors.get(1).getMean()),
                errors.get(0).getQuadraticMean(),
                errors.get(1).getQuadraticMean(),
                100 * covered.get(0).getMean(),
                100 * covered.get(1).getMean());
    }

    private Peaks peaks(double rise, double[] shapes, RandomGenerator random) {
        double[] shared = random.doubles(years)
                .map(any -> Math.sqrt(SHARED) * random.nextGaussian())
                .toArray();
        return Peaks.of(IntStream.range(0, stations)
                .mapToObj(j -> Peaks.Series.of(
                        new Flows.Station("s" + j, ""),
                        IntStream.range(0, years)
                                .mapToObj(ago -> {
                                    return Peaks.Peak.of(
                                            LAST - ago,
                                            Math.pow(1 + rise, -ago / 10.0)
                                                    * quantile(chance(shared[ago], random), shapes[j]));
                                })
                                .toList()))
                .toList());
    }

    /** Returns each month's largest flow, such that a year's has the same distribution as a peak. */
    private Flows months(double rise, double[] shapes, RandomGenerator random) {
        double[] shared = random.doubles(12L * years)
                .map(any -> Math.sqrt(SHARED) * random.nextGaussian())
                .toArray();
        return Flows.of(
                IntStream.range(0, stations)
                        .mapToObj(j -> new Flows.Station("s" + j, ""))
                        .toList(),
                IntStream.range(0, shared.length)
                        .mapToObj(LocalDate.of(LAST + 1 - years, 1, 15)::plusMonths)
                        .toList(),
                Arrays.stream(shapes)
                        .mapToObj(shape -> IntStream.range(0, shared.length)
                                .mapToDouble(month -> Math.pow(1 + rise, (month - shared.length) / 120.0)
                                        * Math.max(0, quantile(Math.pow(chance(shared[month], random), 12), shape)))
                                .toArray())
                        .toArray(double[][]::new));
    }

    private static double chance(double shared, RandomGenerator random) {
        return Erfc.value(-(shared + Math.sqrt(1 - SHARED) * random.nextGaussian()) / Math.sqrt(2)) / 2;
    }

    private static int warns(Model model) {
        return model.warnings().stream().anyMatch(warning -> warning.contains("trend")) ? 1 : 0;
    }

    private static double quantile(double chance, double shape) {
        return 1 + SCALE * Math.expm1(-shape * Math.log(-Math.log(chance))) / shape;
    }
}
