package org.limitset.engine.internal.simulation;

import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.random.RandomGenerator;
import org.limitset.engine.internal.distribution.Region;

/** A way to make years of events whose annual maxima follow the stations' margins. It may be shared by threads. */
interface Years {

    /** Returns endless events on the exponential scale, as they come in the years. Each array may be used again. */
    Supplier<double[]> events(RandomGenerator random);

    /**
     * Draws some years, and hands over their events in order.
     *
     * @return how many events the years hold, which includes any that were not needed and so not drawn
     */
    long draw(Span span, RandomGenerator random, Placing placing, Consumer<Occurrence> events);

    /** Returns about what share of the events it draws. If that is under 1, the spans' lengths change no event. */
    default double drawn() {
        return 1;
    }

    /** Returns how many events in a year are due to be above a station's level on the exponential scale. */
    double due(int station, double x);

    /** Returns the model's probability per event that a region's share of these events stands for. */
    double perEvent(Region region, double share);

    /**
     * Some years in a row.
     *
     * @param first the first, counting from 1
     * @param last the last
     */
    record Span(long first, long last) {}

    /**
     * One event, before it has a place in its year. It may be read until the next year is drawn.
     *
     * @param x its values on the exponential scale
     * @param height its largest value, on a scale that is the same at every station
     * @param flows gives its flows, in a new array
     */
    @SuppressWarnings("ArrayRecordComponent") // internal, and never compared
    record Event(double[] x, double height, Supplier<double[]> flows) {}

    /**
     * An event in its year.
     *
     * @param year counted from 1
     * @param number its place in the year, from 1
     * @param day its day of a year of 365, from 1; or 0 if it has none
     * @param event the event
     */
    record Occurrence(long year, int number, int day, Event event) {}

    /** Returns the largest of some values that are not negative. */
    static double largest(double[] x) {
        double largest = 0;
        for (double value : x) {
            largest = value > largest ? value : largest;
        }
        return largest;
    }
}
