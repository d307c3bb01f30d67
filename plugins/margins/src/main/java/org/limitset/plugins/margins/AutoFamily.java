package org.limitset.plugins.margins;

import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.limitset.api.FloodCurve;
import org.limitset.api.FloodRecord;
import org.limitset.api.MarginFamily;
import org.limitset.api.Options;
import org.limitset.api.State;
import org.limitset.api.internal.margins.Maxima;

/**
 * The default: a predictive generalised normal curve of each station's annual maxima, with a short record first extended from a longer
 * neighbour's. A station with too few years for that, as with undated events, gets a pooled tail of its events.
 */
public final class AutoFamily implements MarginFamily {
    private static final int FEWEST_YEARS = 4;
    private static final GeneralisedNormalFamily CURVES = new GeneralisedNormalFamily();
    private static final PooledTailsFamily TAILS = new PooledTailsFamily();

    @Override
    public String name() {
        return "auto";
    }

    @Override
    public String description() {
        return "The predictive generalised-normal, with short records extended from longer ones; pooled tails where there are too few years.";
    }

    @Override
    public Fitter bind(List<FloodRecord> records, Options options, Tasks tasks) {
        Map<Boolean, List<FloodRecord>> hasYears =
                records.stream().collect(Collectors.partitioningBy(AutoFamily::hasYears));
        Fitter curves = bind(CURVES, RecordExtension.of(hasYears.getOrDefault(true, List.of()), tasks), tasks);
        Fitter tails = bind(TAILS, hasYears.getOrDefault(false, List.of()), tasks);
        List<Boolean> annual = records.stream().map(AutoFamily::hasYears).toList();
        return draw -> {
            Iterator<FloodCurve> ofYears = curves.fit(draw).iterator();
            Iterator<FloodCurve> ofEvents = tails.fit(draw).iterator();
            return annual.stream()
                    .map(has -> has ? ofYears.next() : ofEvents.next())
                    .toList();
        };
    }

    @Override
    public FloodCurve restore(FloodRecord record, State state, Options options) {
        MarginFamily family = state.has("variates") ? CURVES : TAILS;
        return family.restore(record, state, Options.of(family, Map.of()));
    }

    private static Fitter bind(MarginFamily family, List<FloodRecord> records, Tasks tasks) {
        return records.isEmpty() ? draw -> List.of() : family.bind(records, Options.of(family, Map.of()), tasks);
    }

    private static boolean hasYears(FloodRecord record) {
        return Maxima.distinct(record.maxima()) >= FEWEST_YEARS;
    }
}
