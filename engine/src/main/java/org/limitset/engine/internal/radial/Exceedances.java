package org.limitset.engine.internal.radial;

import java.util.Arrays;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.limitset.api.Points;
import org.limitset.api.RadialThreshold;
import org.limitset.engine.internal.Lazy;
import org.limitset.engine.internal.Workers;

/** Events split by a threshold. The arrays that it returns are its own and must not be changed. */
public final class Exceedances {
    private final Points events;
    private final int[] rows;
    private final Points angles;
    private final double[] radii;
    private final double[] thresholds;
    private final Supplier<Points> body;
    private final Supplier<RadialThreshold> surface;

    /** Takes r₀ for each event that exceeds it, and infinity for the rest. */
    public Exceedances(Points events, double[] whereExceeded, Supplier<RadialThreshold> surface) {
        this.events = events;
        this.rows = IntStream.range(0, events.size())
                .filter(i -> Double.isFinite(whereExceeded[i]))
                .toArray();
        Points beyond = events.rows(rows);
        this.angles = beyond.angles();
        this.radii = beyond.radii();
        this.thresholds = Arrays.stream(rows).mapToDouble(i -> whereExceeded[i]).toArray();
        this.body = new Lazy<>(() -> events.rows(IntStream.range(0, events.size())
                .filter(i -> !Double.isFinite(whereExceeded[i]))
                .toArray()));
        this.surface = surface;
    }

    /** Returns all events, on exponential margins. */
    public Points events() {
        return events;
    }

    /** Returns the events that are not exceedances. */
    public Points body() {
        return body.get();
    }

    /** Returns which of the events are exceedances, in increasing order. */
    public int[] rows() {
        return rows;
    }

    /** Returns the exceedances' angles, with their weights. */
    public Points angles() {
        return angles;
    }

    public double[] radii() {
        return radii;
    }

    /** Returns r₀ at each exceedance. */
    public double[] thresholds() {
        return thresholds;
    }

    /** Returns how many exceedances there are, counting repeats. */
    public int count() {
        return (int) Math.round(angles.totalWeight());
    }

    /** Returns r₀ at any angles. */
    public double[] thresholdsAt(Points at, Workers workers) {
        RadialThreshold threshold = surface.get();
        int chunk = 256;
        return workers
                .map(
                        (at.size() + chunk - 1) / chunk,
                        part -> IntStream.range(part * chunk, Math.min(at.size(), (part + 1) * chunk))
                                .mapToDouble(i -> threshold.at(at.row(i)))
                                .toArray())
                .stream()
                .flatMapToDouble(Arrays::stream)
                .toArray();
    }

    /** Returns whether others are the same points beyond the same thresholds, given where each station is among theirs. */
    boolean matches(Exceedances others, int[] positions) {
        return close(thresholds, others.thresholds)
                && close(radii, others.radii)
                && IntStream.range(0, positions.length)
                        .allMatch(j -> close(angles.column(j), others.angles.column(positions[j])));
    }

    /** Sums over stations or cliques in another order differ by rounding. */
    private static boolean close(double[] a, double[] b) {
        return a.length == b.length
                && IntStream.range(0, a.length).allMatch(i -> Math.abs(a[i] - b[i]) <= 1e-10 * Math.abs(a[i]));
    }
}
