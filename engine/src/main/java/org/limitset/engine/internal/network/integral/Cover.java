package org.limitset.engine.internal.network.integral;

import com.google.common.primitives.Ints;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntFunction;
import org.apache.commons.math3.util.Combinations;
import org.apache.commons.math3.util.CombinatoricsUtils;
import org.limitset.engine.internal.distribution.Clause;
import org.limitset.engine.internal.distribution.FlowTotal;
import org.limitset.engine.internal.distribution.Region;
import org.limitset.engine.internal.network.pair.Limits;
import org.limitset.engine.internal.network.vine.Batch;
import org.limitset.engine.internal.network.vine.Order;
import org.limitset.engine.internal.network.vine.Vine;

/**
 * A region as limits that always hold, and levels of which some number must be exceeded. It is covered by boxes, each of
 * which is easy to draw from. If all levels must be exceeded, the region is one box. If only k must, there is a box for each
 * choice of k, or of one where those would be too many. An event then counts for 1 over the number of boxes that hold it, and
 * for nothing if it lies outside the region.
 */
final class Cover {
    /** With so many levels, no count has more than 35 choices. */
    static final int FEW_LEVELS = 7;

    private final Region region;
    private final int[] stations;
    private final Limits[] common;
    private final Clause some;

    /** By station, the chance of exceeding its level among those of {@code some}, or 0. */
    private final double[] tails;

    private final int chosen;
    private final List<int[]> choices = new ArrayList<>();

    Cover(Region region) {
        this.region = region;
        this.stations = region.stations();
        this.common = new Limits[stations[stations.length - 1] + 1];
        Arrays.fill(common, Limits.NONE);
        for (Clause clause : region.clauses()) {
            for (int k = 0; clause.needsAll() && k < clause.stations().length; k++) {
                common[clause.stations()[k]] = common[clause.stations()[k]].above(clause.levels()[k]);
            }
        }
        region.ceiling().ifPresent(clause -> {
            for (int k = 0; k < clause.stations().length; k++) {
                common[clause.stations()[k]] = common[clause.stations()[k]].below(clause.levels()[k]);
            }
        });
        this.some = region.partial()
                .or(() -> region.total().map(FlowTotal::necessary))
                .orElseGet(() -> Clause.all(new int[0], 0));
        this.tails = new double[some.count() == 0 ? 0 : common.length];
        for (int k = 0; k < levels(); k++) {
            tails[some.stations()[k]] = Math.min(1, Math.exp(-some.levels()[k]));
        }
        this.chosen = levels() > FEW_LEVELS ? 1 : some.count();
        new Combinations(levels(), chosen).forEach(choices::add);
    }

    /** Returns the stations that the region depends on, in increasing order. */
    int[] stations() {
        return stations;
    }

    /** Returns how many levels there are that need not all be exceeded. */
    int levels() {
        return some.stations().length;
    }

    /** Returns how many of them must be. */
    int needed() {
        return some.count();
    }

    int boxes() {
        return choices.size();
    }

    /** Returns whether the region is its one box. */
    boolean isBox() {
        return some.count() == 0;
    }

    boolean hasTotal() {
        return region.total().isPresent();
    }

    /** Returns false if no event can lie in the region, whatever the dependence. */
    boolean isPossible() {
        int exceedable = 0;
        for (int j : stations) {
            if (common[j].probability() == 0) {
                return false;
            }
            exceedable += tail(j) > common[j].least() ? 1 : 0;
        }
        return exceedable >= some.count()
                && region.total().map(FlowTotal::isPossible).orElse(true);
    }

    /** Returns the limits that a station always keeps. */
    Limits common(int station) {
        return station < common.length ? common[station] : Limits.NONE;
    }

    /** Returns the survival probability within those limits below which a station adds to the count. */
    double tail(int station) {
        Limits limits = common(station);
        return Math.max(limits.least(), Math.min(limits.most(), station < tails.length ? tails[station] : 0));
    }

    /** Returns the limits within which it does so. */
    Limits counted(int station) {
        return new Limits(tail(station), common(station).least());
    }

    Limits limits(int box, int station) {
        for (int k : choices.get(box)) {
            if (some.stations()[k] == station) {
                return counted(station);
            }
        }
        return common(station);
    }

    /** Returns the box in which one station is above its level, of a cover with many levels. */
    int box(int station) {
        return Ints.indexOf(some.stations(), station);
    }

    /** Returns the station that a box confines the most. */
    int root(int box) {
        return narrowest(j -> limits(box, j));
    }

    /** Returns the station that is always confined the most. */
    int root() {
        return narrowest(this::common);
    }

    /**
     * Returns the order for one box. Of the stations that it confines about the most, the root is the one from which the
     * others are reached soonest: each station that is drawn blindly in between adds to the error.
     */
    Order best(Vine vine, int box) {
        double least = limits(box, root(box)).probability();
        return Arrays.stream(stations)
                .filter(j -> limits(box, j).probability() <= 2 * least)
                .limit(FEW_LEVELS)
                .mapToObj(j -> order(vine, j))
                .min(Comparator.comparingInt(
                        order -> Arrays.stream(stations).map(order::turnOf).sum()))
                .orElseThrow();
    }

    /** Returns the order of the least part of a vine that holds the region's stations. */
    Order order(Vine vine, int root) {
        return new Order(vine.structure(), root, stations, false);
    }

    /** Returns, for each of some events, how many levels it exceeds of those that need not all be. */
    int[] exceeded(Batch batch) {
        int[] counts = new int[batch.count()];
        for (int j : some.stations()) {
            batch.countAbove(j, Math.nextUp(tails[j]), counts);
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
        double[] x = new double[common.length];
        for (int i = 0; i < counts.length; i++) {
            boolean inside = weights[i] > 0 && counts[i] >= some.count();
            if (inside && hasTotal()) {
                for (int j : stations) {
                    x[j] = -Math.log(batch.survivals(j)[i]);
                }
                inside = region.contains(x);
            }
            weights[i] = inside ? weights[i] / CombinatoricsUtils.binomialCoefficientDouble(counts[i], chosen) : 0;
        }
    }

    private int narrowest(IntFunction<Limits> limits) {
        int found = stations[0];
        double least = 1;
        for (int j : stations) {
            if (limits.apply(j).probability() < least) {
                found = j;
                least = limits.apply(j).probability();
            }
        }
        return found;
    }
}
