package org.limitset.engine.internal.screening;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.limitset.engine.result.Screening;

/**
 * Tests the logarithms of a station's yearly maxima and yearly means for a trend, and for a step in any year. The
 * maxima are what the model is about, and the means, being steadier, show a change sooner.
 */
final class Drifts {

    private static final int FEWEST_YEARS = 10;

    /** On each side of a step: one or two odd years are weather. */
    private static final int SHORTEST = 3;

    /** A year is compared with the others if it has this share of a usual year's days. */
    private static final double COVERED = 0.9;

    private static final int TESTS = 4;

    private record Year(int from, int to, int days, double mean, double highest) {}

    private record Finding(Screening.Suspect suspect, double chance, double unexplained) {}

    private Drifts() {}

    static Optional<Screening.Suspect> in(Series series) {
        List<Year> years = years(series);
        if (years.size() < FEWEST_YEARS) {
            return Optional.empty();
        }
        return Stream.of(
                        change(series, years, Year::highest, "yearly maxima"),
                        change(series, years, Year::mean, "yearly means"))
                .flatMap(Optional::stream)
                .min(Comparator.comparingDouble(Finding::unexplained))
                .map(Finding::suspect);
    }

    /** Returns the calendar years that are nearly whole and not dry. */
    private static List<Year> years(Series series) {
        List<Year> years = new ArrayList<>();
        Calendar calendar = series.calendar;
        for (int january = -calendar.season(0); january < calendar.months(); january += 12) {
            int first = Math.max(0, january);
            int days = 0;
            double sum = 0;
            double highest = 0;
            for (int month = first; month < Math.min(calendar.months(), january + 12); month++) {
                days += series.counts[month];
                sum += series.sums[month];
                highest = Math.max(highest, series.maxima[month]);
            }
            if (sum > 0) {
                years.add(new Year(calendar.start(first), calendar.start(january + 12) - 1, days, sum / days, highest));
            }
        }
        int usual = years.stream()
                .mapToInt(Year::days)
                .sorted()
                .skip(years.size() / 2)
                .findFirst()
                .orElse(0);
        years.removeIf(year -> year.days < COVERED * usual || COVERED * year.days > usual);
        return years;
    }

    /** If either a trend or a step is clear, returns the one that fits better. */
    private static Optional<Finding> change(
            Series series, List<Year> years, ToDoubleFunction<Year> measure, String name) {
        int n = years.size();
        double[] logs = years.stream().mapToDouble(measure).map(Math::log).toArray();
        double span = years.get(n - 1).to - years.get(0).from;
        Shift trend = Shift.of(
                logs, years.stream().mapToDouble(year -> year.to / span).toArray());
        double[] sums = Shift.cumulative(logs);
        int split = IntStream.rangeClosed(SHORTEST, n - SHORTEST)
                .boxed()
                .max(Comparator.comparingDouble(k -> sums[k] * sums[k] / k / (n - k)))
                .orElseThrow();
        Shift step = Shift.of(logs, split, n);
        double chance = TESTS * Math.min(trend.chance(), step.chance() * (n - 2 * SHORTEST + 1));
        if (chance > Series.FALSE_ALARM) {
            return Optional.empty();
        }
        int last = series.flows.length - 1;
        // A step has one more parameter, its year, for which Akaike's criterion asks this much.
        if (step.unexplained() * Math.exp(2.0 / n) < trend.unexplained()) {
            String evidence = name + " " + Series.rounded(Math.exp(step.slope()), 2) + " times those before";
            return Optional.of(new Finding(
                    series.suspect(Screening.Kind.STEP, years.get(split).from, last, evidence),
                    chance,
                    step.unexplained()));
        }
        String evidence = name + " end at " + Series.rounded(Math.exp(trend.slope()), 2) + " times their start";
        return Optional.of(
                new Finding(series.suspect(Screening.Kind.TREND, 0, last, evidence), chance, trend.unexplained()));
    }
}
