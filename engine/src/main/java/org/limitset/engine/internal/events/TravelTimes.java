package org.limitset.engine.internal.events;

import com.google.common.primitives.Doubles;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.limitset.api.Flows;
import org.limitset.engine.internal.Correlation;
import org.limitset.engine.internal.Stations;
import org.limitset.engine.internal.Workers;
import org.limitset.engine.study.Study;

/** How long floods take along each edge: the lag at which the two stations' daily rises line up best. */
public final class TravelTimes {
    private static final int MAX_LAG = 15;

    /** Longer than this between neighbours is more often a fault of the dates than a slow river. */
    private static final int PLAUSIBLE = 5;

    private final Stations stations;
    private final List<Edge> edges;

    /** The second station rises so many days after the first; 0 if their rises have little in common. */
    private record Edge(int first, int second, double lag) {}

    /** Measures the edges, and the pairs that join each larger clique's first station to its others. */
    public TravelTimes(Flows rows, List<int[]> cliques, Workers workers) {
        List<int[]> pairs = cliques.stream()
                .flatMap(clique -> Arrays.stream(clique).skip(1).mapToObj(j -> new int[] {clique[0], j}))
                .toList();
        this.stations = new Stations(rows);
        this.edges = workers.map(pairs.size(), e -> {
            int[] pair = pairs.get(e);
            return new Edge(pair[0], pair[1], lag(rises(rows, pair[0], pair[1]), rises(rows, pair[1], pair[0])));
        });
    }

    /** Returns each station's lag after the middle one of its network. Fractions of a day add up before rounding. */
    public int[] lags() {
        List<List<Edge>> leaving = Stream.<List<Edge>>generate(ArrayList::new)
                .limit(stations.size())
                .toList();
        for (Edge edge : edges) {
            leaving.get(edge.first).add(edge);
            leaving.get(edge.second).add(new Edge(/* first= */ edge.second, /* second= */ edge.first, -edge.lag));
        }
        double[] times = new double[stations.size()];
        int[] lags = new int[times.length];
        BitSet reached = new BitSet();
        for (int root = 0; root < times.length; root = reached.nextClearBit(root)) {
            List<Integer> part = new ArrayList<>(List.of(root));
            reached.set(root);
            for (int k = 0; k < part.size(); k++) {
                for (Edge edge : leaving.get(part.get(k))) {
                    if (!reached.get(edge.second)) {
                        reached.set(edge.second);
                        times[edge.second] = times[edge.first] + edge.lag;
                        part.add(edge.second);
                    }
                }
            }
            double middle = part.stream().mapToDouble(j -> times[j]).sorted().toArray()[(part.size() - 1) / 2];
            part.forEach(j -> lags[j] = (int) Math.round(times[j] - middle));
        }
        return lags;
    }

    /** Warns of edges whose lag is implausible or, if records are not shifted, more than the window can bridge. */
    public void warn(Study study, Consumer<String> warnings) {
        int window = study.events().window();
        boolean shifted = study.lags() == Study.Lags.AUTO;
        List<String> late = edges.stream()
                .filter(edge -> Math.round(Math.abs(edge.lag)) > (shifted ? Math.max(window, PLAUSIBLE) : window))
                .map(edge -> "station '" + stations.name(edge.lag > 0 ? edge.second : edge.first) + "' rises about "
                        + Math.round(Math.abs(edge.lag)) + " days after '"
                        + stations.name(edge.lag > 0 ? edge.first : edge.second) + "'")
                .toList();
        if (!late.isEmpty()) {
            warnings.accept(Stations.listed(late)
                    + (shifted
                            ? "; events allow for that, but check whether their dates are out of step"
                            : ", more than events.window (" + window
                                    + "); use 'events: {lags: auto}', or check whether "
                                    + "their dates are out of step"));
        }
    }

    private static double lag(double[] first, double[] second) {
        double[] byLag = IntStream.rangeClosed(-MAX_LAG, MAX_LAG)
                .mapToDouble(lag -> lag < 0 ? Correlation.of(second, first, -lag) : Correlation.of(first, second, lag))
                .toArray();
        int best = Math.max(0, Doubles.indexOf(byLag, Doubles.max(byLag)));
        if (byLag[best] <= DataWarnings.WEAK) {
            return 0;
        }
        if (best == 0 || best == 2 * MAX_LAG) {
            return best - MAX_LAG;
        }
        double bend = 2 * byLag[best] - byLag[best - 1] - byLag[best + 1];
        return best - MAX_LAG + (byLag[best + 1] - byLag[best - 1]) / (2 * bend);
    }

    /** Returns a station's rises, centred and of length 1, with 0 on the days on which it or another has none. */
    private static double[] rises(Flows rows, int station, int other) {
        double[] rises = new double[rows.rows()];
        double sum = 0;
        int days = 1;
        for (int i = 1; i < rises.length; i++) {
            double rise = rows.value(i, station) - rows.value(i - 1, station);
            boolean both = !Double.isNaN(rise + rows.value(i, other) - rows.value(i - 1, other));
            rises[i] = both ? Math.sqrt((rise + Math.abs(rise)) / 2) : Double.NaN;
            sum += both ? rises[i] : 0;
            days += both ? 1 : 0;
        }
        return Correlation.standardised(rises, sum / days);
    }
}
