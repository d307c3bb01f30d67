package org.limitset.engine.internal.margins;

import java.time.Year;
import java.util.List;
import java.util.Map;
import java.util.function.IntToDoubleFunction;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.limitset.api.Draw;
import org.limitset.api.FloodRecord;
import org.limitset.api.Flows;
import org.limitset.engine.internal.Lazy;
import org.limitset.engine.internal.Ranking;
import org.limitset.engine.internal.events.Seasons;
import org.limitset.engine.internal.events.StationYears;
import org.limitset.engine.internal.years.AnnualSeries;

/** One station's years and events as its margin family sees them, with any trend taken out. */
final class StationRecord implements FloodRecord {
    final int position;
    final AnnualSeries series;
    private final Flows events;
    private final Ranking ranking;
    private final double tailLevel;
    private final double share;
    private final Supplier<RankedEvents> ranks = new Lazy<>(() -> rank(Draw.RECORD));
    private final Supplier<int[]> floods = new Lazy<>(this::descending);

    StationRecord(Flows events, int position, AnnualSeries series, double tailLevel) {
        this.events = events;
        this.position = position;
        this.series = series;
        this.tailLevel = tailLevel;
        this.ranking = new Ranking(events.column(position));
        this.share = Seasons.ofStation(events, position).share();
    }

    @Override
    public String station() {
        return events.stations().get(position).name();
    }

    @Override
    public List<Year> years() {
        return series.years();
    }

    @Override
    public double[] events() {
        return events.column(position);
    }

    @Override
    public Tail tail(Draw draw) {
        return ranks(draw).tail();
    }

    /** Returns the ranks of a draw's events. */
    RankedEvents ranks(Draw draw) {
        if (draw instanceof Replicate replicate) {
            return replicate.ranks.computeIfAbsent(this, station -> rank(draw));
        }
        return draw == Draw.RECORD ? ranks.get() : rank(draw);
    }

    /** Returns a draw's events on the exponential scale, by row, given x at each position of their ranks. */
    IntToDoubleFunction exponential(Draw draw, IntToDoubleFunction atPosition) {
        double[] values = ranks(draw).values;
        double[] x = new double[ranking.levels()];
        for (int level = 0, drawn = 0; drawn < values.length; level++) {
            x[level] = ranking.value(level) == values[drawn] ? atPosition.applyAsDouble(drawn++) : 0;
        }
        return i -> ranking.has(i) ? x[ranking.level(i)] : Double.NaN;
    }

    /** Returns the law that a draw's years give. */
    MeasuredLaw law(double eventsPerYear, Draw draw) {
        return MeasuredLaw.counted(eventsPerYear, floods.get(), draw);
    }

    private RankedEvents rank(Draw draw) {
        return new RankedEvents(ranking, Replicate.repeats(draw, events.rows()), tailLevel, share);
    }

    /** Returns the water years of the events in whole years, from the largest event down to the smallest annual maximum. */
    private int[] descending() {
        StationYears years = new StationYears(events, series.waterYear()::of, 2.0 / 3, 0.7);
        Map<Integer, Double> maxima = years.maxima(position);
        double lowest = maxima.values().stream().min(Double::compare).orElse(0.0);
        return IntStream.range(0, events.dates().size())
                .filter(i -> events.value(i, position) >= lowest && maxima.containsKey(years.of(i)))
                // Equal flows are taken in an order that has nothing to do with their years.
                .mapToLong(i -> (long) -ranking.level(i) << 32 | Integer.toUnsignedLong(Integer.reverse(i)))
                .sorted()
                .mapToInt(key -> years.of(Integer.reverse((int) key)))
                .toArray();
    }
}
