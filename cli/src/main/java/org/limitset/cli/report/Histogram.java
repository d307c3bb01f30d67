package org.limitset.cli.report;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.limitset.engine.result.Draws;
import org.limitset.io.internal.text.Json;

/** Bootstrap replicates in bins of equal width, with the estimate and its interval. */
final class Histogram {
    private static final int MOST_BINS = 30;

    private Histogram() {}

    /** Bins the replicates on some scale. Those with no finite value on it are counted as {@code outside}. */
    static ObjectNode of(String label, double estimate, Draws draws, DoubleUnaryOperator scale) {
        double[] defined =
                Arrays.stream(draws.values()).filter(Double::isFinite).toArray();
        double[] values = Arrays.stream(defined)
                .map(scale)
                .filter(Double::isFinite)
                .sorted()
                .toArray();
        double from = values.length == 0 ? 0 : values[0];
        double range = values.length == 0 ? 0 : values[values.length - 1] - from;
        double[] counts =
                new double[range < 1e-6 ? 1 : (int) Math.min(MOST_BINS, Math.ceil(1.5 * Math.sqrt(values.length)))];
        double width = Math.max(range, 1e-6) / counts.length;
        for (double value : values) {
            counts[Math.min(counts.length - 1, (int) ((value - from) / width))]++;
        }
        return Json.object()
                .put("label", label)
                .put("from", from)
                .put("width", width)
                .put("outside", defined.length - values.length)
                .<ObjectNode>set("counts", PlotNumbers.of(counts))
                .set(
                        "marks",
                        Json.array(
                                List.of(estimate, draws.lower(), draws.upper()),
                                mark -> Json.number(scale.applyAsDouble(mark))));
    }
}
