package org.limitset.engine.internal.simulation;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.random.RandomGenerator;
import java.util.stream.Stream;
import org.limitset.engine.internal.Randomness;
import org.limitset.engine.internal.Workers;
import org.limitset.engine.internal.distribution.Crests;
import org.limitset.engine.internal.distribution.Region;
import org.limitset.engine.internal.model.FittedModel;

/**
 * Years for stations that each have a flood curve and a length of flood. A year has as many events as an observed one.
 * They are independent, and hold each flood once, at its crest.
 *
 * <p>High events are drawn apart, so that the others can be left out without changing them. With a small chance, an event
 * is offered to one station, with a high value for it. The station <em>leads</em> the event if the others, drawn given
 * that value, are all lower. Each high event has one leader, so they come exactly as often as they should. Any event
 * that has no leader is a plain one, drawn again until it is not high.
 */
final class CrestYears implements Years {
    /** The largest share of events that are offered. Most offers fail early, but the whole set pays for them. */
    private static final double OFFERED = 0.4;

    /** No value is high that comes more often in a year than this, which is just below the 2-year flood. */
    private static final double COMMONEST = 0.75;

    private final FittedModel model;
    private final long seed;
    private final int stations;
    private final YearlyCounts counts;
    private final CrestScale scale;
    private final Crests crests;
    private final Optional<Crests.Leading> leading;

    /** The chance that one station's value is high. */
    private final double high;

    /** An event is not needed unless some station's value is passed with no more than this chance. */
    private final double needed;

    /** An offer of an event in one of a span's years. */
    private record Offer(int year, double survival, long key) {}

    /** Takes regions that hold every event that is needed, unless all are. */
    CrestYears(FittedModel model, long seed, Optional<List<Region>> wanted, Workers workers) {
        this.model = model;
        this.seed = seed;
        this.stations = model.stations().size();
        this.counts = new YearlyCounts(model.events());
        this.scale = new CrestScale(model, counts);
        this.crests = model.sampler().crests(scale.matched(), scale::joint, workers);
        this.leading = crests.leading();
        this.high = leading.isPresent()
                ? Math.min(OFFERED / stations, COMMONEST / model.events().eventsPerYear())
                : 0;
        this.needed = wanted.map(regions -> Math.exp(
                        -regions.stream().mapToDouble(scale::threshold).min().orElseThrow()))
                .orElse(1.0);
    }

    @Override
    public Supplier<double[]> events(RandomGenerator random) {
        Supplier<double[]> plain = crests.events(random);
        return () -> scale.toEvents(plain.get());
    }

    @Override
    public double drawn() {
        return needed > high ? 1 : stations * needed;
    }

    @Override
    public double due(int station, double x) {
        double rate = model.events().eventsPerYear();
        return -rate * Math.expm1(-model.margins().law(station).floods(x) / rate);
    }

    @Override
    public double perEvent(Region region, double share) {
        return scale.perEvent(region, share);
    }

    @Override
    public long draw(Span span, RandomGenerator random, Placing placing, Consumer<Occurrence> placed) {
        int[] sizes = new int[Math.toIntExact(span.last() - span.first() + 1)];
        List<List<Event>> led = lead(offer(span, sizes), sizes.length);
        Optional<Supplier<double[]>> plain = needed > high ? Optional.of(crests.events(random)) : Optional.empty();
        double ceiling = -Math.log(high);
        long total = 0;
        for (int year = 0; year < sizes.length; year++) {
            List<Event> events = new ArrayList<>(led.get(year));
            while (plain.isPresent() && events.size() < sizes[year]) {
                double[] crest = plain.get().get();
                double height = Years.largest(crest);
                if (height <= ceiling) {
                    events.add(event(crest, height));
                }
            }
            placing.place(span.first() + year, sizes[year], events, placed);
            total += sizes[year];
        }
        return total;
    }

    /** Draws the years' sizes, and returns each station's offers that are high enough to be needed. */
    private List<List<Offer>> offer(Span span, int[] sizes) {
        List<List<Offer>> offers = lists(stations);
        for (int year = 0; year < sizes.length; year++) {
            RandomGenerator random = Randomness.OFFERS.stream(seed, span.first() + year);
            sizes[year] = counts.draw(random);
            // Each event has a uniform number, and is offered if that is small. They come from the smallest up.
            double uniform = 0;
            for (int left = sizes[year]; left > 0; left--) {
                uniform -= (1 - uniform) * Math.expm1(-random.nextExponential() / left);
                if (uniform >= stations * Math.min(high, needed)) {
                    break;
                }
                offers.get(random.nextInt(stations)).add(new Offer(year, uniform / stations, random.nextLong()));
            }
        }
        return offers;
    }

    /** Returns each year's events that have a leader. */
    private List<List<Event>> lead(List<List<Offer>> offers, int years) {
        List<List<Event>> led = lists(years);
        for (int j = 0; j < stations; j++) {
            List<Offer> own = offers.get(j);
            if (own.isEmpty()) {
                continue;
            }
            int station = j;
            leading.orElseThrow()
                    .draw(
                            station,
                            own.stream().mapToDouble(Offer::survival).toArray(),
                            own.stream().mapToLong(Offer::key).toArray(),
                            (crest, i) -> led.get(own.get(i).year).add(event(crest, crest[station])));
        }
        return led;
    }

    private Event event(double[] crest, double height) {
        double[] x = scale.toEvents(crest);
        return new Event(x, height, () -> model.margins().toRoughFlows(x));
    }

    private static <T> List<List<T>> lists(int count) {
        return Stream.<List<T>>generate(ArrayList::new).limit(count).toList();
    }
}
