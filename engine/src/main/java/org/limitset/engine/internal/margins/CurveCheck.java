package org.limitset.engine.internal.margins;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.apache.commons.numbers.gamma.RegularizedBeta;
import org.limitset.api.internal.margins.Maxima;
import org.limitset.engine.internal.Stations;
import org.limitset.engine.internal.trend.ChangeTest;

/**
 * Names the stations whose curve clearly misses their annual maxima. The i-th largest of n years has a chance of being passed
 * that is Beta(i, n + 1 − i); a curve misses if one of the larger half lies far out in that, and well off in flow too.
 */
public final class CurveCheck {
    private static final int FEWEST_YEARS = 10;

    /** A curve that is fitted to its own family's years lies so far out about once in a thousand stations. */
    private static final double FAR_OUT = 0.002;

    private static final double WELL_OFF = 1.15;

    private enum Cause {
        TABLE("a table that is of peaks needs 'of: peak', and one in another unit needs converting"),
        CAPPED(
                "many years have nearly the same flood, as below a dam or where a gauge is bypassed; a table under margins.stations can state the curve"),
        CHANGED("their floods changed during the record; shorten it by data.from, or fit a trend"),
        EVENTS("a tail of events does not suit long floods; 'margins: auto' fits annual maxima"),
        MIXED(
                "their largest floods may be of another kind than the rest, or wrong; look at the report, and 'limitset compare' ranks other margins");

        private final String advice;

        Cause(String advice) {
            this.advice = advice;
        }
    }

    private CurveCheck() {}

    /** Returns each warning, with all the stations that it is about. */
    public static Map<String, List<String>> of(Margins margins) {
        if (Double.isNaN(margins.recorded().eventsPerYear())) {
            return Map.of();
        }
        Map<Cause, List<String>> missed = new EnumMap<>(Cause.class);
        for (StationMargin margin : margins.fit.margins()) {
            double[] flows = Maxima.sorted(margin.record.maxima());
            if (flows.length >= FEWEST_YEARS && misses(margin, flows)) {
                missed.computeIfAbsent(cause(margin, flows), cause -> new ArrayList<>())
                        .add(margin.record.station());
            }
        }
        Map<String, List<String>> warnings = new LinkedHashMap<>();
        missed.forEach((cause, names) -> warnings.put(
                "the flood curve misses the annual maxima of " + Stations.quoted(names) + ": " + cause.advice, names));
        return warnings;
    }

    private static boolean misses(StationMargin margin, double[] flows) {
        int n = flows.length;
        return IntStream.rangeClosed(1, (n + 1) / 2).anyMatch(rank -> {
            double flow = flows[n - rank];
            double due = margin.toFlow(-Math.log(margin.law.perEvent(rank / (n + 1.0))));
            if (!(flow > 0) || (flow < WELL_OFF * due && due < WELL_OFF * flow)) {
                return false;
            }
            double below =
                    RegularizedBeta.value(margin.law.annual(Math.exp(-margin.toExponential(flow))), rank, n + 1 - rank);
            return Math.min(below, 1 - below) < FAR_OUT;
        });
    }

    private static Cause cause(StationMargin margin, double[] flows) {
        int third = flows.length / 3;
        if (margin.curve.parameters().isEmpty()) {
            return Cause.TABLE;
        }
        if (IntStream.range(third, flows.length)
                .anyMatch(k -> flows[k - third] > 0 && flows[k] < 1.02 * flows[k - third])) {
            return Cause.CAPPED;
        }
        if (ChangeTest.of(List.of(margin.record.series))
                .filter(test -> test.p() < FAR_OUT)
                .isPresent()) {
            return Cause.CHANGED;
        }
        return margin instanceof SplicedMargin ? Cause.EVENTS : Cause.MIXED;
    }
}
