package org.limitset.engine.internal.flows;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.limitset.api.Flows;
import org.limitset.api.Flows.Station;
import org.limitset.api.InputException;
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
        List<Station> stations = new ArrayList<>();
        double[][] columns = new double[flows.stations().size()][];
        for (Station station : flows.stations()) {
            boolean known = !station.unit().isEmpty();
            if (!known) {
                warnings.accept("flows of no known unit cannot be converted to " + unit + "; set unit to state theirs");
            }
            double factor = known ? factor(station) : 1;
            columns[stations.size()] = Arrays.stream(flows.column(stations.size()))
                    .map(flow -> flow * factor)
                    .toArray();
            stations.add(new Station(station.name(), known ? unit : ""));
        }
        return Flows.of(stations, flows.dates(), columns);
    }

    private double factor(Station station) {
        return Units.factor(station.unit(), unit)
                .orElseThrow(() -> new InputException("station '" + station.name() + "' is in " + station.unit()
                        + ", which cannot be converted to " + unit + "; remove " + OPTION + ", or leave the file out"));
    }
}
