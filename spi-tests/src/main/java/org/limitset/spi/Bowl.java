package org.limitset.spi;

import java.util.List;
import java.util.stream.IntStream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import org.limitset.api.Objective;
import org.limitset.api.Parameter;

/**
 * A function on a box with a known minimum, which may lie on a bound.
 *
 * @param centre where it would be least without the box
 */
record Bowl(Shape shape, List<Parameter> parameters, List<Double> centre) implements Objective {

    /** What an optimiser meets in a likelihood. */
    enum Shape {
        SMOOTH,
        KINKED,
        FLAT,
        /** Infinite where the coordinates have moved too far together, as under a joint constraint. */
        WALLED
    }

    static Arbitrary<Bowl> of(Shape... shapes) {
        Arbitrary<Parameter> parameter = Combinators.combine(
                        Arbitraries.of(0.5, 1.0, 10.0), Arbitraries.of(0.0, 0.2, 0.5, 0.9, 1.0))
                .as((upper, share) -> new Parameter("p", 0, upper, share * upper));
        return Arbitraries.integers()
                .between(1, 4)
                .flatMap(size -> Combinators.combine(
                                Arbitraries.of(shapes),
                                parameter.list().ofSize(size),
                                Arbitraries.doubles().between(-0.5, 1.5).list().ofSize(size))
                        .as(Bowl::new));
    }

    double[] start() {
        return parameters.stream().mapToDouble(Parameter::start).toArray();
    }

    /** Returns the point of the box that is nearest to the centre. */
    double[] bottom() {
        return IntStream.range(0, centre.size())
                .mapToDouble(k -> parameters.get(k).clamp(centre.get(k)))
                .toArray();
    }

    boolean holds(double[] point) {
        return point.length == parameters.size()
                && IntStream.range(0, point.length)
                        .allMatch(k -> parameters.get(k).lower() <= point[k]
                                && point[k] <= parameters.get(k).upper());
    }

    @Override
    public double value(double[] point) {
        double value = 1;
        double moved = 0;
        for (int k = 0; k < point.length; k++) {
            double gap = Math.abs(point[k] - centre.get(k));
            value += (k + 1)
                    * switch (shape) {
                        case SMOOTH, WALLED -> gap * gap;
                        case KINKED -> gap;
                        case FLAT -> Math.max(1, gap);
                    };
            moved += point[k] - parameters.get(k).start();
        }
        return shape == Shape.WALLED && Math.abs(moved) > 0.3 ? Double.POSITIVE_INFINITY : value;
    }
}
