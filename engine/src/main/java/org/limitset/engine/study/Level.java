package org.limitset.engine.study;

import org.limitset.api.InputException;

/**
 * A flood level at one station.
 *
 * @param kind the scale it is stated on
 * @param value the level on that scale
 */
public record Level(Kind kind, double value) {

    /** The scales on which a level can be stated. */
    public enum Kind {
        /** In the units of the data. */
        FLOW,
        /** As the level exceeded once in so many years. */
        RETURN_PERIOD,
        /** As x, exceeded by one event in exp(x). */
        EXPONENTIAL
    }

    /** Checks that the value makes sense on its scale. */
    public Level {
        if (!Double.isFinite(value)) {
            throw new InputException("a level must be a finite number, not " + value);
        }
        if (kind == Kind.RETURN_PERIOD && value <= 1) {
            throw new InputException("a return period must be more than 1 year, not " + value);
        }
        if (kind == Kind.EXPONENTIAL && value < 0) {
            throw new InputException("an exponential level must be 0 or more, not " + value);
        }
    }

    /** Returns a level in the units of the data. */
    public static Level flow(double flow) {
        return new Level(Kind.FLOW, flow);
    }

    /** Returns the level with an annual exceedance probability of 1 / years. */
    public static Level returnPeriod(double years) {
        return new Level(Kind.RETURN_PERIOD, years);
    }

    /** Returns a level on the standard exponential scale. */
    public static Level exponential(double x) {
        return new Level(Kind.EXPONENTIAL, x);
    }
}
