package org.limitset.engine.internal.screening;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.limitset.engine.result.Screening;
import org.limitset.engine.result.Screening.Suspect;

/** Words one warning for each kind of suspect: where and when, and what to do about it. */
final class SuspectWarnings {

    private static final int STATIONS_NAMED = 5;

    /** Shared among the stations that are named. */
    private static final int STRETCHES_NAMED = 5;

    private SuspectWarnings() {}

    static List<String> of(List<Suspect> suspects) {
        return grouped(suspects, Suspect::kind).values().stream()
                .map(SuspectWarnings::warning)
                .toList();
    }

    private static String warning(List<Suspect> suspects) {
        Map<String, List<Suspect>> stations = grouped(suspects, Suspect::station);
        int each = Math.max(1, STRETCHES_NAMED / stations.size());
        List<Suspect> named = stations.values().stream()
                .limit(STATIONS_NAMED)
                .flatMap(own -> own.stream().limit(each))
                .toList();
        String places = grouped(named, Suspect::station).entrySet().stream()
                .map(own -> "'" + own.getKey() + "' "
                        + own.getValue().stream().map(SuspectWarnings::when).collect(Collectors.joining(", ")))
                .collect(Collectors.joining("; "));
        int more = suspects.size() - named.size();
        Suspect first = suspects.get(0);
        return heading(first.kind()) + " at " + (stations.size() == 1 ? "station " : stations.size() + " stations: ")
                + places + (more == 0 ? "" : "; and " + more + " more, which 'limitset inspect' lists") + ". "
                + advice(first);
    }

    private static String heading(Screening.Kind kind) {
        return switch (kind) {
            case SPIKE -> "a spike, far sharper than the river's other floods,";
            case UNIT_CHANGE -> "a sudden change by a large factor, as of unit,";
            case STEP -> "a step in the flows";
            case TREND -> "a trend in the flows";
            case CONSTANT_RUN -> "a long constant run";
            case GAP_IN_FLOOD -> "gaps fall in floods";
        };
    }

    private static String advice(Suspect suspect) {
        String period = suspect.from().equals(suspect.to())
                ? "date: " + suspect.from()
                : "from: " + suspect.from() + ", to: " + suspect.to();
        return switch (suspect.kind()) {
            case SPIKE, CONSTANT_RUN -> "If that is no measurement, leave it out with " + key(suspect, period);
            case UNIT_CHANGE -> "Convert those flows, or leave them out with " + key(suspect, period);
            case STEP ->
                "The model takes all years alike; to keep only the later ones, use "
                        + key(suspect, "to: " + suspect.from().minusDays(1));
            case TREND ->
                "The model takes all years alike; to keep only the later half, use "
                        + key(
                                suspect,
                                "to: "
                                        + (suspect.from().getYear()
                                                        + suspect.to().getYear())
                                                / 2 + "-12-31");
            case GAP_IN_FLOOD ->
                "The missing floods may be the station's largest, and its return levels too low. Fill them in if you can: leaving days out with data.exclude does not mend this";
        };
    }

    private static String key(Suspect suspect, String period) {
        String name = suspect.station();
        return "data.exclude: [{station: "
                + (name.matches("[A-Za-z]+\\d\\w*") ? name : "'" + name.replace("'", "''") + "'") + ", " + period
                + "}]";
    }

    private static String when(Suspect suspect) {
        return (suspect.from().equals(suspect.to())
                        ? "on " + suspect.from()
                        : "from " + suspect.from() + " to " + suspect.to())
                + " (" + suspect.evidence() + ")";
    }

    private static <K> Map<K, List<Suspect>> grouped(List<Suspect> suspects, Function<Suspect, K> key) {
        return suspects.stream().collect(Collectors.groupingBy(key, LinkedHashMap::new, Collectors.toList()));
    }
}
