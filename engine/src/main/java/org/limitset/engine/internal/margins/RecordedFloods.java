package org.limitset.engine.internal.margins;

import java.util.HashMap;
import java.util.Map;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.limitset.api.FloodRecord;
import org.limitset.api.Flows;
import org.limitset.api.Points;
import org.limitset.engine.internal.years.AnnualSeries;
import org.limitset.engine.study.Keys;

/** Which events of the record passed a level. Ranks cannot tell that of a level that is rarer than the record is long. */
public final class RecordedFloods {
    private RecordedFloods() {}

    /** Tests the events of a station. For peaks, a year's largest event stands for its peak, and its others go by their ranks. */
    public static IntPredicate above(Margins margins, int station, double level) {
        Points ranks = margins.exponential();
        if (margins.sharesOneLaw()) {
            return i -> ranks.value(i, station) > level;
        }
        Flows events = margins.events();
        double flow = margins.of(station).toFlow(level);
        AnnualSeries series = margins.movedSeries(station);
        if (series.of() == margins.observed.study().get(Keys.OF)) {
            return i -> events.value(i, station) > flow;
        }
        Map<Integer, Integer> largest = new HashMap<>();
        IntStream.range(0, events.dates().size())
                .filter(i -> !Double.isNaN(events.value(i, station)))
                .forEach(i -> largest.merge(
                        series.waterYear().of(events.dates().get(i)),
                        i,
                        (a, b) -> events.value(b, station) > events.value(a, station) ? b : a));
        Map<Integer, Double> peaks = series.maxima().stream()
                .filter(year -> largest.containsKey(year.year()))
                .collect(Collectors.toMap(year -> largest.getOrDefault(year.year(), -1), FloodRecord.Year::upper));
        return i -> peaks.containsKey(i) ? peaks.getOrDefault(i, 0.0) > flow : ranks.value(i, station) > level;
    }
}
