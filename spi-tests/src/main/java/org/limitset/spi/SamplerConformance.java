package org.limitset.spi;

import java.util.Arrays;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.random.RandomGenerator;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.ShrinkingMode;
import org.limitset.api.AngularSampler;
import org.limitset.api.GaugeForm;
import org.limitset.api.Objective;
import org.limitset.api.Options;
import org.limitset.api.Parameter;
import org.limitset.api.Points;

/** The properties of an {@link AngularSampler}, on synthetic angles at two to four stations. */
public abstract class SamplerConformance extends PluginConformance<AngularSampler> {

    /** Tests a sampler with its default options. */
    protected SamplerConformance(AngularSampler sampler) {
        this(sampler, Map.of());
    }

    /** Tests a sampler with the given options. */
    protected SamplerConformance(AngularSampler sampler, Map<String, ?> options) {
        super(AngularSampler.class, sampler, options);
    }

    @Property(seed = SEED, tries = 3, shrinking = ShrinkingMode.OFF)
    final void staysOnTheSimplex(@ForAll("samples") Sample sample) {
        Points angles = draw(sample.points(), sample, 1);
        require(
                angles.size() > 0 && angles.dimension() == sample.stations(),
                "it gives " + angles.size() + " angles of " + angles.dimension() + " stations",
                sample);
        for (int i = 0; i < angles.size(); i++) {
            double[] angle = angles.row(i);
            if (!(Arrays.stream(angle).allMatch(w -> w >= 0)
                    && Math.abs(Arrays.stream(angle).sum() - 1) < 1e-9)) {
                require(
                        false,
                        "coordinates must be at least 0 and sum to 1",
                        "w = " + Arrays.toString(angle) + " with " + sample);
            }
        }
    }

    @Property(seed = SEED, tries = 3, shrinking = ShrinkingMode.OFF)
    final void followsTheObservedAngles(@ForAll("samples") Sample sample) {
        requireAlike(sample.points().angles(), draw(sample.points(), sample, 1), 0.1, "as observed", sample);
    }

    @Property(seed = SEED, tries = 3, shrinking = ShrinkingMode.OFF)
    final void weightsEqualRepeats(@ForAll("samples") Sample sample) {
        requireAlike(
                draw(sample.repeated(), sample, 1),
                draw(sample.weighted(), sample, 1),
                0.04,
                "with weights for repeats",
                sample);
    }

    @Property(seed = SEED, tries = 2, shrinking = ShrinkingMode.OFF)
    final void isDeterministic(@ForAll("samples") Sample sample) {
        require(
                Arrays.equals(means(draw(sample.points(), sample, 1)), means(draw(sample.points(), sample, 1))),
                "one seed gives two sets of angles; draw only from Context.random()",
                sample);
    }

    @Property(seed = SEED, tries = 1)
    final void isThreadSafe(@ForAll("samples") Sample sample) {
        requireThreadSafe(
                k -> means(draw(new Sample(sample.stations(), 100, sample.gamma(), k).points(), sample, k)), sample);
    }

    @Provide
    final Arbitrary<Sample> samples() {
        return Sample.upTo(4, 500);
    }

    private void requireAlike(Points expected, Points actual, double tolerance, String when, Sample sample) {
        double[] wanted = means(expected);
        double[] found = means(actual);
        for (int j = 0; j < wanted.length; j++) {
            String what = j < sample.stations() ? "w[" + j + "]" : "max w";
            requireClose(wanted[j], found[j], tolerance, when + ", the mean of " + what + ", roughly,", sample);
        }
    }

    /** The mean of each coordinate, then that of the largest, which measures the dependence. */
    private static double[] means(Points angles) {
        int size = angles.dimension();
        double total = angles.totalWeight();
        double[] means = new double[size + 1];
        for (int i = 0; i < angles.size(); i++) {
            double[] angle = angles.row(i);
            for (int j = 0; j < size; j++) {
                means[j] += angles.weight(i) * angle[j] / total;
            }
            means[size] += angles.weight(i) * Arrays.stream(angle).max().orElseThrow() / total;
        }
        return means;
    }

    private Points draw(Points events, Sample sample, long seed) {
        return plugin().angles(events.angles(), new Setting(options(), new SplittableRandom(seed), sample));
    }

    private record Setting(Options options, RandomGenerator random, Sample sample) implements AngularSampler.Context {
        @Override
        public GaugeForm form() {
            return sample.form();
        }

        @Override
        public double[] parameters() {
            return new double[] {sample.gamma()};
        }

        /** A compass search, which is enough for the few parameters here. */
        @Override
        public double[] minimise(Objective objective, double[] start) {
            double[] best = start.clone();
            double lowest = objective.value(best);
            for (double step = 0.25; step > 1e-3; step *= 0.6) {
                for (int move = 0; move < 2 * best.length; move++) {
                    Parameter bounds = objective.parameters().get(move / 2);
                    double[] trial = best.clone();
                    double moved = trial[move / 2] + (move % 2 == 0 ? step : -step) * (bounds.upper() - bounds.lower());
                    trial[move / 2] = bounds.clamp(moved);
                    double value = objective.value(trial);
                    if (value < lowest) {
                        lowest = value;
                        best = trial;
                    }
                }
            }
            return best;
        }
    }
}
