package org.limitset.engine.internal.events;

import java.time.LocalDate;
import java.util.Map;
import java.util.TreeMap;
import org.limitset.api.Flows;

/** The calendar years of dated events, and each station's largest flow in those that it has nearly whole. */
public final class StationYears {
    /** A year counts if a station has this share of the events that it has in a typical year. */
    private static final double NEARLY_WHOLE = 0.85;

    private final Flows events;
    private final int[] years;

    public StationYears(Flows events) {
        this.events = events;
        this.years = events.dates().stream().mapToInt(LocalDate::getYear).toArray();
    }

    /** Returns a station's maxima by year; none for undated events. */
    public Map<Integer, Double> maxima(int station) {
        Map<Integer, Double> maxima = new TreeMap<>();
        Map<Integer, Integer> counts = new TreeMap<>();
        for (int from = 0, to = 0; from < years.length; from = to) {
            double largest = Double.NEGATIVE_INFINITY;
            int count = 0;
            for (; to < years.length && years[to] == years[from]; to++) {
                double flow = events.value(to, station);
                largest = flow > largest ? flow : largest;
                count += Double.isNaN(flow) ? 0 : 1;
            }
            if (count > 0) {
                maxima.put(years[from], largest);
                counts.put(years[from], count);
            }
        }
        int typical = counts.values().stream()
                .sorted()
                .skip(counts.size() / 2)
                .findFirst()
                .orElse(0);
        maxima.keySet().removeIf(year -> counts.getOrDefault(year, 0) < NEARLY_WHOLE * typical);
        return maxima;
    }
}
