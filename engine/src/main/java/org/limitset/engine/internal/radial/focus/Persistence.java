package org.limitset.engine.internal.radial.focus;

/**
 * The evidence on whether dependence goes on being lost as a gauge says, or the loss dies away and leaves joint
 * extremes. The excess hazard a + c·exp(−βt) is matched to the radii in the body and in the tail; a is what persists.
 * Evidence from several sets of stations adds up.
 *
 * @param body the radii's sums in the body
 * @param tail their sums in the tail
 * @param promised the excess that the gauge's rate alone would give in the body
 */
record Persistence(Span body, Span tail, double promised) {

    /** β. The hazard settles like exp(−2t/ν) for a Student t copula, and like exp(−t) for an extreme-value one. */
    private static final double FADING = 0.5;

    /** The radii at which the body and the tail begin. */
    private static final double BODY = 0.2;

    private static final double TAIL = 1.4;

    /** The least share of the body's excess that a gauge is taken to promise. */
    private static final double LEAST_PROMISE = 0.25;

    /** The loss left under β = 1, the fastest fading of the usual copulas, as a share of that under β = ½. */
    private static final double LEAST_LINGERING = 2.0 / 3;

    private static final double CLEARLY_FASTER = 0.75;

    /** The excess that was seen over a span of radii, and what a = 1 and c = 1 would each give there. */
    record Span(double excess, double steady, double fading) {
        static Span of(Radii radii, double from, double to) {
            return new Span(
                    radii.excess(from, to),
                    radii.expected(from, to, t -> t),
                    radii.expected(from, to, Persistence::faded));
        }

        Span plus(Span other) {
            return new Span(excess + other.excess, steady + other.steady, fading + other.fading);
        }
    }

    /** Returns the evidence of radii to which a gauge gives this rate. */
    static Persistence of(Radii radii, double rate) {
        Span body = Span.of(radii, BODY, TAIL);
        return new Persistence(body, Span.of(radii, TAIL, Double.POSITIVE_INFINITY), (rate - 1) * body.steady);
    }

    /** Returns the integral of exp(−βt). */
    static double faded(double t) {
        return -Math.exp(-FADING * t) / FADING;
    }

    Persistence plus(Persistence other) {
        return new Persistence(body.plus(other.body), tail.plus(other.tail), promised + other.promised);
    }

    /** Returns 1, or less where the tail has clearly less excess than fading at rate β would leave of the body's. */
    double lingering() {
        double left = CLEARLY_FASTER * body.excess * tail.fading / body.fading;
        return left > 0 ? Math.max(LEAST_LINGERING, Math.min(1, tail.excess / left)) : 1;
    }

    /** Returns the share of the gauge's excess rate that persists, from 0 (joint extremes) to 1. */
    double share() {
        if (tail.steady == 0) {
            return 1;
        }
        double persisting = (tail.excess * body.fading - body.excess * tail.fading)
                / (tail.steady * body.fading - body.steady * tail.fading);
        // A gauge may promise more loss than even the body shows, or none at all; neither is a usable yardstick.
        double expected = Math.max(LEAST_PROMISE * body.excess, Math.min(promised, body.excess)) / body.steady;
        return persisting <= 0 ? 0 : persisting >= expected ? 1 : persisting / expected;
    }
}
