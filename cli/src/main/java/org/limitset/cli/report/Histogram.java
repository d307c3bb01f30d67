package org.limitset.cli.report;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.limitset.engine.result.Draws;
import org.limitset.io.internal.results.Result;
import org.limitset.io.internal.results.Results;
import org.limitset.io.internal.text.Json;

/** Bootstrap replicates in bins of equal width, with the estimate and its interval. */
final class Histogram {
    private static final int MOST_BINS = 30;

    private Histogram() {}

    /** Returns a result's figures whose replicates are worth a histogram. */
    static List<Result.Named> plotted(Results results, String result) {
        return results.get(result).numbers().stream()
                .filter(number -> number.plotted()
                        && number.figure().upper() - number.figure().lower()
                                > 1e-6 * Math.abs(number.figure().upper()))
                .toList();
    }

    /** Bins the replicates on some scale. Those with no finite value on it are counted as {@code outside}. */
    static ObjectNode of(Result.Named number, DoubleUnaryOperator scale) {
        Draws draws = number.figure().draws().orElseThrow();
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
                .put("label", number.name())
                .put("from", from)
                .put("width", width)
                .put("outside", defined.length - values.length)
                .<ObjectNode>set("counts", PlotNumbers.of(counts))
                .set(
                        "marks",
                        Json.array(
                                List.of(number.figure().estimate(), draws.lower(), draws.upper()),
                                mark -> Json.number(scale.applyAsDouble(mark))));
    }
}
