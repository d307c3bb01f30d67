package org.limitset.engine.internal.radial;

import java.util.Arrays;
import java.util.function.Supplier;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.limitset.api.Points;
import org.limitset.engine.internal.Gaps;
import org.limitset.engine.internal.distribution.EventSource;
import org.limitset.engine.internal.margins.Margins;

/** Each event is an observed one, kept if it lies below the threshold and otherwise replaced by a simulated one. */
final class ResampledEvents implements EventSource {
    private final double[][] observed;
    private final int[] rows;
    private final boolean[] exceeds;
    private final TailSampler tail;
    private final Margins margins;
    private final RandomGenerator random;
    private int drawn;

    ResampledEvents(Exceedances exceedances, TailSampler tail, Margins margins, RandomGenerator random) {
        Points events = exceedances.events();
        boolean[] beyond = new boolean[events.size()];
        Arrays.stream(exceedances.rows()).forEach(row -> beyond[row] = true);
        this.observed = IntStream.range(0, events.size()).mapToObj(events::row).toArray(double[][]::new);
        this.rows = Gaps.completeRows(margins.exponential());
        this.exceeds = beyond;
        this.tail = tail;
        this.margins = margins;
        this.random = random;
    }

    @Override
    public double[] next() {
        drawn = random.nextInt(exceeds.length);
        return exceeds[drawn] ? tail.point(random) : observed[drawn];
    }

    @Override
    public Supplier<double[]> later(double[] point) {
        int event = drawn;
        return () -> exceeds[event] ? margins.toFlows(point) : observedFlows(rows[event], point.length);
    }

    private double[] observedFlows(int row, int stations) {
        double[] flows = new double[stations];
        Arrays.setAll(flows, j -> margins.events().value(row, j));
        return flows;
    }
}
