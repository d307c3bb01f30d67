package org.limitset.engine.internal.events;

import java.time.LocalDate;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.ToIntFunction;
import org.limitset.api.Flows;

/** The years of dated events, and each station's largest flow in those that it has nearly whole. */
public final class StationYears {
    private final Flows events;
    private final int[] years;
    private final double typicalRank;
    private final double nearlyWhole;

    /** Takes calendar years, which count if a station has 85% of the events that it has in its median year. */
    public StationYears(Flows events) {
        this(events, LocalDate::getYear, 0.5, 0.85);
    }

    /** Takes any years, which count if a station has some share of the events that it has at some quantile of them. */
    public StationYears(Flows events, ToIntFunction<LocalDate> year, double typicalRank, double nearlyWhole) {
        this.events = events;
        this.years = events.dates().stream().mapToInt(year).toArray();
        this.typicalRank = typicalRank;
        this.nearlyWhole = nearlyWhole;
    }

    /** Returns the year of an event. */
    public int of(int event) {
        return years[event];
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
                .skip((long) (typicalRank * counts.size()))
                .findFirst()
                .orElse(0);
        maxima.keySet().removeIf(year -> counts.getOrDefault(year, 0) < nearlyWhole * typical);
        return maxima;
    }
}
