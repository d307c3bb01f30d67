package org.limitset.examples.heldout;

import java.util.Arrays;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.limitset.api.Flows;

/** A daily record split into odd and even calendar years. */
final class Halves {

    private Halves() {}

    /** Returns the years of one parity. */
    static Flows of(Flows flows, int parity) {
        return of(flows, year -> year % 2 == parity);
    }

    /** Returns some years. */
    static Flows of(Flows flows, IntPredicate years) {
        int[] rows = IntStream.range(0, flows.rows())
                .filter(i -> years.test(flows.dates().get(i).getYear()))
                .toArray();
        return Flows.of(
                flows.stations(),
                Arrays.stream(rows).mapToObj(flows.dates()::get).toList(),
                IntStream.range(0, flows.stations().size())
                        .mapToObj(j -> Arrays.stream(rows)
                                .mapToDouble(i -> flows.value(i, j))
                                .toArray())
                        .toArray(double[][]::new));
    }
}
