package org.limitset.plugins.margins;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.limitset.api.FloodCurve;
import org.limitset.api.FloodRecord;
import org.limitset.api.InputException;
import org.limitset.api.MarginFamily;
import org.limitset.api.Option;
import org.limitset.api.Options;
import org.limitset.api.State;
import org.limitset.api.internal.margins.TabulatedCurve;

/** A curve that the user states, such as an agency's. It is not fitted, so a bootstrap gives it no interval. */
public final class TableFamily implements MarginFamily {
    private static final Option<Map<Double, Double>> LEVELS = Option.table(
            "levels", "the flow at each of two or more return periods, such as {2: 120, 10: 210, 100: 380}");

    @Override
    public String name() {
        return "table";
    }

    @Override
    public String description() {
        return "Your own flows at some return periods, joined and extended by straight lines on log-Gumbel paper.";
    }

    @Override
    public List<Option<?>> options() {
        return List.of(LEVELS);
    }

    @Override
    public Fitter bind(List<FloodRecord> records, Options options, Tasks tasks) {
        Map<Double, Double> levels = options.get(LEVELS);
        double[] years = levels.keySet().stream().mapToDouble(period -> period).toArray();
        double[] flows = levels.values().stream().mapToDouble(flow -> flow).toArray();
        if (years.length < 2
                || years[0] <= 1
                || flows[0] <= 0
                || IntStream.range(1, flows.length).anyMatch(k -> flows[k] <= flows[k - 1])) {
            throw new InputException("the table of station '" + records.get(0).station()
                    + "' needs 'levels' at two or more return periods of over 1 year, with positive flows that rise with them, as in {2: 120, 100: 380}; it has "
                    + levels);
        }
        FloodCurve margin = new TabulatedCurve(
                flows,
                Arrays.stream(years)
                        .map(period -> TabulatedCurve.variate(Math.log(period)))
                        .toArray(),
                Map.of());
        return draw -> Collections.nCopies(records.size(), margin);
    }

    @Override
    public FloodCurve restore(FloodRecord record, State state, Options options) {
        return TabulatedCurve.of(state);
    }
}
