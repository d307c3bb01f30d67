package org.limitset.api;

import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/**
 * A way to fit each station's curve of flow against rarity. Most families need only {@link ParametricMargin}; implement
 * this for an estimator of your own.
 *
 * <p>A family sees records from which any trend has been taken out, and need know nothing of covariates.
 */
public interface MarginFamily extends Plugin {
    /** Runs independent tasks on the study's threads. */
    interface Tasks {
        /** Runs them on the calling thread. */
        Tasks SERIAL = new Tasks() {
            @Override
            public <T> List<T> map(int count, IntFunction<T> task) {
                return IntStream.range(0, count).mapToObj(task).toList();
            }
        };

        /** Returns the tasks' results in order. */
        <T> List<T> map(int count, IntFunction<T> task);
    }

    /** A family that is bound to some records. Many threads may call it at once. */
    @FunctionalInterface
    interface Fitter {
        /** Returns a curve for each record, fitted to the years and events of a draw. */
        List<FloodCurve> fit(Draw draw);
    }

    /**
     * Prepares to fit all the stations that a study gives this family, which may borrow from each other.
     *
     * @throws InputException naming a station whose record will not do
     */
    Fitter bind(List<FloodRecord> records, Options options, Tasks tasks);

    /** Returns the curve whose {@link FloodCurve#state} this was, without fitting it. */
    FloodCurve restore(FloodRecord record, State state, Options options);
}
