package org.limitset.engine.internal.design;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.limitset.api.InputException;
import org.limitset.engine.internal.Stations;
import org.limitset.engine.internal.Workers;
import org.limitset.engine.internal.distribution.Clause;
import org.limitset.engine.internal.distribution.Region;
import org.limitset.engine.internal.margins.Margin;
import org.limitset.engine.internal.model.FittedModel;
import org.limitset.engine.result.DesignFlood;
import org.limitset.engine.result.ReturnLevel;
import org.limitset.engine.study.Design;

/**
 * The flows of a design flood. On the exponential scale each point is t + offsets from equal return periods, and t
 * gives the point the design's probability.
 */
public final class DesignPoints {
    /** A pair's curve has so many points on each side of the diagonal. */
    private static final int SIDE = 12;

    /** The side of the cube whose probability stands for a density, on the exponential scale. */
    private static final double CUBE = 0.5;

    /** A flow below this share of the median flood is no flood. */
    private static final double TRICKLE = 0.1;

    /** How far to each side a curve of annual maxima is read for its slope. */
    private static final double SMOOTH = 1.5;

    private static final int MOST_STATIONS = 20;

    private final FittedModel model;
    private final Design design;
    private final int[] stations;

    /** Each station's own level of the design's return period, less the highest of those, which is {@link #top}. */
    private final double[] alike;

    private final double top;
    private final List<String> warnings = new ArrayList<>();

    /** The most likely point, and then those of the curve. */
    private final List<Point> points = new ArrayList<>();

    @SuppressWarnings("ArrayRecordComponent") // never compared or changed
    private record Point(double[] offsets, Crossing crossing) {}

    public DesignPoints(FittedModel model, Design design, Workers workers) {
        String key = "design '" + design.name() + "'";
        if (design.stations().size() > MOST_STATIONS) {
            throw new InputException(key + " has " + design.stations().size() + " stations, and a design flood takes "
                    + MOST_STATIONS + " at most; a scenario describes a whole network");
        }
        this.model = model;
        this.design = design;
        this.stations = model.stations().positions(key, design.stations());
        model.requireJoint(key, stations.length);
        double[] own = Arrays.stream(stations)
                .mapToDouble(j -> model.level(key, j, design.years()))
                .toArray();
        this.top = Arrays.stream(own).max().orElseThrow();
        this.alike = Arrays.stream(own).map(x -> x - top).toArray();
        Point diagonal = point(new double[stations.length], top);
        List<Point> curve = stations.length == 2 ? curve(diagonal, workers) : List.of();
        points.add(inFlood(mostLikely(curve.isEmpty() ? List.of(diagonal) : curve, diagonal), diagonal));
        points.addAll(curve);
    }

    public DesignFlood flood() {
        List<List<ReturnLevel>> stated = points.stream()
                .map(point -> {
                    double[] x = levels(point.offsets(), point.crossing().at());
                    return IntStream.range(0, x.length)
                            .mapToObj(k -> model.stated(stations[k], x[k]))
                            .toList();
                })
                .toList();
        return new DesignFlood(design, stated.get(0), stated.subList(1, stated.size()), List.copyOf(warnings));
    }

    /** Returns those flows in a replicate, point by point. */
    public double[] flowsIn(FittedModel replicate) {
        return points.stream()
                .flatMapToDouble(point -> {
                    double[] offsets = point.offsets();
                    double[] x = levels(offsets, point.crossing().in(replicate, t -> region(offsets, t)));
                    return IntStream.range(0, x.length)
                            .mapToDouble(
                                    k -> replicate.margins().of(stations[k]).toFlow(x[k]));
                })
                .toArray();
    }

    /**
     * The points crowd toward the diagonal, where the curve bends. At its ends, the other station is at its lowest flow
     * or, if either will do, at a flow a hundred times rarer.
     */
    private List<Point> curve(Point diagonal, Workers workers) {
        double widest = design.either() ? Math.log(100) : top - 0.01;
        return workers.map(2 * SIDE + 1, i -> {
            double side = (double) (i - SIDE) / SIDE;
            double gap = widest * Math.pow(Math.abs(side), 1.7);
            double start = design.either() ? gap + top : diagonal.crossing().at();
            return i == SIDE
                    ? diagonal
                    : point(new double[] {side < 0 ? -gap : 0, side < 0 ? 0 : -gap}, Math.max(start, gap));
        });
    }

    /**
     * Climbs the density from the best of some points, along each station's offset in turn, by parabolas through ever
     * closer neighbours.
     */
    private Point mostLikely(List<Point> starts, Point diagonal) {
        double[] heights = starts.stream()
                .mapToDouble(
                        point -> logDensity(point.offsets(), point.crossing().at(), cube(point)))
                .toArray();
        int first = IntStream.range(0, heights.length)
                .reduce((a, b) -> heights[b] > heights[a] ? b : a)
                .orElseThrow();
        if (!Double.isFinite(heights[first])) {
            warnings.add("design '" + design.name() + "' has no density to go by, so its most likely point is the one "
                    + "with equal return periods");
            return diagonal;
        }
        Point best = starts.get(first);
        for (double step : stations.length == 2 ? new double[] {0.3} : new double[] {0.6, 0.6, 0.4, 0.3}) {
            Crossing near = best.crossing();
            Region anchor = cube(best);
            ToDoubleFunction<double[]> height =
                    offsets -> logDensity(offsets, near.in(model, t -> region(offsets, t)), anchor);
            double[] offsets = best.offsets().clone();
            for (int k = 0; k < offsets.length; k++) {
                offsets[k] += climb(height, offsets, k, step);
            }
            double highest = Arrays.stream(offsets).max().orElseThrow();
            best = point(Arrays.stream(offsets).map(offset -> offset - highest).toArray(), near.at() + highest);
        }
        return best;
    }

    /** The density of a stream that is often dry is highest where it hardly flows, and that is no joint flood. */
    private Point inFlood(Point likeliest, Point diagonal) {
        double[] x = levels(likeliest.offsets(), likeliest.crossing().at());
        List<String> dry = IntStream.range(0, x.length)
                .filter(k -> !design.either()
                        && model.margins().of(stations[k]).toFlow(x[k])
                                <= TRICKLE
                                        * model.margins().of(stations[k]).toFlow(model.level("design", stations[k], 2)))
                .mapToObj(design.stations()::get)
                .toList();
        if (dry.isEmpty()) {
            return likeliest;
        }
        warnings.add("design '" + design.name() + "': no point at which all stations flood is likely, since "
                + Stations.quoted(dry)
                + " would most likely hardly flow; the point that is given has equal return periods");
        return diagonal;
    }

    private static double climb(ToDoubleFunction<double[]> height, double[] offsets, int k, double step) {
        double[] three = IntStream.rangeClosed(-1, 1)
                .mapToDouble(side -> {
                    double[] moved = offsets.clone();
                    moved[k] += side * step;
                    return height.applyAsDouble(moved);
                })
                .toArray();
        double bend = 2 * three[1] - three[0] - three[2];
        double rise = (three[2] - three[0]) / 2;
        double move = bend > 0 ? rise / bend : Math.signum(rise);
        return Double.isNaN(move) ? 0 : step * Math.max(-1, Math.min(1, move));
    }

    /** Returns the log of the density of the flows, up to a constant. */
    private double logDensity(double[] offsets, double t, Region anchor) {
        double[] x = levels(offsets, t);
        double height = Math.log(model.distribution().near(cube(x), anchor));
        for (int k = 0; k < x.length; k++) {
            Margin margin = model.margins().of(stations[k]);
            // A counted law has kinks, which must not pass for peaks of the density.
            double reach = model.margins().sharesOneLaw() ? CUBE / 2 : Math.max(CUBE / 2, Math.min(SMOOTH, x[k]));
            double width =
                    (margin.toFlow(x[k] + reach) - margin.toFlow(Math.max(0, x[k] - reach))) / (2 * reach / CUBE);
            height += width > 0 ? -Math.log(width) : Double.NEGATIVE_INFINITY;
        }
        return height;
    }

    private Region cube(Point point) {
        return cube(levels(point.offsets(), point.crossing().at()));
    }

    private Region cube(double[] x) {
        return new Region(
                List.of(new Clause(stations, moved(x, -CUBE / 2), x.length)),
                Optional.of(new Clause(stations, moved(x, CUBE / 2), 1)),
                Optional.empty());
    }

    private Point point(double[] offsets, double start) {
        return new Point(offsets, Crossing.of(model, t -> region(offsets, t), design.years(), start));
    }

    private Region region(double[] offsets, double t) {
        return Region.of(new Clause(stations, levels(offsets, t), design.either() ? 1 : stations.length));
    }

    private double[] levels(double[] offsets, double t) {
        return IntStream.range(0, offsets.length)
                .mapToDouble(k -> Math.max(0, t + offsets[k] + alike[k]))
                .toArray();
    }

    private static double[] moved(double[] x, double by) {
        return Arrays.stream(x).map(level -> Math.max(0, by + level)).toArray();
    }
}
