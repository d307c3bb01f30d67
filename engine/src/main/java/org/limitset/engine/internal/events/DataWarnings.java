package org.limitset.engine.internal.events;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.limitset.api.Flows;
import org.limitset.api.Points;
import org.limitset.engine.internal.Correlation;
import org.limitset.engine.internal.Stations;

/** Looks for signs that the data are not what the study takes them for. */
public final class DataWarnings {
    /** Neighbours on a river correlate far above this once the seasons are removed, and unrelated series near 0. */
    static final double WEAK = 0.2;

    private DataWarnings() {}

    /** Warns of negative flows. */
    public static void negativeFlows(Flows rows, Consumer<String> warnings) {
        List<String> found = new ArrayList<>();
        for (int j = 0; j < rows.stations().size(); j++) {
            DoubleSummaryStatistics negative =
                    Arrays.stream(rows.column(j)).filter(flow -> flow < 0).summaryStatistics();
            if (negative.getCount() > 0) {
                found.add("station '" + rows.stations().get(j).name() + "' has " + negative.getCount()
                        + " negative flows, down to " + negative.getMin());
            }
        }
        report(found, "; if that is a code for a gap, list it under data.missing-values", warnings);
    }

    /** Warns of stations that are closed in months when others are not. */
    static void closedMonths(Flows events, Consumer<String> warnings) {
        List<String> found = new ArrayList<>();
        for (int j = 0; j < events.stations().size(); j++) {
            String closed = Seasons.ofStation(events, j).closed();
            if (!closed.isEmpty()) {
                found.add("station '" + events.stations().get(j).name() + "' has few or no values in (" + closed + ")");
            }
        }
        report(found, "; floods in those months are left out of the return periods there", warnings);
    }

    /**
     * Warns of a station that is hardly dependent on the rest of a clique, opposed to it, or a copy of one. Monthly means
     * are removed first: records that are whole years out of step still share their seasons.
     */
    public static void weakEdges(Flows events, Points exponential, List<int[]> cliques, Consumer<String> warnings) {
        Stations stations = new Stations(events);
        int[] months = IntStream.range(0, events.rows())
                .map(i -> events.dates().isEmpty() ? 0 : events.dates().get(i).getMonthValue())
                .toArray();
        double[][] anomalies = new double[stations.size()][];
        Arrays.setAll(anomalies, j -> anomalies(exponential.column(j), months));
        List<String> copies = new ArrayList<>();
        List<String> opposed = new ArrayList<>();
        List<String> weak = new ArrayList<>();
        for (int[] clique : cliques) {
            for (int j : clique.length == 2 ? new int[] {clique[0]} : clique) {
                int[] others = Arrays.stream(clique).filter(k -> k != j).toArray();
                double strongest = strongest(j, others, k -> anomalies[k]);
                double plain = strongest < WEAK ? Math.min(strongest, strongest(j, others, exponential::column)) : 0;
                String joined = "stations '" + stations.name(j) + "' and '"
                        + String.join("', '", stations.names(others)) + "' are joined in the graph but ";
                if (strongest > 1 - 1e-9) {
                    copies.add("station '" + stations.name(j) + "' has the same ranks as its neighbour among "
                            + stations.names(others));
                } else if (plain < -Math.max(WEAK / 2, 3 / Math.sqrt(events.rows()))) {
                    opposed.add(String.format(Locale.ROOT, "%snegatively dependent (correlation %.2f)", joined, plain));
                } else if (strongest < WEAK) {
                    weak.add(String.format(
                            Locale.ROOT, "%shardly dependent (correlation %.2f, seasons aside)", joined, strongest));
                }
            }
        }
        report(copies, "; one series may have been read twice", warnings);
        report(
                opposed,
                "; one is high when the other is low, as with floods in different seasons. Gauges go no lower than "
                        + "independence, so their joint floods come out too frequent",
                warnings);
        report(weak, "; their dates may be out of step, or the edge may be wrong", warnings);
    }

    private static double strongest(int station, int[] others, IntFunction<double[]> series) {
        return Arrays.stream(others)
                .mapToDouble(k -> Correlation.shared(series.apply(station), series.apply(k)))
                .max()
                .orElseThrow();
    }

    private static void report(List<String> found, String advice, Consumer<String> warnings) {
        if (!found.isEmpty()) {
            warnings.accept(Stations.listed(found, 4) + advice);
        }
    }

    private static double[] anomalies(double[] values, int[] months) {
        double[] sums = new double[13];
        int[] counts = new int[13];
        for (int i = 0; i < values.length; i++) {
            if (!Double.isNaN(values[i])) {
                sums[months[i]] += values[i];
                counts[months[i]]++;
            }
        }
        Arrays.setAll(values, i -> values[i] - sums[months[i]] / counts[months[i]]);
        return values;
    }
}
