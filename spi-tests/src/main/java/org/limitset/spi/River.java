package org.limitset.spi;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.limitset.api.Draw;
import org.limitset.api.FloodRecord;

/**
 * A synthetic station whose floods lie at even quantiles, so that a fit to it has no sampling error. Year i and event i are
 * both the i-th smallest, and events below the tail follow them.
 */
record River(String station, List<Year> years, List<Double> excesses) implements FloodRecord {
    private static final double THRESHOLD = 50;
    private static final int EVENTS_PER_EXCESS = 5;

    /** Returns a river with generalised extreme value years and generalised Pareto excesses, of a shape other than 0. */
    static River of(String station, int size, double typical, double shape) {
        return of(
                station,
                size,
                hazard -> typical * (1 + 0.3 * (Math.pow(-Math.log1p(-Math.exp(-hazard)), -shape) - 1) / shape),
                hazard -> typical * 0.3 * Math.expm1(shape * hazard) / shape);
    }

    /** Takes the flow at each hazard, of years and of excesses. */
    static River of(String station, int size, DoubleUnaryOperator ofYears, DoubleUnaryOperator ofExcesses) {
        double[] hazards = IntStream.range(0, size)
                .mapToDouble(i -> -Math.log1p(-(i + 0.5) / size))
                .toArray();
        return new River(
                station,
                IntStream.range(0, size)
                        .mapToObj(i -> Year.of(i, Math.max(0, ofYears.applyAsDouble(hazards[i]))))
                        .toList(),
                Arrays.stream(hazards).map(ofExcesses).boxed().toList());
    }

    /** Returns the river in which each year and event is written out as often as a draw counts it. */
    River repeated(Draw draw) {
        int[] drawn = IntStream.range(0, years.size())
                .flatMap(i -> IntStream.range(0, draw.ofYear(i)).map(k -> i))
                .toArray();
        return new River(
                station,
                IntStream.range(0, drawn.length)
                        .mapToObj(i -> Year.of(i, years.get(drawn[i]).upper()))
                        .toList(),
                Arrays.stream(drawn).mapToObj(excesses::get).toList());
    }

    /** Returns the river with some years of history, whose floods lay in a range. */
    River after(int count, double lower, double upper) {
        Stream<Year> history = IntStream.range(-count, 0).mapToObj(year -> new Year(year, lower, upper, 1, false));
        return new River(station, Stream.concat(history, years.stream()).toList(), excesses);
    }

    @Override
    public double[] events() {
        int size = EVENTS_PER_EXCESS * excesses.size();
        return IntStream.range(0, size)
                .mapToDouble(i -> i < excesses.size() ? THRESHOLD + excesses.get(i) : THRESHOLD * i / size)
                .toArray();
    }

    @Override
    public Tail tail(Draw draw) {
        Map<Double, Integer> counts = new TreeMap<>();
        IntStream.range(0, excesses.size())
                .filter(i -> draw.ofEvent(i) > 0)
                .forEach(i -> counts.merge(excesses.get(i), draw.ofEvent(i), Integer::sum));
        return new Tail(
                1 - 1.0 / EVENTS_PER_EXCESS,
                THRESHOLD,
                counts.keySet().stream().mapToDouble(excess -> excess).toArray(),
                counts.values().stream().mapToInt(count -> count).toArray());
    }

    @Override
    public String toString() {
        return "the synthetic station '" + station + "' of " + years.size() + " years";
    }
}
