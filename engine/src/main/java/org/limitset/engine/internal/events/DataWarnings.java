package org.limitset.engine.internal.events;

import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.limitset.api.Flows;
import org.limitset.api.Points;
import org.limitset.engine.internal.Correlation;
import org.limitset.engine.internal.Stations;

/** Looks for signs that the data are not what the study takes them for. */
public final class DataWarnings {
    /** Neighbours on a river correlate far above this once the seasons are removed, and unrelated series near 0. */
    private static final double WEAK = 0.2;

    private static final int MAX_LAG = 15;

    private DataWarnings() {}

    /** Warns of negative flows among the complete rows. */
    public static void negativeFlows(Flows complete, Consumer<String> warnings) {
        for (int j = 0; j < complete.stations().size(); j++) {
            double[] negative = Arrays.stream(complete.column(j))
                    .filter(flow -> flow < 0)
                    .sorted()
                    .toArray();
            if (negative.length > 0) {
                warnings.accept("station '" + complete.stations().get(j).name() + "' has " + negative.length
                        + " negative flows, down to " + negative[0]
                        + "; if that is a code for a gap, list it under data.missing-values");
            }
        }
    }

    /**
     * Warns of a station that is hardly dependent on the rest of a clique, or a copy of one. Monthly means are removed first: records that
     * are whole years out of step still share their seasons.
     */
    public static void weakEdges(Flows events, Points exponential, List<int[]> cliques, Consumer<String> warnings) {
        Stations stations = new Stations(events);
        double[][] anomalies = new double[stations.size()][];
        Arrays.setAll(anomalies, j -> anomalies(exponential.column(j), events.dates()));
        for (int[] clique : cliques) {
            for (int j : clique.length == 2 ? new int[] {clique[0]} : clique) {
                int[] others = Arrays.stream(clique).filter(k -> k != j).toArray();
                double strongest = Arrays.stream(others)
                        .mapToDouble(k -> Correlation.of(anomalies[j], anomalies[k], 0))
                        .max()
                        .orElseThrow();
                if (strongest > 1 - 1e-9) {
                    warnings.accept("station '" + stations.name(j) + "' has the same ranks as its neighbour among "
                            + stations.names(others) + "; one series may have been read twice");
                } else if (strongest < WEAK) {
                    warnings.accept(String.format(
                            Locale.ROOT,
                            "stations '%s' and '%s' are joined in the graph but hardly dependent (correlation %.2f, seasons aside); their dates may be out of step, or the edge may be wrong",
                            stations.name(j),
                            String.join("', '", stations.names(others)),
                            strongest));
                }
            }
        }
    }

    /** Warns of an edge whose daily rises line up best at a lag that the window cannot bridge. */
    public static void lags(Flows complete, int window, List<int[]> cliques, Consumer<String> warnings) {
        if (window == 0 || complete.dates().isEmpty()) {
            return;
        }
        for (int[] edge : cliques.stream().filter(clique -> clique.length == 2).toList()) {
            double[] first = rises(complete, edge[0]);
            double[] second = rises(complete, edge[1]);
            double[] byLag = IntStream.rangeClosed(-MAX_LAG, MAX_LAG)
                    .mapToDouble(
                            lag -> lag < 0 ? Correlation.of(second, first, -lag) : Correlation.of(first, second, lag))
                    .toArray();
            int best = IntStream.range(0, byLag.length)
                    .reduce((a, b) -> byLag[b] > byLag[a] ? b : a)
                    .orElseThrow();
            int lag = best - MAX_LAG;
            if (Math.abs(lag) > window && byLag[best] > WEAK) {
                warnings.accept("station '"
                        + complete.stations().get(edge[lag > 0 ? 1 : 0]).name() + "' rises about " + Math.abs(lag)
                        + " days after '"
                        + complete.stations().get(edge[lag > 0 ? 0 : 1]).name() + "', more than events.window ("
                        + window + "); widen the window, or check whether their dates are out of step");
            }
        }
    }

    private static double[] anomalies(double[] values, List<LocalDate> dates) {
        double[] sums = new double[13];
        int[] counts = new int[13];
        int[] months = IntStream.range(0, values.length)
                .map(i -> dates.isEmpty() ? 0 : dates.get(i).getMonthValue())
                .toArray();
        for (int i = 0; i < values.length; i++) {
            sums[months[i]] += values[i];
            counts[months[i]]++;
        }
        Arrays.setAll(values, i -> values[i] - sums[months[i]] / counts[months[i]]);
        return Correlation.standardised(values);
    }

    private static double[] rises(Flows rows, int station) {
        double[] rises = new double[rows.rows()];
        for (int i = 1; i < rises.length; i++) {
            rises[i] = Math.sqrt(Math.max(0, rows.value(i, station) - rows.value(i - 1, station)));
        }
        return Correlation.standardised(rises);
    }
}
