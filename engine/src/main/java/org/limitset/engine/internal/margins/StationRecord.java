package org.limitset.engine.internal.margins;

import java.time.Year;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.limitset.api.Draw;
import org.limitset.api.FloodRecord;
import org.limitset.api.Flows;
import org.limitset.engine.internal.Lazy;
import org.limitset.engine.internal.Ranking;
import org.limitset.engine.internal.events.Seasons;
import org.limitset.engine.internal.years.AnnualSeries;

/** One station's years and events as its margin family sees them, with any trend taken out. */
final class StationRecord implements FloodRecord {
    private final Flows events;
    private final int position;
    private final AnnualSeries series;
    private final double tailLevel;
    private final Ranking ranking;
    private final double share;
    private final Supplier<RankedMargin> ranks;
    private final Supplier<int[]> floods = new Lazy<>(this::descending);

    StationRecord(Flows events, int position, AnnualSeries series, double tailLevel) {
        Ranking ranked = new Ranking(events.column(position));
        double seen = Seasons.ofStation(events, position).share();
        this.events = events;
        this.position = position;
        this.series = series;
        this.tailLevel = tailLevel;
        this.ranking = ranked;
        this.share = seen;
        this.ranks =
                new Lazy<>(() -> new RankedMargin(new Sample(ranked, Ranking.once(events.rows()), tailLevel), seen));
    }

    private StationRecord(StationRecord other, AnnualSeries series) {
        this.events = other.events;
        this.position = other.position;
        this.series = series;
        this.tailLevel = other.tailLevel;
        this.ranking = other.ranking;
        this.share = other.share;
        this.ranks = other.ranks;
    }

    /** Returns the same events with other years. */
    StationRecord with(AnnualSeries other) {
        return new StationRecord(this, other);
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
        return ranks(draw).sample.tail();
    }

    AnnualSeries series() {
        return series;
    }

    Ranking ranking() {
        return ranking;
    }

    /** Returns the ranks of a draw's events. A replicate keeps them, since the family and the engine both ask. */
    RankedMargin ranks(Draw draw) {
        Function<int[], RankedMargin> ranked =
                repeats -> new RankedMargin(new Sample(ranking, repeats, tailLevel), share);
        return draw == Draw.RECORD
                ? ranks.get()
                : draw instanceof Replicate replicate
                        ? replicate.kept(this, ranked)
                        : ranked.apply(IntStream.range(0, events.rows())
                                .map(draw::ofEvent)
                                .toArray());
    }

    /** Returns the law that a draw's years give. */
    MeasuredLaw law(double eventsPerYear, Draw draw) {
        return MeasuredLaw.counted(eventsPerYear, floods.get(), draw);
    }

    /** Returns the water years of the events in whole years, from the largest event down to the smallest annual maximum. */
    private int[] descending() {
        int[] years = events.dates().stream().mapToInt(series.waterYear()::of).toArray();
        int[] observed = IntStream.range(0, years.length).filter(ranking::has).toArray();
        Map<Integer, Integer> counts = new HashMap<>();
        Map<Integer, Integer> highest = new HashMap<>();
        for (int from = 0, to = 0; from < observed.length; from = to) {
            int top = 0;
            for (; to < observed.length && years[observed[to]] == years[observed[from]]; to++) {
                top = Math.max(top, ranking.level(observed[to]));
            }
            counts.put(years[observed[from]], to - from);
            highest.put(years[observed[from]], top);
        }
        int typical = counts.values().stream()
                .sorted()
                .skip(counts.size() * 2L / 3)
                .findFirst()
                .orElse(0);
        highest.keySet().removeIf(year -> counts.getOrDefault(year, 0) < 0.7 * typical);
        int lowest = highest.values().stream().mapToInt(level -> level).min().orElse(0);
        return Arrays.stream(observed)
                .filter(i -> ranking.level(i) >= lowest && highest.containsKey(years[i]))
                // Equal flows are taken in an order that has nothing to do with their years.
                .mapToLong(i -> (long) -ranking.level(i) << 32 | Integer.toUnsignedLong(Integer.reverse(i)))
                .sorted()
                .mapToInt(key -> years[Integer.reverse((int) key)])
                .toArray();
    }
}
