package org.limitset.engine.internal.network.integral;

import java.util.List;
import java.util.function.Supplier;
import java.util.random.RandomGenerator;
import org.limitset.engine.internal.Workers;
import org.limitset.engine.internal.distribution.Estimate;
import org.limitset.engine.internal.network.vine.Order;
import org.limitset.engine.internal.network.vine.Vine;

/** The probability of a region under a vine, from tilted draws in each box of its cover. */
final class Integral {
    /** More boxes than this have no pilot each, and do not keep their orders, which over a large network are big. */
    static final int FEW_BOXES = 40;

    private final Vine vine;
    private final Cover cover;
    private final List<Stratum> strata;
    private final List<Order> orders;
    private final Effort effort;

    /** Integrates, adding draws to the boxes that give most error for their cost until the error is small. */
    Integral(Vine vine, Cover cover, Effort effort, Workers workers) {
        boolean few = cover.boxes() <= FEW_BOXES;
        this.vine = vine;
        this.cover = cover;
        this.effort = effort;
        this.orders = Workers.SERIAL.map(few ? cover.boxes() : 0, box -> cover.best(vine, box));
        this.strata = Workers.SERIAL.map(
                cover.boxes(),
                box -> new Stratum(
                        few
                                ? Proposal.piloted(vine, cover, box, orders.get(box))
                                : Proposal.raised(box, cover.root(box), 1)));
        long first = share(4L * effort.nearPoints, 1.0 / strata.size());
        List<Stratum> pending = strata;
        double growth = 0;
        while (true) {
            List<Stratum> round = pending;
            double more = growth;
            (few ? Workers.SERIAL : workers).map(round.size(), s -> {
                Stratum stratum = round.get(s);
                stratum.add(vine, cover, order(stratum), Math.max(first, share(stratum.draws(), more)));
                return s;
            });
            long work = strata.stream().mapToLong(Stratum::work).sum();
            growth = effort.growth(estimate(strata).error(), work);
            if (growth == 0) {
                break;
            }
            pending = worthMore(work);
        }
    }

    Solution solution() {
        return Solution.smooth(estimate(strata), vine, cover, effort, this::quick);
    }

    /** Returns endless, equally likely events of the whole network that lie in the region. */
    Supplier<double[]> events(RandomGenerator random) {
        return new Rejection(vine, cover, strata, random);
    }

    private Estimate quick(Vine other, Cover near, long points) {
        double probability = sum(strata);
        return estimate(Workers.SERIAL.map(strata.size(), s -> {
            Stratum again = new Stratum(strata.get(s).proposal());
            double part = probability > 0 ? strata.get(s).mean() / probability : 0;
            again.add(other, near, order(again), share(points, part));
            return again;
        }));
    }

    private Order order(Stratum stratum) {
        return orders.isEmpty()
                ? cover.order(vine, stratum.proposal().root())
                : orders.get(stratum.proposal().box());
    }

    /** Returns the boxes whose variance for their cost is not well below the mean, or all if none has been hit. */
    private List<Stratum> worthMore(long work) {
        double probability = sum(strata);
        double variance = variance(strata, probability);
        return strata.stream()
                .filter(each -> !(each.variance(probability) / each.work() < 0.7 * variance / work))
                .toList();
    }

    private static Estimate estimate(List<Stratum> strata) {
        double probability = sum(strata);
        double squares = 0;
        for (Stratum stratum : strata) {
            squares += stratum.squares(probability);
        }
        return Sampled.of(probability, Math.sqrt(variance(strata, probability)), 1 / squares);
    }

    private static double sum(List<Stratum> strata) {
        double sum = 0;
        for (Stratum stratum : strata) {
            sum += stratum.mean();
        }
        return sum;
    }

    private static double variance(List<Stratum> strata, double probability) {
        double variance = 0;
        for (Stratum stratum : strata) {
            variance += stratum.variance(probability);
        }
        return variance;
    }

    /** Returns about a share of some points, as many for each copy of the lattice. */
    private static long share(long points, double share) {
        return Math.max(1, Math.round(points * share / Lattice.COPIES)) * Lattice.COPIES;
    }
}
