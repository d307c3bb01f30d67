package org.limitset.engine.internal.network.integral;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.apache.commons.math3.util.Combinations;
import org.apache.commons.math3.util.CombinatoricsUtils;
import org.limitset.engine.internal.distribution.Clause;
import org.limitset.engine.internal.distribution.FlowTotal;
import org.limitset.engine.internal.distribution.Region;
import org.limitset.engine.internal.network.pair.Limits;
import org.limitset.engine.internal.network.vine.Batch;

/**
 * A region as boxes that cover it, each of which is easy to draw from. If all levels must be exceeded, the region is one
 * box. If only k must, there is a box for each choice of k, or of fewer where those would be too many. An event then
 * counts for 1 over the number of boxes that hold it, and for nothing if it lies outside the region.
 */
final class Cover {
    static final int FEW_BOXES = 40;

    private final Region region;
    private final int[] stations;
    private final Map<Integer, Limits> common = new HashMap<>();
    private final Clause some;
    private final double[] thresholds;
    private final int chosen;
    private final List<int[]> choices = new ArrayList<>();

    Cover(Region region) {
        this.region = region;
        this.stations = region.stations();
        for (Clause clause : region.clauses()) {
            for (int k = 0; clause.needsAll() && k < clause.stations().length; k++) {
                common.put(clause.stations()[k], common(clause.stations()[k]).above(clause.levels()[k]));
            }
        }
        region.ceiling().ifPresent(clause -> {
            for (int k = 0; k < clause.stations().length; k++) {
                common.put(clause.stations()[k], common(clause.stations()[k]).below(clause.levels()[k]));
            }
        });
        this.some = region.clauses().stream()
                .filter(clause -> !clause.needsAll())
                .findFirst()
                .or(() -> region.total().map(FlowTotal::necessary))
                .orElseGet(() -> Clause.all(new int[0], 0));
        this.thresholds =
                Arrays.stream(some.levels()).map(level -> Math.exp(-level)).toArray();
        int size = some.stations().length;
        int count = some.count();
        while (count > 1 && CombinatoricsUtils.binomialCoefficientDouble(size, count) > Math.max(size, FEW_BOXES)) {
            count--;
        }
        this.chosen = count;
        new Combinations(size, count).forEach(choices::add);
    }

    /** Returns the stations that the region depends on, in increasing order. */
    int[] stations() {
        return stations;
    }

    int boxes() {
        return choices.size();
    }

    /** Returns whether the region is its one box. */
    boolean isBox() {
        return some.count() == 0;
    }

    /** Returns whether the boxes hold much that is outside the region. */
    boolean isLoose() {
        return chosen < some.count() || region.total().isPresent();
    }

    Limits limits(int box, int station) {
        Limits limits = common(station);
        for (int k : choices.get(box)) {
            limits = some.stations()[k] == station ? limits.above(some.levels()[k]) : limits;
        }
        return limits;
    }

    /** Returns the station that a box confines the most. */
    int root(int box) {
        return Arrays.stream(stations)
                .boxed()
                .min(Comparator.comparingDouble(j -> limits(box, j).probability()))
                .orElseThrow();
    }

    /** Returns, for each of some events, how many levels it exceeds of those that need not all be. */
    int[] exceeded(Batch batch) {
        int[] counts = new int[batch.count()];
        for (int k = 0; k < thresholds.length; k++) {
            double[] survivals = batch.survivals(some.stations()[k]);
            for (int i = 0; i < counts.length; i++) {
                counts[i] += survivals[i] <= thresholds[k] ? 1 : 0;
            }
        }
        return counts;
    }

    /** Multiplies the weights of events from one box by what they count for. */
    void weigh(Batch batch) {
        if (isBox()) {
            return;
        }
        int[] counts = exceeded(batch);
        double[] weights = batch.weights();
        double[] x = new double[stations[stations.length - 1] + 1];
        for (int i = 0; i < counts.length; i++) {
            boolean inside = weights[i] > 0 && counts[i] >= some.count();
            if (inside && region.total().isPresent()) {
                for (int j : stations) {
                    x[j] = -Math.log(batch.survivals(j)[i]);
                }
                inside = region.contains(x);
            }
            weights[i] = inside ? weights[i] / CombinatoricsUtils.binomialCoefficientDouble(counts[i], chosen) : 0;
        }
    }

    private Limits common(int station) {
        return common.getOrDefault(station, Limits.NONE);
    }
}
