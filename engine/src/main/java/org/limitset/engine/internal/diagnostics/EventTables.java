package org.limitset.engine.internal.diagnostics;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntFunction;
import java.util.random.RandomGenerator;
import org.limitset.api.Points;
import org.limitset.engine.internal.Correlation;
import org.limitset.engine.internal.Randomness;
import org.limitset.engine.internal.distribution.EventSource;
import org.limitset.engine.internal.model.FittedModel;
import org.limitset.engine.result.Table;

/**
 * The record's events, and simulated ones to set beside them.
 *
 * @param model the model of both
 */
public record EventTables(FittedModel model) {
    private static final int LAGS = 20;
    private static final int LARGEST = 5;
    private static final int STREAM = -20;

    /** Its size is the sum of its values on exponential margins, where a gap counts as their mean, 1. */
    @SuppressWarnings("ArrayRecordComponent") // never compared or changed
    private record Event(String date, double[] x, double size) {
        Event(String date, double[] x) {
            this(date, x, Arrays.stream(x).reduce(0, (sum, value) -> sum + (Double.isNaN(value) ? 1 : value)));
        }
    }

    /** Returns the correlation of each station's events with later ones, on exponential margins, and ±1.96 / √n. */
    public Table autocorrelation() {
        Points events = model.margins().exponential();
        double band = 1.96 / Math.sqrt(events.size());
        Rows rows = new Rows("autocorrelation", "station", "lag", "correlation", "band");
        for (int j = 0; j < events.dimension(); j++) {
            double[] series = Correlation.standardised(events.column(j));
            for (int lag = 1; lag <= LAGS; lag++) {
                rows.add(model.stations().name(j), lag, Correlation.of(series, series, lag), band);
            }
        }
        return rows.table();
    }

    /** Returns 1,000 events beyond the threshold, or fewer on a large network, in the data's own units. */
    public Table simulatedTail() {
        int count = Math.max(200, Math.min(1000, 100_000 / model.stations().size()));
        RandomGenerator random = Randomness.SIMULATION.stream(model.study().seed(), 0);
        EventSource tail = model.sampler().beyond(1, random).events();
        Rows rows = new Rows("simulated-sample", model.events().stations());
        for (int i = 0; i < count; i++) {
            rows.add(Arrays.stream(tail.nextFlows()).boxed().toArray());
        }
        return rows.table();
    }

    /** Returns the largest events of the record, and those of a simulated record of as many events. */
    public Table largest() {
        Points observed = model.margins().exponential();
        List<LocalDate> dates = model.events().flows().dates();
        EventSource simulated =
                model.sampler().events(Randomness.CHECKS.stream(model.study().seed(), STREAM));
        Rows rows = new Rows("largest-events", "source", "rank", "date", "station", "exponential", "years");
        addLargest(
                rows,
                "observed",
                i -> new Event(dates.isEmpty() ? "" : dates.get(i).toString(), observed.row(i)));
        addLargest(rows, "simulated", i -> new Event("", simulated.next().clone()));
        return rows.table();
    }

    private void addLargest(Rows rows, String source, IntFunction<Event> events) {
        List<Event> largest = new ArrayList<>();
        for (int i = 0; i < model.events().flows().rows(); i++) {
            largest.add(events.apply(i));
            largest.sort(Comparator.comparingDouble(event -> -event.size));
            largest.subList(Math.min(LARGEST, largest.size()), largest.size()).clear();
        }
        for (int rank = 1; rank <= largest.size(); rank++) {
            Event event = largest.get(rank - 1);
            for (int j = 0; j < event.x.length; j++) {
                rows.add(
                        source,
                        rank,
                        event.date,
                        model.stations().name(j),
                        event.x[j],
                        1 / model.annual(j, event.x[j]));
            }
        }
    }
}
