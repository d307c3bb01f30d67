package org.limitset.engine.internal.margins;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.limitset.api.Points;
import org.limitset.engine.result.MarginFit;

/**
 * Every station's margin, and the events on the exponential scale that they give.
 *
 * @param margins one per station
 * @param fits the tails; none for data on the exponential scale
 * @param exponential the events
 */
public record Margins(List<Margin> margins, List<MarginFit> fits, Points exponential) {

    public Margin of(int station) {
        return margins.get(station);
    }

    /** Returns the flows at a point on the exponential scale. */
    public double[] toFlows(double[] x) {
        double[] flows = new double[x.length];
        Arrays.setAll(flows, j -> margins.get(j).toFlow(x[j]));
        return flows;
    }

    /** Returns the same margins with each event counting as often as given, and those that never do left out. */
    public Margins resampled(int[] repeats) {
        return new Margins(margins, fits, weighted(margins.size(), repeats, j -> i -> exponential.value(i, j)));
    }

    static Points weighted(int stations, int[] repeats, IntFunction<IntToDoubleFunction> columnOf) {
        int[] drawn =
                IntStream.range(0, repeats.length).filter(i -> repeats[i] > 0).toArray();
        double[][] columns = new double[stations][drawn.length];
        for (int j = 0; j < stations; j++) {
            IntToDoubleFunction column = columnOf.apply(j);
            for (int k = 0; k < drawn.length; k++) {
                columns[j][k] = column.applyAsDouble(drawn[k]);
            }
        }
        return Points.ofColumns(
                columns, Arrays.stream(drawn).mapToDouble(i -> repeats[i]).toArray());
    }
}
