package org.limitset.examples.heldout;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.IntPredicate;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.limitset.engine.Model;
import org.limitset.engine.study.Level;

/** How often unseen annual maxima passed some T-year flows, in all and station by station, and those flows' quantile loss. */
final class Tally {
    static final List<Double> YEARS = List.of(2.0, 10.0, 100.0, 1000.0);

    /** A station is judged if it was fitted to so many years. */
    static final int FEWEST_YEARS = 8;

    private final int[] counts = new int[YEARS.size()];
    private final double[] losses = new double[YEARS.size()];

    /** By station: its unseen years, and those above the 10-year flow. */
    private final Map<String, int[]> stations = new HashMap<>();

    /** Each fit's 2-year flow over its own years' median. */
    private final List<Double> medians = new ArrayList<>();

    /** Judges the flows that were fitted to some of a network's years, given for each station and return period. */
    Tally add(
            Network network, IntPredicate fitted, Collection<String> names, ToDoubleBiFunction<String, Double> flows) {
        for (String station : names) {
            double[] seen = network.maxima(station, fitted);
            double[] unseen = network.maxima(station, fitted.negate());
            if (Arrays.stream(seen).filter(flow -> flow > 0).count() < FEWEST_YEARS) {
                continue;
            }
            double mean = Arrays.stream(network.maxima(station, year -> true))
                    .average()
                    .orElseThrow();
            int[] own = stations.computeIfAbsent(network.name() + station, name -> new int[2]);
            own[0] += unseen.length;
            medians.add(2 * flows.applyAsDouble(station, 2.0) / (seen[seen.length / 2] + seen[(seen.length - 1) / 2]));
            for (int k = 0; k < counts.length; k++) {
                double level = flows.applyAsDouble(station, YEARS.get(k));
                for (double flow : unseen) {
                    int above = flow > level ? 1 : 0;
                    counts[k] += above;
                    own[1] += k == 1 ? above : 0;
                    losses[k] += (flow - level) * (above - 1 / YEARS.get(k)) / mean;
                }
            }
        }
        return this;
    }

    /** Judges a model. */
    Tally add(Network network, IntPredicate fitted, Model model) {
        return add(
                network,
                fitted,
                model.events().stations(),
                (station, years) ->
                        model.level(station, Level.returnPeriod(years)).flow());
    }

    int stationYears() {
        return stations.values().stream().mapToInt(own -> own[0]).sum();
    }

    /** Returns the count over the number due, at the k-th return period. */
    double ratio(int k) {
        return counts[k] * YEARS.get(k) / stationYears();
    }

    double loss(int k) {
        return losses[k] / stationYears();
    }

    /** Returns the cells of the ratios, each with its count. */
    String ratios(int periods) {
        return IntStream.range(0, periods)
                .mapToObj(k -> String.format(Locale.ROOT, "%.2f (%,d)", ratio(k), counts[k]))
                .collect(Collectors.joining(" | "));
    }

    /** Returns the cells of the spread: the 2-year flows that are far from the median, and the stations' own ratios at 10 years. */
    String spread() {
        double[] own = stations.values().stream()
                .filter(each -> each[0] > 0)
                .mapToDouble(each -> 10.0 * each[1] / each[0])
                .sorted()
                .toArray();
        return String.format(
                Locale.ROOT,
                "%.1f%% | %.2f to %.2f",
                100.0
                        * medians.stream()
                                .filter(ratio -> Math.abs(Math.log(ratio)) > Math.log(1.5))
                                .count()
                        / medians.size(),
                own[own.length / 20],
                own[own.length - 1 - own.length / 20]);
    }
}
