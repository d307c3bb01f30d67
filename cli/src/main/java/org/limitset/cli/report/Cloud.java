package org.limitset.cli.report;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.limitset.io.internal.text.Json;

/**
 * Points for the scatter plots of pairs of stations. When there are too many, every station keeps the same evenly spaced
 * rows, and also the rows that are among the highest at it or at a station that it is plotted against.
 */
final class Cloud {
    private static final int MOST_VALUES = 120_000;
    private static final int FEWEST_EVEN = 60;
    private static final int FEWEST_HIGH = 20;

    private final List<double[]> columns;
    private final int stride;
    private final List<BitSet> extras = new ArrayList<>();

    /** Takes a column per station, and the pairs that will be plotted. */
    Cloud(List<double[]> columns, List<int[]> pairs) {
        int rows = columns.get(0).length;
        int allowance = MOST_VALUES / columns.size();
        this.columns = columns;
        this.stride = rows <= allowance ? 1 : (int) Math.ceil((double) rows / Math.max(FEWEST_EVEN, allowance / 2));
        List<BitSet> high = columns.stream()
                .map(column -> stride == 1 ? new BitSet() : highest(column, Math.max(FEWEST_HIGH, allowance / 8)))
                .toList();
        high.forEach(own -> extras.add((BitSet) own.clone()));
        for (int[] pair : pairs) {
            extras.get(pair[0]).or(high.get(pair[1]));
            extras.get(pair[1]).or(high.get(pair[0]));
        }
    }

    /** Returns per station the values of the even rows, and the numbers and values of its other rows. */
    ObjectNode json() {
        return json(columns::get);
    }

    /** Returns the same rows of other columns, such as the same events on another scale. */
    ObjectNode json(IntFunction<double[]> values) {
        ObjectNode json = Json.object().put("thinned", stride > 1);
        ArrayNode stations = json.putArray("stations");
        for (int j = 0; j < columns.size(); j++) {
            double[] column = values.apply(j);
            int[] rows = extras.get(j).stream().filter(i -> i % stride != 0).toArray();
            ObjectNode station = stations.addObject();
            station.set("even", pick(column, IntStream.iterate(0, i -> i < column.length, i -> i + stride)));
            station.set(
                    "rows", PlotNumbers.of(Arrays.stream(rows).asDoubleStream().toArray()));
            station.set("high", pick(column, Arrays.stream(rows)));
        }
        return json.put("stride", stride);
    }

    private static JsonNode pick(double[] column, IntStream rows) {
        return PlotNumbers.of(rows.mapToDouble(i -> column[i]).toArray());
    }

    private static BitSet highest(double[] column, int count) {
        double[] sorted = Arrays.stream(column)
                .map(value -> Double.isNaN(value) ? -Double.MAX_VALUE : value)
                .toArray();
        Arrays.sort(sorted);
        double lowest = sorted[Math.max(0, sorted.length - count)];
        BitSet rows = new BitSet();
        IntStream.range(0, column.length).filter(i -> column[i] >= lowest).forEach(rows::set);
        return rows;
    }
}
