package org.limitset.engine.internal.margins;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.limitset.api.Draw;
import org.limitset.api.State;
import org.limitset.api.internal.Lines;

/**
 * A station's own law: its rate of events r against its rate of floods λ, through a few points that are counted on its record.
 * Between them it is straight in logs, and beyond them k = r / λ, the events per flood, stays as it is.
 */
final class MeasuredLaw implements FloodLaw {
    /** The shares of years with a flood at which events are counted, before the smallest annual maximum. */
    private static final double[] KNOTS = {0.25, 0.5, 0.75};

    private final double eventsPerYear;
    private final double[] logFloods;
    private final double[] logEvents;

    /** Takes the points, which are increasing in both. */
    private MeasuredLaw(double eventsPerYear, double[] logFloods, double[] logEvents) {
        this.eventsPerYear = eventsPerYear;
        this.logFloods = logFloods;
        this.logEvents = logEvents;
    }

    static MeasuredLaw of(double eventsPerYear, State state) {
        return new MeasuredLaw(eventsPerYear, state.numbers("logFloods"), state.numbers("logEvents"));
    }

    /**
     * Counts on a record. When the events are passed from the largest down, and W of n years have had a flood, independent
     * events would number n log((n − ½) / (n − ½ − W)) before the next year has one; k is the count over that.
     *
     * @param years the water year of each event of the station's whole years, from the largest event down
     */
    static MeasuredLaw counted(double eventsPerYear, int[] years, Draw draw) {
        BitSet flooded = new BitSet();
        int first = Arrays.stream(years).min().orElse(0);
        double all = Arrays.stream(years).distinct().map(draw::ofYear).sum();
        List<double[]> points = new ArrayList<>();
        double events = 0;
        double seen = 0;
        int knot = 0;
        for (int year : years) {
            int weight = draw.ofYear(year);
            if (weight > 0 && !flooded.get(year - first)) {
                if (seen > 0 && (seen + weight == all || (knot < KNOTS.length && seen >= KNOTS[knot] * all))) {
                    double floods = Math.log((all + 0.5) / (all - seen - 0.5));
                    double length = events / (all * Math.log((all - 0.5) / (all - 0.5 - seen)));
                    points.add(new double[] {
                        floods, -eventsPerYear * Math.log1p(-Math.min(0.99, length * floods / eventsPerYear))
                    });
                }
                while (knot < KNOTS.length && seen >= KNOTS[knot] * all) {
                    knot++;
                }
                flooded.set(year - first);
                seen += weight;
            }
            events += weight;
        }
        return through(eventsPerYear, points.isEmpty() ? List.of(new double[] {1, 1}) : points);
    }

    /** The rarest floods have one event at least. The two points beyond those given keep k as it is. */
    private static MeasuredLaw through(double eventsPerYear, List<double[]> points) {
        int last = points.size() + 1;
        double[] floods = new double[last + 1];
        double[] events = new double[last + 1];
        for (int k = 1; k < last; k++) {
            floods[k] = Math.log(points.get(k - 1)[0]);
            double counted = Math.log(points.get(k - 1)[1]);
            events[k] = k == 1
                    ? Math.max(counted, floods[k])
                    : Math.max(counted, events[k - 1] + (floods[k] - floods[k - 1]) / 4);
        }
        floods[0] = floods[1] - 1;
        events[0] = events[1] - 1;
        floods[last] = floods[last - 1] + 1;
        events[last] = events[last - 1] + 1;
        return new MeasuredLaw(eventsPerYear, floods, events);
    }

    State state() {
        return State.EMPTY.with("logFloods", logFloods).with("logEvents", logEvents);
    }

    /** Returns the largest λ that was counted. */
    double commonest() {
        return Math.exp(logFloods[logFloods.length - 2]);
    }

    @Override
    public double annual(double perEvent) {
        return -Math.expm1(-ofEvents(perEvent));
    }

    @Override
    public double perEvent(double annual) {
        return ofFloods(-Math.log1p(-annual));
    }

    @Override
    public double floods(double x) {
        return ofEvents(Math.exp(-x));
    }

    @Override
    public double level(double floods) {
        return -Math.log(ofFloods(floods));
    }

    private double ofEvents(double perEvent) {
        return Math.exp(Lines.through(logEvents, logFloods, Math.log(-eventsPerYear * Math.log1p(-perEvent))));
    }

    private double ofFloods(double floods) {
        return -Math.expm1(-Math.exp(Lines.through(logFloods, logEvents, Math.log(floods))) / eventsPerYear);
    }
}
