package org.limitset.engine.internal.flows;

import java.util.Arrays;
import java.util.Map;
import java.util.function.Consumer;
import org.limitset.api.Flows;
import org.limitset.api.Flows.Station;
import org.limitset.api.InputException;
import org.limitset.api.Peaks;
import org.limitset.api.internal.Units;

/** Converts flows, as they are read, to the unit that a study asks for. */
final class Conversion {
    static final String OPTION = "convert-to";

    /** Empty if the study asks for none. */
    private final String unit;

    Conversion(Map<String, Object> options) {
        unit = Units.spell(options.getOrDefault(OPTION, "").toString());
        if (!unit.isEmpty() && !Units.convertible().contains(unit)) {
            throw InputException.unknown("unit", unit, Units.convertible()).at(OPTION);
        }
    }

    Flows apply(Flows flows, Consumer<String> warnings) {
        if (unit.isEmpty()) {
            return flows;
        }
        return Flows.of(flows.stations().stream().map(this::converted).toList(), flows.dates(), j -> {
            double factor = factor(flows.stations().get(j), warnings);
            return Arrays.stream(flows.column(j)).map(flow -> flow * factor).toArray();
        });
    }

    Peaks apply(Peaks peaks, Consumer<String> warnings) {
        return unit.isEmpty()
                ? peaks
                : Peaks.of(peaks.series().stream()
                        .map(series -> scaled(series, factor(series.station(), warnings)))
                        .toList());
    }

    private Peaks.Series scaled(Peaks.Series series, double factor) {
        return new Peaks.Series(
                converted(series.station()),
                series.peaks().stream()
                        .map(peak -> new Peaks.Peak(
                                peak.year(), peak.date(), peak.lower() * factor, peak.upper() * factor, peak.kind()))
                        .toList(),
                series.periods().stream()
                        .map(period -> new Peaks.Period(period.from(), period.to(), period.threshold() * factor))
                        .toList(),
                series.yearBegins());
    }

    private Station converted(Station station) {
        return new Station(station.name(), station.unit().isEmpty() ? "" : unit);
    }

    private double factor(Station station, Consumer<String> warnings) {
        if (station.unit().isEmpty()) {
            warnings.accept("flows of no known unit cannot be converted to " + unit + "; set unit to state theirs");
            return 1;
        }
        return Units.factor(station.unit(), unit)
                .orElseThrow(() -> new InputException("station '" + station.name() + "' is in " + station.unit()
                        + ", which cannot be converted to " + unit + "; remove " + OPTION + ", or leave the file out"));
    }
}
