package org.limitset.spi;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.ShrinkingMode;
import org.limitset.api.Gauge;
import org.limitset.api.Options;
import org.limitset.api.PluginSpec;
import org.limitset.api.Points;
import org.limitset.api.RadialThreshold;
import org.limitset.api.ThresholdEstimator;

/** The properties of a {@link ThresholdEstimator}, on synthetic events at two to four stations. */
public abstract class ThresholdConformance extends PluginConformance<ThresholdEstimator> {
    private static final double TAU = 0.8;
    private static final double SOLVED = 1e-6;

    /** Tests an estimator with its default options. */
    protected ThresholdConformance(ThresholdEstimator estimator) {
        this(estimator, Map.of());
    }

    /** Tests an estimator with the given options. */
    protected ThresholdConformance(ThresholdEstimator estimator, Map<String, ?> options) {
        super(ThresholdEstimator.class, estimator, options);
    }

    @Property(seed = SEED, tries = 8, shrinking = ShrinkingMode.OFF)
    final void isPositiveAtEveryAngle(@ForAll("samples") Sample sample) {
        RadialThreshold threshold = bind(sample.points(), sample, TAU);
        for (double[] angle : probes(sample)) {
            double radius = threshold.at(angle);
            require(
                    radius > 0 && Double.isFinite(radius),
                    "the threshold should be positive and finite but is " + radius,
                    place(angle, sample));
        }
    }

    @Property(seed = SEED, tries = 6, shrinking = ShrinkingMode.OFF)
    final void leavesAboutOneMinusTau(@ForAll("pairs") Sample sample) {
        Points events = sample.points();
        for (double tau : new double[] {0.6, 0.9}) {
            double[] thresholds = bind(events, sample, tau).whereExceeded(events);
            double share = Arrays.stream(thresholds).filter(Double::isFinite).count() / (double) events.size();
            requireClose(1 - tau, share, 0.5, "for tau = " + tau + ", the share of exceedances, roughly,", sample);
        }
    }

    @Property(seed = SEED, tries = 8, shrinking = ShrinkingMode.OFF)
    final void whereExceededAgreesWithAt(@ForAll("samples") Sample sample) {
        RadialThreshold threshold = bind(sample.weighted(), sample, TAU);
        Points unseen = new Sample(sample.stations(), 100, sample.gamma(), -1).points();
        for (Points events : List.of(sample.weighted(), unseen)) {
            double[] found = threshold.whereExceeded(events);
            double[] radii = events.radii();
            Points angles = events.angles();
            for (int i = 0; i < radii.length; i++) {
                double radius = threshold.at(angles.row(i));
                if (Math.abs(radii[i] - radius) > SOLVED * radius) {
                    double expected = radii[i] > radius ? radius : Double.POSITIVE_INFINITY;
                    requireClose(
                            expected,
                            found[i],
                            SOLVED,
                            "whereExceeded for the radius " + radii[i],
                            place(angles.row(i), sample));
                }
            }
        }
    }

    @Property(seed = SEED, tries = 8, shrinking = ShrinkingMode.OFF)
    final void weightsEqualRepeats(@ForAll("samples") Sample sample) {
        requireSame(sample.repeated(), sample.weighted(), SOLVED, "with weights for repeats", sample);
    }

    @Property(seed = SEED, tries = 4, shrinking = ShrinkingMode.OFF)
    final void isDeterministic(@ForAll("samples") Sample sample) {
        requireSame(sample.points(), sample.points(), 0, "on the same events again", sample);
    }

    @Property(seed = SEED, tries = 3, shrinking = ShrinkingMode.OFF)
    final void isThreadSafe(@ForAll("samples") Sample sample) {
        Points events = sample.points();
        Points angles = events.angles();
        RadialThreshold threshold = bind(events, sample, TAU);
        requireThreadSafe(k -> new double[] {threshold.at(angles.row(k))}, sample);
        requireThreadSafe(k -> bind(events, sample, TAU - 0.05 * k).whereExceeded(events), sample);
    }

    @Provide
    final Arbitrary<Sample> samples() {
        return Sample.upTo(4, 400);
    }

    @Provide
    final Arbitrary<Sample> pairs() {
        return Sample.upTo(2, 1000);
    }

    private void requireSame(Points one, Points other, double tolerance, String when, Sample sample) {
        RadialThreshold expected = bind(one, sample, TAU);
        RadialThreshold actual = bind(other, sample, TAU);
        for (double[] angle : probes(sample)) {
            requireClose(
                    expected.at(angle), actual.at(angle), tolerance, when + ", the threshold", place(angle, sample));
        }
    }

    /** Some observed angles, then the centre of every face of the simplex, its corners included. */
    private static List<double[]> probes(Sample sample) {
        Stream<double[]> centres = IntStream.range(1, 1 << sample.stations())
                .mapToObj(face -> IntStream.range(0, sample.stations())
                        .mapToDouble(j -> (face >> j & 1) / (double) Integer.bitCount(face))
                        .toArray());
        return Stream.concat(IntStream.range(0, 20).mapToObj(sample.points().angles()::row), centres)
                .toList();
    }

    private static String place(double[] angle, Sample sample) {
        return "w = " + Arrays.toString(angle) + " with " + sample;
    }

    private RadialThreshold bind(Points events, Sample sample, double tau) {
        return plugin().bind(events, new Setting(tau, options(), sample));
    }

    /** Whatever family is asked for, the pilot is the gauge that the events follow. */
    private record Setting(double tau, Options options, Sample sample) implements ThresholdEstimator.Context {
        @Override
        public Gauge pilot(PluginSpec family) {
            return sample.form().at(new double[] {sample.gamma()});
        }
    }
}
