package org.limitset.engine.internal.network.integral;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntConsumer;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.function.Supplier;
import java.util.random.RandomGenerator;
import org.limitset.engine.internal.Workers;
import org.limitset.engine.internal.distribution.Clause;
import org.limitset.engine.internal.distribution.Estimate;
import org.limitset.engine.internal.distribution.Region;
import org.limitset.engine.internal.network.vine.Order;
import org.limitset.engine.internal.network.vine.Vine;

/** Chooses how each region is integrated under one vine, and remembers the results. */
public final class Integrals {
    /** A count with a larger error than this might fall below the chance that all of its levels are exceeded. */
    private static final double MAY_CROSS = 0.02;

    private static final int CURVE_STEP = 4;

    private final Vine vine;
    private final Workers workers;
    private final Memo<List<Object>, Solution> solutions = new Memo<>();
    private final Memo<List<Object>, Integral> tilted = new Memo<>();
    private final Memo<List<Object>, Counts> tables = new Memo<>();
    private final Memo<Region, Order> orders = new Memo<>();
    private final Memo<Region, double[]> sums = new Memo<>();

    public Integrals(Vine vine, Workers workers) {
        this.vine = vine;
        this.workers = workers;
    }

    public Estimate estimate(Region region, Effort effort) {
        return closed(vine, new Cover(region))
                .orElseGet(() -> solution(region, effort).estimate());
    }

    /**
     * Returns the probability of a region under a vine with this one's structure, by borrowing from a region of the same
     * shape under this one. If that leaves twice the error that it should, it takes more points, and at last starts afresh.
     */
    public Estimate near(Vine other, Region region, Region anchor, Effort effort) {
        Cover cover = new Cover(region);
        return closed(other, cover).orElseGet(() -> {
            if (closed(vine, new Cover(anchor)).isPresent()) {
                return new Integrals(other, Workers.SERIAL).estimate(region, Effort.REPLICATE);
            }
            Solution solution = solution(anchor, effort);
            if (other.equals(vine) && region.equals(anchor)) {
                return solution.estimate();
            }
            Estimate found = solution.near(other, cover);
            if (effort.suffices(found) || !effort.suffices(solution.estimate())) {
                return found;
            }
            found = solution.farther(other, cover);
            if (effort.suffices(found)) {
                return found;
            }
            Estimate afresh = new Integrals(other, Workers.SERIAL)
                    .estimate(region, effort == Effort.FULL ? Effort.REPLICATE : effort);
            return Sampled.isBetter(found, afresh) ? found : afresh;
        });
    }

    /**
     * Returns the chances that all of some stations are above each of some increasing levels, under a vine with this one's
     * structure. Its ratio to this one's changes smoothly with the level, so a sampled curve is integrated at every fourth.
     */
    public List<Estimate> curve(Vine other, int[] stations, double[] levels) {
        IntFunction<Region> region = k -> Region.of(Clause.all(stations, levels[k]));
        Estimate[] found = new Estimate[levels.length];
        IntConsumer integrate = k -> found[k] = near(other, region.apply(k), region.apply(k), Effort.ROUGH);
        IntToDoubleFunction own = k -> estimate(region.apply(k), Effort.ROUGH).probability();
        integrate.accept(0);
        for (int low = 0, high; low < levels.length - 1; low = high) {
            high = Math.min(levels.length - 1, low + (found[0].error() == 0 || other.equals(vine) ? 1 : CURVE_STEP));
            integrate.accept(high);
            for (int k = low + 1; k < high; k++) {
                double share = (levels[k] - levels[low]) / (levels[high] - levels[low]);
                double ratio = Math.pow(found[low].probability() / own.applyAsDouble(low), 1 - share)
                        * Math.pow(found[high].probability() / own.applyAsDouble(high), share);
                found[k] = Estimate.integrated(
                        Math.min(Math.exp(-levels[k]), ratio * own.applyAsDouble(k)),
                        Math.max(found[low].error(), found[high].error()));
            }
        }
        return List.of(found);
    }

    /** Returns the chances that at least 1, 2, … of a clause's levels are exceeded, with none where it is too small to tell. */
    public List<Estimate> atLeast(Clause levels) {
        int size = levels.stations().length;
        Estimate[] found = new Estimate[size];
        Arrays.fill(found, Estimate.UNKNOWN);
        for (int k = 1; k <= size; k++) {
            Region region = Region.of(levels.withCount(k));
            Estimate own =
                    size <= Counts.MOST_SPLIT || isReached(region) ? estimate(region, Effort.FULL) : Estimate.UNKNOWN;
            if (!(own.probability() > 0)) {
                break;
            }
            found[k - 1] = own;
        }
        return List.of(found);
    }

    /** Returns endless, equally likely events of the whole network that lie in a region. */
    public Supplier<double[]> events(Region region, RandomGenerator random) {
        Cover cover = new Cover(region);
        return integral(region, cover, Effort.FULL).events(random);
    }

    /** Returns the probability of a region that is impossible, or is about one station or one edge. */
    private static Optional<Estimate> closed(Vine vine, Cover cover) {
        if (!cover.isPossible()) {
            return Optional.of(Estimate.integrated(0, 0));
        }
        if (cover.hasTotal() && cover.stations().length == 1) {
            return exactly(cover.limits(0, cover.stations()[0]).probability());
        }
        if (!cover.isBox()) {
            return Optional.empty();
        }
        int[] confined = Arrays.stream(cover.stations())
                .filter(j -> !cover.common(j).isNone())
                .toArray();
        if (confined.length < 2) {
            return exactly(confined.length == 0 ? 1 : cover.common(confined[0]).probability());
        }
        int edge = confined.length > 2
                ? -1
                : vine.structure().edge(confined[0], confined[1]).orElse(-1);
        return edge < 0
                ? Optional.empty()
                : exactly(vine.edges().get(edge).probability(cover.common(confined[0]), cover.common(confined[1])));
    }

    private static Optional<Estimate> exactly(double probability) {
        return Optional.of(Estimate.integrated(probability, 0));
    }

    private Solution solution(Region region, Effort effort) {
        return solutions.get(List.of(region, effort), () -> solve(region, effort));
    }

    private Solution solve(Region region, Effort effort) {
        Cover cover = new Cover(region);
        if (cover.hasTotal()) {
            return integral(region, cover, effort).solution();
        }
        Order order = order(region, cover);
        if (order.isTree()) {
            double[] atLeast = sums.get(region.withCount(1), () -> TreeSum.atLeast(vine, cover, order));
            return Solution.smooth(
                    summed(atLeast[cover.needed()]),
                    vine,
                    cover,
                    effort,
                    (other, near, points) -> summed(TreeSum.atLeast(other, near, order)[near.needed()]));
        }
        if (cover.levels() > Cover.FEW_LEVELS) {
            return ordered(table(region, cover, order, effort).solve(cover, effort), region, cover, effort);
        }
        Solution solution = integral(region, cover, effort).solution();
        if (solution.estimate().error() <= Effort.HARD) {
            return solution;
        }
        Estimate split = Splitting.atLeast(
                vine, cover, order, cover.needed(), Splitting.events(order, effort), workers)[cover.needed()];
        boolean untold = Double.isNaN(solution.estimate().error());
        return untold || Sampled.isBetter(split, solution.estimate())
                ? Solution.erratic(split, vine, cover, effort, Splitting.method(order))
                : solution;
    }

    /** Where a count is too rough to be sure of it, keeps it from falling below the chance that all levels are exceeded. */
    private Solution ordered(Solution count, Region region, Cover cover, Effort effort) {
        if (count.estimate().error() <= MAY_CROSS || cover.levels() > Counts.MOST_SPLIT) {
            return count;
        }
        return count.atLeast(estimate(region.withCount(cover.levels()), effort).probability());
    }

    private boolean isReached(Region region) {
        Cover cover = new Cover(region);
        return vine.structure().trees() < 2
                || (!cover.isBox()
                        && table(region, cover, order(region, cover), Effort.FULL)
                                .reaches(cover.needed()));
    }

    /** Begins at the station that is always confined the most, so that every count has the same order. */
    private Order order(Region region, Cover cover) {
        return orders.get(region.withCount(1), () -> cover.order(vine, cover.root()));
    }

    private Counts table(Region region, Cover cover, Order order, Effort effort) {
        return tables.get(List.of(region.withCount(1), effort), () -> new Counts(vine, cover, order, effort, workers));
    }

    private Integral integral(Region region, Cover cover, Effort effort) {
        return tilted.get(List.of(region, effort), () -> new Integral(vine, cover, effort, workers));
    }

    /** A sum is exact, unless it is too small for a double. */
    private static Estimate summed(double probability) {
        return Estimate.integrated(Math.min(1, probability), probability > 1e-270 ? 0 : Double.NaN);
    }
}
