package org.limitset.engine.internal.diagnostics;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.BiPredicate;
import java.util.function.DoubleBinaryOperator;

/**
 * The gauge of a pair as a polygon that follows its limit set: g(w, 1 − w) is linear between knots. Chaining polygons
 * along a path of the graph costs the same whatever their families, and far less than searching the true gauges.
 */
public final class Outline {
    /** How far halving a side may still move it, along its ray. */
    private static final double TOLERANCE = 2e-3;

    private static final double FIRST_SIDE = 1.0 / 8;
    private static final double SHORTEST_SIDE = 1.0 / 2048;

    /** Stands in for a gauge that is infinite on an axis. */
    private static final double LARGEST = 1e12;

    private final double[] angles;
    private final double[] gauges;

    private Outline(List<Knot> knots) {
        this.angles = knots.stream().mapToDouble(Knot::angle).toArray();
        this.gauges = knots.stream().mapToDouble(Knot::gauge).toArray();
    }

    private record Knot(double position, double angle, double gauge) {
        /** Even positions give angles that crowd towards the axes, where gauges built on square roots are steep. */
        static Knot at(double position, DoubleBinaryOperator gauge) {
            double angle = position * position * (3 - 2 * position);
            return new Knot(position, angle, Math.min(LARGEST, gauge.applyAsDouble(angle, 1 - angle)));
        }
    }

    /** Follows a gauge, with more knots where it bends. */
    static Outline of(DoubleBinaryOperator gauge) {
        return of(gauge, TOLERANCE);
    }

    /** Follows the edge of a region that holds the origin, and that each ray from there leaves once, before x + y = 4. */
    public static Outline around(BiPredicate<Double, Double> inside) {
        return of(
                (x, y) -> {
                    double radius = 2;
                    for (double step = 1; step > TOLERANCE / 2; step /= 2) {
                        radius += inside.test(radius * x, radius * y) ? step : -step;
                    }
                    return 1 / radius;
                },
                8 * TOLERANCE);
    }

    private static Outline of(DoubleBinaryOperator gauge, double tolerance) {
        List<Knot> knots = new ArrayList<>(List.of(Knot.at(0, gauge)));
        for (double position = FIRST_SIDE; position <= 1; position += FIRST_SIDE) {
            extend(knots, Knot.at(position, gauge), gauge, tolerance);
        }
        return new Outline(knots);
    }

    private static void extend(List<Knot> knots, Knot to, DoubleBinaryOperator gauge, double tolerance) {
        Knot from = knots.get(knots.size() - 1);
        Knot middle = Knot.at((from.position + to.position) / 2, gauge);
        double chord = from.gauge + (to.gauge - from.gauge) * (middle.angle - from.angle) / (to.angle - from.angle);
        if (to.position - from.position > SHORTEST_SIDE && Math.abs(1 / chord - 1 / middle.gauge) > tolerance) {
            extend(knots, middle, gauge, tolerance);
            extend(knots, to, gauge, tolerance);
        } else {
            knots.add(middle);
            knots.add(to);
        }
    }

    /**
     * Returns the minimum over y of this(x, y) + next(y, z) − y, the gauge of x and z where y separates them. The sum is
     * piecewise linear in y, so its minimum lies at a knot of one or the other.
     */
    Outline then(Outline next) {
        return of((x, z) -> {
            double least = Double.POSITIVE_INFINITY;
            for (int k = 1; k < angles.length; k++) {
                double y = x / angles[k] - x;
                least = Math.min(least, (x + y) * gauges[k] + next.value(y, z) - y);
            }
            for (int k = 0; k < next.angles.length - 1; k++) {
                double y = z / (1 - next.angles[k]) - z;
                least = Math.min(least, value(x, y) + (y + z) * next.gauges[k] - y);
            }
            return least;
        });
    }

    /** Adds a row for each corner (x, y), from the y axis to the x axis, after the names of the two stations. */
    public void addTo(Rows rows, String first, String second) {
        for (int k = 0; k < angles.length; k++) {
            rows.add(first, second, angles[k] / gauges[k], (1 - angles[k]) / gauges[k]);
        }
    }

    private double value(double x, double y) {
        if (x + y == 0) {
            return 0;
        }
        double angle = x / (x + y);
        int found = Arrays.binarySearch(angles, angle);
        if (found >= 0) {
            return (x + y) * gauges[found];
        }
        int above = -found - 1;
        double share = (angles[above] - angle) / (angles[above] - angles[above - 1]);
        return (x + y) * (share * gauges[above - 1] + (1 - share) * gauges[above]);
    }
}
