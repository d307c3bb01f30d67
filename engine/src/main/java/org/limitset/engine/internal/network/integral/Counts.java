package org.limitset.engine.internal.network.integral;

import java.util.function.Supplier;
import org.limitset.engine.internal.Lazy;
import org.limitset.engine.internal.Workers;
import org.limitset.engine.internal.distribution.Estimate;
import org.limitset.engine.internal.network.vine.Order;
import org.limitset.engine.internal.network.vine.Vine;

/**
 * The chances that at least 1, 2, … of many levels are exceeded. One table serves every count, so they are in order, and a
 * footprint is the same as its queries. {@link FromFloods} gives the counts that it reaches well, and {@link Splitting} the
 * rarer ones, when one of those is first asked for.
 */
final class Counts {
    /** A count of all stations is also a footprint, which every run has. So it gets only this share of the work of a box. */
    private static final double SHARE = 0.25;

    /** The first method draws no fewer events than this, however many stations they have. */
    private static final int FEWEST_EVENTS = 4096;

    /** Splitting cannot tell the widest floods of more stations than this, and takes seconds, so it is the last resort. */
    static final int MOST_SPLIT = 150;

    /** Up to this error, the second method is not tried. */
    private static final double SURE = 0.05;

    private final Vine vine;
    private final Order order;
    private final Estimate[] common;
    private final Supplier<Estimate[]> rare;
    private final int sure;

    /** Takes the cover of any one of the counts. */
    Counts(Vine vine, Cover cover, Order order, Effort effort, Workers workers) {
        this.vine = vine;
        this.order = order;
        double share = cover.levels() == vine.structure().size() ? SHARE : 1;
        long events = Math.max(FEWEST_EVENTS, (long) (share * effort.work / order.size()));
        this.common = new FromFloods(vine, cover, order).atLeast(events, workers);
        double limit = cover.levels() > MOST_SPLIT ? 1 : SURE;
        int reached = 0;
        while (reached < cover.levels() && common[reached + 1].error() <= limit) {
            reached++;
        }
        this.sure = reached;
        this.rare = new Lazy<>(
                () -> Splitting.atLeast(vine, cover, order, sure + 1, Splitting.events(order, effort), workers));
    }

    /** Returns whether a count needs no splitting. */
    boolean reaches(int count) {
        return count <= sure;
    }

    /** Returns the solution for the cover of one count. */
    Solution solve(Cover own, Effort effort) {
        int count = own.needed();
        int last = sure;
        while (last < count && Sampled.isBetter(common[last + 1], rare.get()[last + 1])) {
            last++;
        }
        if (count <= last) {
            return Solution.smooth(
                    common[count],
                    vine,
                    own,
                    effort,
                    (other, near, points) -> new FromFloods(other, near, order).atLeast(points, Workers.SERIAL)[count]);
        }
        Estimate found = rare.get()[count].atMost(last == 0 ? 1 : common[last].probability());
        return Solution.erratic(found, vine, own, effort, Splitting.method(order));
    }
}
