package org.limitset.engine.internal.radial;

import java.util.Arrays;
import java.util.List;
import java.util.random.RandomGenerator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.limitset.api.InputException;
import org.limitset.api.Points;
import org.limitset.engine.internal.WeightedChoice;
import org.limitset.engine.internal.distribution.Region;

/** Draws events in a region that no ray leaves: a ray by its share of the probability, or an ordinary event there. */
final class RegionSampler {
    private final Rays rays;
    private final Points ordinary;
    private final double[] entries;
    private final WeightedChoice choice;

    RegionSampler(Rays rays, Points body, Region region) {
        List<Rays.Ray> all = rays.all();
        double[] from = all.stream()
                .mapToDouble(ray -> region.entry(ray.angle(), ray.threshold()))
                .toArray();
        this.rays = rays;
        this.entries = from;
        this.ordinary = body.rows(IntStream.range(0, body.size())
                .filter(i -> region.contains(body, i))
                .toArray());
        this.choice = new WeightedChoice(DoubleStream.concat(
                        IntStream.range(0, from.length)
                                .mapToDouble(i -> all.get(i).weight() * Math.exp(rays.logBeyond(all.get(i), from[i]))),
                        Arrays.stream(ordinary.weights()))
                .toArray());
        if (!(choice.total() > 0)) {
            throw new InputException("no ray of the radial model reaches those levels; use 'estimator: network'");
        }
    }

    double[] point(RandomGenerator random) {
        int drawn = choice.draw(random);
        if (drawn >= entries.length) {
            return ordinary.row(drawn - entries.length);
        }
        Rays.Ray ray = rays.all().get(drawn);
        double from = entries[drawn];
        return rays.point(ray, ray.rate() * from, ray.logTail() + rays.logBeyond(ray, from), random);
    }
}
