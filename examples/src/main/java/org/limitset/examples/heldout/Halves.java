package org.limitset.examples.heldout;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.limitset.api.Flows;

/** A daily record split into odd and even calendar years. */
final class Halves {
    /** A year's maximum counts if no more than about a tenth of its days are missing. */
    private static final int FEWEST_DAYS = 330;

    private Halves() {}

    /** Returns the years of one parity. */
    static Flows of(Flows flows, int parity) {
        int[] rows = IntStream.range(0, flows.rows())
                .filter(i -> flows.dates().get(i).getYear() % 2 == parity)
                .toArray();
        return Flows.of(
                flows.stations(),
                Arrays.stream(rows).mapToObj(flows.dates()::get).toList(),
                IntStream.range(0, flows.stations().size())
                        .mapToObj(j -> Arrays.stream(rows)
                                .mapToDouble(i -> flows.value(i, j))
                                .toArray())
                        .toArray(double[][]::new));
    }

    /** Returns each station's annual maxima. */
    static Map<String, double[]> annualMaxima(Flows flows) {
        Map<String, double[]> maxima = new HashMap<>();
        for (int j = 0; j < flows.stations().size(); j++) {
            Map<Integer, DoubleSummaryStatistics> years = new TreeMap<>();
            for (int i = 0; i < flows.rows(); i++) {
                if (!Double.isNaN(flows.value(i, j))) {
                    years.computeIfAbsent(flows.dates().get(i).getYear(), year -> new DoubleSummaryStatistics())
                            .accept(flows.value(i, j));
                }
            }
            maxima.put(
                    flows.stations().get(j).name(),
                    years.values().stream()
                            .filter(year -> year.getCount() >= FEWEST_DAYS)
                            .mapToDouble(DoubleSummaryStatistics::getMax)
                            .toArray());
        }
        return maxima;
    }
}
