package org.limitset.plugins.thresholds;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.limitset.api.InputException;
import org.limitset.api.Option;
import org.limitset.api.Points;
import org.limitset.api.RadialThreshold;
import org.limitset.api.ThresholdEstimator;

/** r₀(w) is the τ quantile of the radius in overlapping boxes of angles, averaged over the boxes that hold w. */
public final class BinnedEstimator implements ThresholdEstimator {
    private static final int MAX_STATIONS = 5;
    private static final Option<Integer> BINS = Option.integer(
            "bins", 0, 0, 100, "steps between boxes along each angular coordinate; 0 takes 24 / stations");
    private static final Option<Integer> MIN_EVENTS =
            Option.integer("min-events", 10, 1, 100_000, "a box with fewer events gives way to larger boxes");

    /** Creates the plugin. */
    public BinnedEstimator() {}

    @Override
    public String name() {
        return "binned";
    }

    @Override
    public String description() {
        return "Empirical quantiles in overlapping boxes of angles; for up to " + MAX_STATIONS + " stations.";
    }

    @Override
    public List<Option<?>> options() {
        return List.of(BINS, MIN_EVENTS);
    }

    @Override
    public RadialThreshold bind(Points events, Context context) {
        if (events.dimension() > MAX_STATIONS) {
            throw new InputException("threshold 'binned' takes up to " + MAX_STATIONS + " stations, not "
                    + events.dimension() + "; use 'kde' or 'gauge'");
        }
        int bins = context.options().get(BINS);
        return boxes(events, context, bins > 0 ? bins : 24 / events.dimension());
    }

    /** Boxes at one size, which fall back on boxes of twice the size and in the end on the quantile of all radii. */
    private static RadialThreshold boxes(Points events, Context context, int bins) {
        if (bins == 0) {
            double overall = quantile(events, context.tau());
            return angle -> overall;
        }
        Points angles = events.angles();
        Map<Integer, IntStream.Builder> members = new HashMap<>();
        for (int i = 0; i < events.size(); i++) {
            for (int box : boxesHolding(angles.row(i), bins)) {
                members.computeIfAbsent(box, key -> IntStream.builder()).add(i);
            }
        }
        int minEvents = context.options().get(MIN_EVENTS);
        Map<Integer, Double> quantiles = new HashMap<>();
        members.forEach((box, rows) -> {
            Points inside = events.rows(rows.build().toArray());
            if (inside.totalWeight() >= minEvents) {
                quantiles.put(box, quantile(inside, context.tau()));
            }
        });
        RadialThreshold coarser = boxes(events, context, bins / 2);
        return angle -> Arrays.stream(boxesHolding(angle, bins))
                .mapToDouble(box -> quantiles.getOrDefault(box, Double.NaN))
                .filter(Double::isFinite)
                .average()
                .orElseGet(() -> coarser.at(angle));
    }

    private static double quantile(Points events, double tau) {
        return Math.max(events.quantile(events.radii(), tau), Double.MIN_NORMAL);
    }

    /** A box is centred on each lattice point and reaches to the next, so the corners of w's cell are its boxes. */
    private static int[] boxesHolding(double[] angle, int bins) {
        int[] boxes = new int[1 << (angle.length - 1)];
        for (int corner = 0; corner < boxes.length; corner++) {
            for (int j = 0; j < angle.length - 1; j++) {
                int cell = Math.min((int) (angle[j] * bins), bins - 1);
                boxes[corner] = boxes[corner] * (bins + 1) + cell + ((corner >> j) & 1);
            }
        }
        return boxes;
    }
}
