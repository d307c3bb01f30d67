package org.limitset.engine.internal.diagnostics;

import java.util.ArrayList;
import java.util.List;
import org.limitset.api.Points;
import org.limitset.engine.internal.Randomness;
import org.limitset.engine.internal.Workers;
import org.limitset.engine.internal.distribution.EventSource;
import org.limitset.engine.internal.model.FittedModel;
import org.limitset.engine.result.Table;

/** How often each station is in flood when another is, for every pair at once. */
public final class PairDependence {

    private static final double LEVEL = -Math.log1p(-0.98);

    /** Gives each station 200 floods or more, so that χ has a standard error of 0.035 at most. */
    private static final int FEWEST_DRAWS = 10_000;

    private static final int MOST_DRAWS = 50_000;
    private static final int VALUES = 1_000_000;
    private static final int STREAMS = 4;
    private static final int FIRST_STREAM = -10;

    /** Beyond so many stations, pairs whose χ is weak both in the record and in the model are left out. */
    private static final int FEW_STATIONS = 60;

    private static final double WEAK = 0.1;

    /** For each station, a bit per event. */
    private final long[][] present;

    private final long[][] flooded;

    private PairDependence(int stations, int events) {
        present = new long[stations][(events + Long.SIZE - 1) / Long.SIZE];
        flooded = new long[stations][present[0].length];
    }

    public static Table of(FittedModel model, Workers workers) {
        PairDependence observed =
                observed(model.margins().exponential(), model.stations().size());
        PairDependence modelled = simulated(model, workers);
        int size = model.stations().size();
        List<List<List<Object>>> rows = workers.map(size, first -> {
            List<List<Object>> own = new ArrayList<>();
            for (int second = first + 1; second < size; second++) {
                double seen = observed.chi(first, second);
                double due = modelled.chi(first, second);
                if (size <= FEW_STATIONS || !(seen < WEAK && due < WEAK)) {
                    own.add(List.of(
                            model.stations().name(first), model.stations().name(second), seen, due));
                }
            }
            return own;
        });
        return new Table(
                "dependence",
                List.of("station_x", "station_y", "observed", "modelled"),
                rows.stream().flatMap(List::stream).toList());
    }

    private static PairDependence observed(Points events, int stations) {
        PairDependence floods = new PairDependence(stations, events.size());
        for (int i = 0; i < events.size(); i++) {
            for (int j = 0; j < stations; j++) {
                floods.set(i, j, events.value(i, j));
            }
        }
        return floods;
    }

    /** Each stream fills whole words of its own. */
    private static PairDependence simulated(FittedModel model, Workers workers) {
        int stations = model.stations().size();
        int draws = Math.max(FEWEST_DRAWS, Math.min(MOST_DRAWS, VALUES / stations));
        int each = (draws / STREAMS / Long.SIZE + 1) * Long.SIZE;
        PairDependence floods = new PairDependence(stations, STREAMS * each);
        workers.map(STREAMS, stream -> {
            EventSource events = model.sampler()
                    .events(Randomness.CHECKS.stream(model.study().seed(), FIRST_STREAM - stream));
            for (int i = stream * each; i < (stream + 1) * each; i++) {
                double[] x = events.next();
                for (int j = 0; j < stations; j++) {
                    floods.set(i, j, x[j]);
                }
            }
            return stream;
        });
        return floods;
    }

    private void set(int event, int station, double x) {
        present[station][event / Long.SIZE] |= Double.isNaN(x) ? 0 : 1L << event;
        flooded[station][event / Long.SIZE] |= x > LEVEL ? 1L << event : 0;
    }

    /** Returns the joint floods over the mean of the two stations' own, among the events that both have. */
    private double chi(int first, int second) {
        int both = 0;
        int own = 0;
        for (int word = 0; word < flooded[first].length; word++) {
            long a = flooded[first][word];
            long b = flooded[second][word];
            both += Long.bitCount(a & b);
            own += Long.bitCount(a & present[second][word]) + Long.bitCount(b & present[first][word]);
        }
        return 2.0 * both / own;
    }
}
