package org.limitset.api;

import java.util.Map;
import java.util.OptionalDouble;

/** One station's fitted distribution of floods. It is immutable. */
public interface FloodCurve {
    /** What a curve is the distribution of. */
    enum Basis {
        /** The largest flow of a year. */
        YEAR,
        /** The amount by which an event's flow passes the {@link FloodRecord.Tail#threshold}. */
        EXCESS
    }

    /** Returns what it is the distribution of. */
    default Basis basis() {
        return Basis.YEAR;
    }

    /** Returns −log P(Y &gt; flow), which never falls, and is infinite beyond an upper end point. */
    double hazard(double flow);

    /** Returns the flow that has this {@link #hazard}. The T-year flow of a year's curve is that of log T. */
    double flow(double hazard);

    /** Returns its estimates by name, for users to read. */
    Map<String, Double> parameters();

    /** Returns all that {@link MarginFamily#restore} needs, so that a saved model depends on no constant of the code. */
    State state();

    /** Returns the log-likelihood of the record, if the fit maximised that. */
    default OptionalDouble logLikelihood() {
        return OptionalDouble.empty();
    }
}
