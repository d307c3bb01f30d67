package org.limitset.engine.internal.diagnostics;

import com.google.common.primitives.Doubles;
import java.util.Arrays;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.limitset.api.Flows;
import org.limitset.api.Points;
import org.limitset.engine.internal.Workers;
import org.limitset.engine.internal.events.EventExtraction;
import org.limitset.engine.internal.events.StudyRows;
import org.limitset.engine.internal.model.FittedModel;
import org.limitset.engine.result.Table;
import org.limitset.engine.study.Study;

/** The days that the events were drawn from, set beside those events. Undated rows give empty tables. */
public final class DailyRecord {
    private static final int WEEKS = 52;
    private static final int DAYS_AROUND = 12;

    private final FittedModel model;
    private final Flows events;
    private final Flows days;

    public DailyRecord(FittedModel model, Flows flows) {
        this.model = model;
        this.events = model.events().flows();
        Study study = model.study();
        Study own = study.toBuilder().stations(model.events().stations()).build();
        Consumer<String> known = warning -> {};
        // A study of peaks alone has no days.
        this.days = flows.rows() == 0
                ? events
                : new EventExtraction(flows, StudyRows.of(flows, own, known), study, Workers.SERIAL, known).rows();
    }

    /** Returns a sample of the days: half with the highest flows for their stations, and half evenly spaced. */
    public Table sample() {
        int stations = days.stations().size();
        int rows = days.dates().size();
        int half = Math.max(150, Math.min(1500, 50_000 / stations));
        double[] heights = new double[rows];
        for (int j = 0; j < stations; j++) {
            double[] flows = days.column(j);
            double top = Arrays.stream(flows)
                    .filter(flow -> !Double.isNaN(flow))
                    .map(Math::abs)
                    .max()
                    .orElseThrow();
            for (int i = 0; i < rows; i++) {
                heights[i] = flows[i] / top > heights[i] ? flows[i] / top : heights[i];
            }
        }
        double high = Arrays.stream(heights)
                .sorted()
                .skip(Math.max(0, rows - half))
                .findFirst()
                .orElse(0);
        int stride = 1 + rows / half;
        // Every station's record day ties for the highest, and a very large network has thousands.
        long thinned =
                1 + Arrays.stream(heights).filter(height -> height >= high).count() / (4L * half);
        return new Table(
                "daily-sample",
                Stream.concat(Stream.of("date"), model.events().stations().stream())
                        .toList(),
                IntStream.range(0, rows)
                        .filter(i -> (heights[i] >= high && i % thinned == 0) || i % stride == 0)
                        .mapToObj(i -> Stream.<Object>concat(
                                        Stream.of(days.dates().get(i).toString()),
                                        IntStream.range(0, stations).mapToObj(j -> days.value(i, j)))
                                .toList())
                        .toList());
    }

    /** Returns the days and the events of each week of the year. The last week takes the year's odd days. */
    public Table seasons() {
        int[] dayWeeks = weeks(days);
        int[] eventWeeks = weeks(events);
        Rows rows = new Rows(
                "seasons", "station", "week", "days", "daily_mean", "daily_max", "events", "event_mean", "event_max");
        for (int j = 0; j < days.stations().size(); j++) {
            Week[] daily = Week.of(days, j, dayWeeks);
            Week[] matched = Week.of(events, j, eventWeeks);
            for (int w = 0; w < WEEKS; w++) {
                if (daily[w].count > 0) {
                    rows.add(
                            model.stations().name(j),
                            w + 1,
                            daily[w].count,
                            daily[w].sum / daily[w].count,
                            daily[w].max,
                            matched[w].count,
                            matched[w].sum / matched[w].count,
                            matched[w].max);
                }
            }
        }
        return rows.table();
    }

    /** Returns the days around the event of the largest radius, marking the flow that each station gave to it. */
    public Table hydrograph() {
        Rows rows = new Rows("hydrograph", "station", "date", "day", "flow", "peak");
        if (events.dates().isEmpty()) {
            return rows.table();
        }
        Points x = model.margins().exponential();
        double[] radii = IntStream.range(0, x.size())
                .mapToDouble(i -> Arrays.stream(x.row(i))
                        .filter(value -> !Double.isNaN(value))
                        .sum())
                .toArray();
        int event = Doubles.indexOf(radii, Doubles.max(radii));
        long date = events.dates().get(event).toEpochDay();
        long[] offsets =
                days.dates().stream().mapToLong(day -> day.toEpochDay() - date).toArray();
        int around = model.study().events().window() + DAYS_AROUND;
        int[] near = IntStream.range(0, offsets.length)
                .filter(i -> Math.abs(offsets[i]) <= around)
                .toArray();
        int reach = EventExtraction.reach(model.study());
        for (int j = 0; j < days.stations().size(); j++) {
            String station = model.stations().name(j);
            int lag = model.events().lags().getOrDefault(station, 0);
            for (int i : near) {
                boolean peak = Math.abs(offsets[i] - lag) <= reach && days.value(i, j) == events.value(event, j);
                rows.add(station, days.dates().get(i).toString(), offsets[i], days.value(i, j), peak ? 1 : 0);
            }
        }
        return rows.table();
    }

    private static int[] weeks(Flows flows) {
        return flows.dates().stream()
                .mapToInt(date -> Math.min(WEEKS - 1, (date.getDayOfYear() - 1) / 7))
                .toArray();
    }

    private static final class Week {
        private int count;
        private double sum;
        private double max = Double.NaN;

        static Week[] of(Flows flows, int station, int[] weekOfRow) {
            Week[] weeks = Stream.generate(Week::new).limit(WEEKS).toArray(Week[]::new);
            for (int i = 0; i < weekOfRow.length; i++) {
                Week week = weeks[weekOfRow[i]];
                double flow = flows.value(i, station);
                if (!Double.isNaN(flow)) {
                    week.count++;
                    week.sum += flow;
                    week.max = week.max > flow ? week.max : flow;
                }
            }
            return weeks;
        }
    }
}
