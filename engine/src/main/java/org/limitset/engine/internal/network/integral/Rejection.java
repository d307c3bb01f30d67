package org.limitset.engine.internal.network.integral;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.function.Supplier;
import java.util.random.RandomGenerator;
import java.util.stream.Stream;
import org.limitset.api.InputException;
import org.limitset.engine.internal.WeightedChoice;
import org.limitset.engine.internal.network.vine.Batch;
import org.limitset.engine.internal.network.vine.Order;
import org.limitset.engine.internal.network.vine.Vine;

/**
 * Turns weighted draws from a region into equally likely ones. A box is chosen in proportion to a bound on its weights, and
 * its next draw is kept with probability weight / bound. The rare draw above the bound is given more than once, so the result
 * is exact whatever the bounds. The draws already lie in or near the region, so its rarity costs nothing.
 */
final class Rejection implements Supplier<double[]> {
    private final Vine vine;
    private final Cover cover;
    private final List<Stratum> strata;
    private final double[] bounds;
    private final WeightedChoice boxes;
    private final RandomGenerator random;
    private final List<Deque<Draw>> waiting;
    private Draw current = new Draw(new double[0], 0);
    private int copies;

    /** An event, and how often it is to be given. */
    @SuppressWarnings("ArrayRecordComponent") // never compared or changed
    private record Draw(double[] x, int copies) {}

    Rejection(Vine vine, Cover cover, List<Stratum> strata, RandomGenerator random) {
        this.vine = vine;
        this.cover = cover;
        this.strata = strata;
        this.bounds = strata.stream().mapToDouble(Stratum::bound).toArray();
        this.boxes = new WeightedChoice(bounds);
        this.random = random;
        this.waiting = Stream.<Deque<Draw>>generate(ArrayDeque::new)
                .limit(bounds.length)
                .toList();
        if (!(boxes.total() > 0)) {
            throw new InputException("those levels are too rare to simulate; lower them");
        }
    }

    @Override
    public double[] get() {
        while (copies == 0) {
            int box = boxes.draw(random);
            if (waiting.get(box).isEmpty()) {
                refill(box);
            }
            current = waiting.get(box).remove();
            copies = current.copies;
        }
        copies--;
        return current.x;
    }

    private void refill(int box) {
        Proposal proposal = strata.get(box).proposal();
        Order order = new Order(vine.structure(), proposal.root(), cover.stations(), true);
        Batch batch = new Batch(vine, order, bounds.length > Integral.FEW_BOXES ? 16 : 256);
        proposal.draw(cover, order, batch, Uniforms.of(random));
        for (int i = 0; i < batch.count(); i++) {
            int kept = (int) (batch.weights()[i] / bounds[box] + random.nextDouble());
            double[] x = new double[kept > 0 ? order.size() : 0];
            if (kept > 0) {
                batch.exponential(i, x);
            }
            waiting.get(box).add(new Draw(x, kept));
        }
    }
}
