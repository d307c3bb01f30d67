package org.limitset.examples.accuracy;

import java.util.Arrays;
import org.apache.commons.math3.random.RandomGenerator;

/** What is missing from a record. Each way of losing a share of it has a shorter, whole record to compare with. */
enum Loss {
    NONE("whole record"),
    YEARS("a tenth of the station-years blank"),
    TENTH("whole, but a tenth shorter"),
    STARTS("starts spread over the first 40%"),
    FIFTH("whole, but a fifth shorter");

    private static final int YEAR = 50;

    final String label;

    Loss(String label) {
        this.label = label;
    }

    /** Blanks one station's column. */
    void apply(double[] column, RandomGenerator random) {
        for (int year = 0; this == YEARS && year < column.length; year += YEAR) {
            if (random.nextDouble() < 0.1) {
                Arrays.fill(column, year, Math.min(column.length, year + YEAR), Double.NaN);
            }
        }
        double late = switch (this) {
            case NONE, YEARS -> 0;
            case TENTH -> 0.1;
            case FIFTH -> 0.2;
            case STARTS -> 0.4 * random.nextDouble();
        };
        Arrays.fill(column, 0, (int) (late * column.length), Double.NaN);
    }
}
