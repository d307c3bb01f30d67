package org.limitset.engine.internal.bootstrap;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.random.RandomGenerator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.limitset.api.InputException;
import org.limitset.engine.internal.Randomness;
import org.limitset.engine.internal.Ranking;
import org.limitset.engine.internal.distribution.Resample;
import org.limitset.engine.internal.margins.Margins;
import org.limitset.engine.internal.margins.Replicate;
import org.limitset.engine.internal.model.FittedModel;
import org.limitset.engine.internal.years.WaterYear;
import org.limitset.engine.study.BootstrapPlan;

/**
 * Fits a model again to a resample of its record. Curves of annual maxima draw whole water years, the same at every station and
 * for its events, so that wet years stay wet. Tails of events draw blocks of consecutive events.
 */
public final class Refitter {
    /** Fewer years than this would give too few different resamples of the events, which are then drawn in blocks. */
    private static final int FEWEST_YEARS = 10;

    private final FittedModel model;
    private final BootstrapPlan plan;

    /** Each event's water year, and those years in order; none where blocks are drawn. */
    private final int[] yearOf;

    private final int[] years;

    public Refitter(FittedModel model, BootstrapPlan plan) {
        Margins margins = model.margins();
        WaterYear commonest = IntStream.range(0, model.stations().size())
                .mapToObj(j -> margins.series(j).waterYear())
                .collect(Collectors.groupingBy(year -> year, LinkedHashMap::new, Collectors.counting()))
                .entrySet()
                .stream()
                .max(Map.Entry.comparingByValue())
                .orElseThrow()
                .getKey();
        this.model = model;
        this.plan = plan;
        this.yearOf =
                model.events().flows().dates().stream().mapToInt(commonest::of).toArray();
        int[] all = Arrays.stream(yearOf).distinct().toArray();
        this.years = (margins.sharesOneLaw() && margins.change().effects().isEmpty()) || all.length < FEWEST_YEARS
                ? new int[0]
                : all;
        int events = model.events().flows().rows();
        if (!margins.peaksAlone() && 2 * (long) plan.block() > events) {
            throw new InputException(
                    "bootstrap.block must be at most half the " + events + " events, not " + plan.block());
        }
    }

    /** Returns what is drawn, in words. */
    public String drawn() {
        return years.length > 0 || model.margins().peaksAlone()
                ? "whole years"
                : "blocks of " + plan.block() + " events";
    }

    /** Returns a replicate's draw. A year outside the events' span, of peaks or history, is drawn a Poisson number of times. */
    public Replicate draw(int replicate) {
        long seed = model.study().seed();
        RandomGenerator random = Randomness.REPLICATE.stream(seed, replicate);
        Map<Integer, Integer> counts = new ConcurrentHashMap<>();
        Arrays.stream(years).forEach(year -> counts.put(year, 0));
        Arrays.stream(years).forEach(year -> counts.merge(years[random.nextInt(years.length)], 1, Integer::sum));
        int[] repeats = years.length > 0
                ? Arrays.stream(yearOf)
                        .map(year -> counts.getOrDefault(year, 0))
                        .toArray()
                : model.margins().peaksAlone()
                        ? Ranking.once(model.events().flows().rows())
                        : blocks(random);
        long others = random.nextLong();
        return new Replicate(
                repeats,
                year -> counts.computeIfAbsent(year, key -> poisson(Randomness.REPLICATE.stream(others, key))),
                () -> Randomness.MARGINS.stream(seed, replicate));
    }

    public FittedModel refit(int replicate) {
        Replicate draw = draw(replicate);
        Margins resampled = plan.refit() == BootstrapPlan.Refit.ALL
                ? model.margins().refit(draw)
                : model.margins().resampled(draw.repeats());
        return model.with(
                resampled, model.distribution().refit(new Resample(replicate, draw.repeats(), resampled, plan)));
    }

    /** Draws blocks of consecutive events, cut off at the original count. */
    private int[] blocks(RandomGenerator random) {
        int[] repeats = new int[model.events().flows().rows()];
        for (int left = repeats.length; left > 0; left -= plan.block()) {
            int first = random.nextInt(repeats.length - plan.block() + 1);
            for (int i = 0; i < Math.min(left, plan.block()); i++) {
                repeats[first + i]++;
            }
        }
        return repeats;
    }

    private static int poisson(RandomGenerator random) {
        int count = 0;
        for (double time = random.nextExponential(); time < 1; time += random.nextExponential()) {
            count++;
        }
        return count;
    }
}
