package org.limitset.engine.internal.model;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.limitset.engine.internal.distribution.Clause;
import org.limitset.engine.internal.distribution.Region;
import org.limitset.engine.internal.margins.Margins;

/**
 * Turns a region's chance in one event into its chance in a year, allowing for each river's length of flood.
 *
 * <p>Each station's law says what that chance would be if the region's floods lasted as long as its own. A joint flood ends
 * when its quickest river falls, so the highest of those holds, though never more than any one station's own chance. A flood
 * at k of n stations can lose its k − 1 slowest and go on, and a total lasts as its largest flows do.
 *
 * @param margins the stations' laws and flows
 */
public record AnnualChances(Margins margins) {
    /** Rivers whose floods last within this factor of each other are equally quick, for {@link #slower}. */
    private static final double ALIKE = 1.25;

    /** Returns the chance of at least one flood in a year; NaN without a yearly rate of events. */
    public double of(Region region, double perEvent) {
        if (margins.sharesOneLaw() || !(perEvent > 0 && perEvent < 1)) {
            return margins.law(0).annual(perEvent);
        }
        double quickest = region.total()
                .map(total ->
                        mean(total.stations(), j -> Math.abs(margins.of(j).toFlow(-Math.log(perEvent))), perEvent))
                .orElse(0.0);
        double most = 1;
        for (Clause clause : region.clauses()) {
            double[] alone = IntStream.range(0, clause.stations().length)
                    .mapToDouble(k -> margins.law(clause.stations()[k]).annual(Math.exp(-clause.levels()[k])))
                    .sorted()
                    .toArray();
            double lasting = lasting(clause, perEvent);
            boolean whole = region.clauses().size() == 1
                    && region.ceiling().isEmpty()
                    && region.total().isEmpty();
            quickest = Math.max(
                    quickest, whole && clause.count() == 1 ? Math.max(lasting, alone[alone.length - 1]) : lasting);
            // If k stations flood, so does one of the n − k + 1 least likely.
            most = Math.min(
                    most,
                    Arrays.stream(alone, 0, alone.length - clause.count() + 1).sum());
        }
        return region.clauses().isEmpty() && region.total().isEmpty()
                ? mean(region.stations(), j -> 1, perEvent)
                : Math.min(quickest, most);
    }

    /**
     * Returns the sets of two or more stations that are left as the quickest are dropped from a joint flood. It cannot be
     * likelier than theirs, which only needs asking where a much quicker river, or one at a low level, is dropped.
     */
    public List<int[]> slower(Region region) {
        if (margins.sharesOneLaw()
                || region.clauses().size() != 1
                || !region.clauses().get(0).needsAll()) {
            return List.of();
        }
        Map<Integer, Double> levels = new HashMap<>();
        Clause clause = region.clauses().get(0);
        IntStream.range(0, clause.count()).forEach(k -> levels.put(clause.stations()[k], clause.levels()[k]));
        double highest = Math.min(30, Arrays.stream(clause.levels()).max().orElseThrow());
        int[] order = levels.keySet().stream()
                .sorted(Comparator.comparingDouble(j -> -margins.law(j).floods(highest)))
                .mapToInt(j -> j)
                .toArray();
        List<int[]> sets = new ArrayList<>();
        double asked = margins.law(order[0]).floods(highest);
        for (int first = 1; first < order.length - 1; first++) {
            double floods = margins.law(order[first]).floods(highest);
            if (asked > ALIKE * floods
                    || (asked > floods && levels.getOrDefault(order[first - 1], 0.0) < highest - 2)) {
                sets.add(Arrays.copyOfRange(order, first, order.length));
                asked = floods;
            }
        }
        return sets;
    }

    /** Averages over the clause's stations but the slowest that it can spare, each by how often it is above its level. */
    private double lasting(Clause clause, double perEvent) {
        // Floods last as they do at the clause's own levels, however seldom they meet.
        double atLevels = Math.min(0.99, Math.exp(-clause.threshold()));
        double read = Math.max(perEvent, atLevels);
        double share = Math.log1p(-perEvent) / Math.log1p(-read);
        double[] chances = Arrays.stream(clause.stations())
                .mapToDouble(j -> -Math.expm1(-share * margins.law(j).floods(-Math.log(read))))
                .toArray();
        double least = Arrays.stream(chances).sorted().toArray()[clause.count() - 1];
        double lowest = IntStream.range(0, chances.length)
                .filter(k -> chances[k] >= least)
                .mapToDouble(k -> clause.levels()[k])
                .min()
                .orElse(0);
        double sum = 0;
        double weights = 0;
        for (int k = 0; k < chances.length; k++) {
            double weight =
                    chances[k] < least ? 0 : clause.levels()[k] == lowest ? 1 : Math.exp(lowest - clause.levels()[k]);
            sum += weight * chances[k];
            weights += weight;
        }
        return sum / weights;
    }

    private double mean(int[] stations, IntToDoubleFunction weight, double perEvent) {
        double[] weights = Arrays.stream(stations)
                .mapToDouble(weight)
                .map(each -> each + Double.MIN_NORMAL)
                .toArray();
        double total = Arrays.stream(weights).sum();
        return IntStream.range(0, stations.length)
                .mapToDouble(k -> weights[k] / total * margins.law(stations[k]).annual(perEvent))
                .sum();
    }
}
