package org.limitset.engine.internal.simulation;

import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.limitset.engine.internal.margins.StationTables;
import org.limitset.engine.internal.model.FittedModel;

/** Turns values on the exponential scale into their stations' return periods. */
public final class Periods {
    private final StationTables logarithms;

    public Periods(FittedModel model) {
        model.requireYears("return periods");
        this.logarithms = new StationTables(IntStream.range(0, model.stations().size())
                .<DoubleUnaryOperator>mapToObj(j -> x -> -Math.log(
                        model.margins().law(j).annual(Math.exp(-model.margins().toOwn(j, x)))))
                .toList());
    }

    /** Returns the return periods of an event's values, in years. */
    public double[] of(double[] x) {
        double[] years = logarithms.at(x);
        for (int j = 0; j < years.length; j++) {
            years[j] = Math.exp(years[j]);
        }
        return years;
    }
}
