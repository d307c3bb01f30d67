package org.limitset.engine.internal.diagnostics;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.limitset.api.Points;
import org.limitset.engine.internal.Randomness;
import org.limitset.engine.internal.distribution.EventSource;
import org.limitset.engine.internal.model.FittedModel;
import org.limitset.engine.result.Table;

/** The largest events of the record, and those of a simulated record of as many events. */
public final class LargestEvents {

    private static final int KEPT = 5;
    private static final int STREAM = -20;

    @SuppressWarnings("ArrayRecordComponent") // never compared or changed
    private record Event(String date, double[] x, double size) {}

    private LargestEvents() {}

    public static Table of(FittedModel model) {
        Points observed = model.margins().exponential();
        List<LocalDate> dates = model.events().flows().dates();
        int stations = model.stations().size();
        EventSource simulated =
                model.sampler().events(Randomness.CHECKS.stream(model.study().seed(), STREAM));
        List<List<Object>> rows = new ArrayList<>();
        add(
                rows,
                model,
                "observed",
                i -> event(
                        dates.isEmpty() ? "" : dates.get(i).toString(),
                        IntStream.range(0, stations)
                                .mapToDouble(j -> observed.value(i, j))
                                .toArray()));
        add(rows, model, "simulated", i -> event("", simulated.next().clone()));
        return new Table("largest-events", List.of("source", "rank", "date", "station", "exponential", "years"), rows);
    }

    private static void add(List<List<Object>> rows, FittedModel model, String source, IntFunction<Event> events) {
        List<Event> largest = new ArrayList<>();
        for (int i = 0; i < model.events().flows().rows(); i++) {
            largest.add(events.apply(i));
            largest.sort(Comparator.comparingDouble(event -> -event.size));
            largest.subList(Math.min(KEPT, largest.size()), largest.size()).clear();
        }
        for (int rank = 1; rank <= largest.size(); rank++) {
            Event event = largest.get(rank - 1);
            for (int j = 0; j < event.x.length; j++) {
                double years = 1 / model.annual(j, event.x[j]);
                rows.add(List.of(source, rank, event.date, model.stations().name(j), event.x[j], years));
            }
        }
    }

    /** An event's size is the sum of its values on exponential margins, where a gap counts as their mean, 1. */
    private static Event event(String date, double[] x) {
        double size = 0;
        for (double value : x) {
            size += Double.isNaN(value) ? 1 : value;
        }
        return new Event(date, x, size);
    }
}
