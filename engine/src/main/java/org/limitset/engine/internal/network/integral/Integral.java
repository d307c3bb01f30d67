package org.limitset.engine.internal.network.integral;

import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.Supplier;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.limitset.engine.internal.Workers;
import org.limitset.engine.internal.distribution.Estimate;
import org.limitset.engine.internal.distribution.Region;
import org.limitset.engine.internal.network.vine.Order;
import org.limitset.engine.internal.network.vine.Vine;

/**
 * The probability of a region under a vine. It keeps what it learnt of how to draw from the region, so that a replicate, or
 * a region nearby, can be integrated on a few of the same points and scaled by how this one fared on those.
 */
public final class Integral {
    private final Vine vine;
    private final List<Stratum> strata;
    private final List<Order> orders;
    private final Effort effort;
    private final boolean loose;
    private double probability;
    private double error;
    private double calibration = Double.NaN;

    /** How hard to try. */
    public enum Effort {
        /** For an answer. */
        FULL(0.004, 8_000_000, 512),
        /** For a point of a plot. */
        ROUGH(0.03, 100_000, 64);

        /** The relative standard error at which to stop. */
        private final double error;

        /** The number of values drawn at which to stop anyway. */
        private final long work;

        /** The number of points for a region nearby. */
        private final int quick;

        Effort(double error, long work, int quick) {
            this.error = error;
            this.work = work;
            this.quick = quick;
        }
    }

    /** Integrates, doubling the draws of the boxes that add most error for their cost until the error is small. */
    public Integral(Vine vine, Region region, Effort effort, Workers workers) {
        Cover cover = new Cover(region);
        boolean few = cover.boxes() <= Cover.FEW_BOXES;
        this.vine = vine;
        this.effort = effort;
        this.loose = cover.isLoose();
        this.strata = IntStream.range(0, cover.boxes())
                .mapToObj(box -> new Stratum(
                        few ? Proposal.piloted(vine, cover, box) : Proposal.plain(cover, box, cover.isLoose())))
                .toList();
        // The orders of many boxes over a large network are too big to keep.
        this.orders = few
                ? strata.stream()
                        .map(each -> each.proposal().order(vine, cover, false))
                        .toList()
                : List.of();
        List<Stratum> pending = strata;
        long first = share(4 * effort.quick, 1.0 / strata.size());
        while (!pending.isEmpty()) {
            List<Stratum> round = pending;
            (few ? Workers.SERIAL : workers).map(round.size(), s -> {
                Stratum stratum = round.get(s);
                stratum.add(vine, cover, order(stratum, cover), Math.max(first, stratum.draws()));
                return s;
            });
            pending = worthDoubling();
        }
    }

    /** Returns the probability of one station's region, or of a box on an edge, which need no sampling. */
    public static OptionalDouble exact(Vine vine, Region region) {
        Cover cover = new Cover(region);
        int[] confined = Arrays.stream(cover.stations())
                .filter(j -> !cover.limits(0, j).isNone())
                .toArray();
        if (region.total().isPresent() && cover.stations().length == 1) {
            return OptionalDouble.of(cover.limits(0, cover.stations()[0]).probability());
        }
        if (!cover.isBox() || confined.length > 2) {
            return OptionalDouble.empty();
        }
        if (confined.length < 2) {
            return OptionalDouble.of(
                    confined.length == 0 ? 1 : cover.limits(0, confined[0]).probability());
        }
        return vine.structure().edge(confined[0], confined[1]).stream()
                .mapToDouble(e ->
                        vine.edges().get(e).probability(cover.limits(0, confined[0]), cover.limits(0, confined[1])))
                .findFirst();
    }

    public Estimate estimate() {
        return Estimate.integrated(Math.min(1, probability), error);
    }

    /**
     * Returns the probability of a region like this one's, under a vine with the same structure.
     *
     * @param own this one's region, which it does not keep, so that it can be cached under it
     */
    public double near(Vine other, Region region, Region own) {
        return Math.min(1, calibration(own) * quick(other, new Cover(region)));
    }

    /** Returns endless, equally likely events of the whole network that lie in this one's region. */
    public Supplier<double[]> events(Region own, RandomGenerator random) {
        return new Rejection(vine, new Cover(own), strata, random);
    }

    private synchronized double calibration(Region own) {
        if (Double.isNaN(calibration)) {
            double quick = quick(vine, new Cover(own));
            calibration = quick > 0 ? probability / quick : 1;
        }
        return calibration;
    }

    private double quick(Vine other, Cover cover) {
        double sum = 0;
        for (Stratum stratum : strata) {
            Stratum again = new Stratum(stratum.proposal());
            double part = probability > 0 ? stratum.mean() / probability : 0;
            again.add(other, cover, order(stratum, cover), share((loose ? 4 : 1) * effort.quick, part));
            sum += again.mean();
        }
        return sum;
    }

    private Order order(Stratum stratum, Cover cover) {
        return orders.isEmpty()
                ? stratum.proposal().order(vine, cover, false)
                : orders.get(stratum.proposal().box());
    }

    private List<Stratum> worthDoubling() {
        probability = strata.stream().mapToDouble(Stratum::mean).sum();
        double variance =
                strata.stream().mapToDouble(each -> each.variance(probability)).sum();
        long work = strata.stream().mapToLong(Stratum::work).sum();
        error = probability > 0 ? Math.sqrt(variance) : 0;
        return error <= effort.error || work > effort.work
                ? List.of()
                : strata.stream()
                        .filter(each -> each.variance(probability) / each.work() >= 0.7 * variance / work)
                        .toList();
    }

    /** Returns about a share of some points, as a power of two. */
    private static long share(int points, double share) {
        return Math.max(Lattice.COPIES, Long.highestOneBit(Math.round(1.4 * points * share)));
    }
}
