package org.limitset.engine.internal.radial;

import java.util.Arrays;
import java.util.List;
import java.util.function.Supplier;
import java.util.random.RandomGenerator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.limitset.api.InputException;
import org.limitset.api.Points;
import org.limitset.engine.internal.Gaps;
import org.limitset.engine.internal.WeightedChoice;
import org.limitset.engine.internal.distribution.EventSource;
import org.limitset.engine.internal.distribution.Region;
import org.limitset.engine.internal.distribution.Sampler;
import org.limitset.engine.internal.distribution.TrueMargins;
import org.limitset.engine.internal.margins.Margins;

/**
 * Draws from the radial model: along its rays beyond the threshold, and from the observed events below it.
 *
 * @param rays its rays
 * @param exceedances the events on either side of its threshold
 * @param margins what gives the flows
 */
record RadialSampler(Supplier<Rays> rays, Exceedances exceedances, Margins margins) implements Sampler {
    /** Each event is an observed one, kept if it lies below the threshold and otherwise replaced by a simulated one. */
    @Override
    public EventSource events(RandomGenerator random) {
        Points events = exceedances.events();
        double[][] observed =
                IntStream.range(0, events.size()).mapToObj(events::row).toArray(double[][]::new);
        int[] rows = Gaps.completeRows(margins.exponential());
        boolean[] exceeds = new boolean[events.size()];
        Arrays.stream(exceedances.rows()).forEach(row -> exceeds[row] = true);
        EventSource tail = beyond(1, random).events();
        return new EventSource() {
            private int drawn;

            @Override
            public double[] next() {
                drawn = random.nextInt(exceeds.length);
                return exceeds[drawn] ? tail.next() : observed[drawn];
            }

            @Override
            public Supplier<double[]> later(double[] point) {
                int row = rows[drawn];
                return exceeds[drawn] ? tail.later(point) : () -> observedFlows(row, point.length);
            }
        };
    }

    /** Draws a ray by its share of the probability, or an ordinary event in the region, which no ray may leave. */
    @Override
    public EventSource given(Region region, RandomGenerator random) {
        Rays along = rays.get();
        List<Rays.Ray> all = along.all();
        double[] entries = all.stream()
                .mapToDouble(ray -> region.entry(ray.angle(), ray.threshold()))
                .toArray();
        double[] logShares = along.logBeyond(entries);
        Points body = exceedances.body();
        Points ordinary = body.rows(IntStream.range(0, body.size())
                .filter(i -> region.contains(body, i))
                .toArray());
        WeightedChoice choice =
                new WeightedChoice(DoubleStream.concat(weights(logShares, 0), Arrays.stream(ordinary.weights()))
                        .toArray());
        if (!(choice.total() > 0)) {
            throw new InputException("no ray of the radial model reaches those levels; use 'estimator: network'");
        }
        return source(() -> {
            int i = choice.draw(random);
            return i < all.size()
                    ? along.point(all.get(i), all.get(i).rate() * entries[i], logShares[i], random)
                    : ordinary.row(i - all.size());
        });
    }

    /** Draws a ray, weighted by Q(α, g k r₀) / Q(α, g r₀), and then a truncated gamma radius. */
    @Override
    public Tail beyond(double k, RandomGenerator random) {
        Rays along = rays.get();
        double[] logShares = along.logBeyond(
                along.all().stream().mapToDouble(ray -> k * ray.threshold()).toArray());
        double largest = Arrays.stream(logShares).max().orElseThrow();
        WeightedChoice choice = new WeightedChoice(weights(logShares, largest).toArray());
        return new Tail(
                () -> choice.total() * Math.exp(largest) / exceedances.events().totalWeight(), source(() -> {
                    int i = choice.draw(random);
                    Rays.Ray ray = along.all().get(i);
                    return along.point(ray, ray.rate() * k * ray.threshold(), logShares[i], random);
                }));
    }

    /** No event below the threshold may get a station of the region above the region's lowest level, or reach its total. */
    @Override
    public double reach(Region region) {
        double lowest = region.clauses().stream()
                .flatMapToDouble(clause -> Arrays.stream(clause.levels()))
                .min()
                .orElse(Double.NaN);
        int[] stations = region.clauses().stream()
                .flatMapToInt(clause -> Arrays.stream(clause.stations()))
                .toArray();
        Points body = exceedances.body();
        DoubleStream factors = stations.length == 0
                ? IntStream.range(0, body.size()).mapToDouble(i -> region.entry(body.row(i), 1))
                : Arrays.stream(Gaps.largest(body.stations(stations))).map(largest -> lowest / largest);
        return factors.min().orElse(Double.POSITIVE_INFINITY);
    }

    @Override
    public boolean keepsEveryDigit() {
        return true;
    }

    @Override
    public TrueMargins countCorrection() {
        return TrueMargins.STANDARD;
    }

    /** A seed must go on giving the event set that it gave in the first release. */
    @Override
    public boolean needsOneStream() {
        return true;
    }

    /** Returns each ray's weight times its share, on a scale at which tiny shares do not underflow. */
    private DoubleStream weights(double[] logShares, double logScale) {
        List<Rays.Ray> all = rays.get().all();
        return IntStream.range(0, all.size()).mapToDouble(i -> all.get(i).weight() * Math.exp(logShares[i] - logScale));
    }

    private EventSource source(Supplier<double[]> points) {
        return EventSource.of(points, margins::toFlows);
    }

    private double[] observedFlows(int row, int stations) {
        double[] flows = new double[stations];
        Arrays.setAll(flows, j -> margins.events().value(row, j));
        return flows;
    }
}
