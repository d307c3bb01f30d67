package org.limitset.engine.internal.flows;

import java.util.List;
import java.util.function.Consumer;
import org.limitset.api.Flows.Station;
import org.limitset.api.InputException;
import org.limitset.api.internal.Units;
import org.limitset.engine.internal.Stations;

/**
 * The unit in which some stations' flows are added or compared: the first that any of them states.
 *
 * @param unit that unit, or an empty text if no station states one
 * @param factors what each station's flows are multiplied by, in the order in which the stations were given
 */
@SuppressWarnings("ArrayRecordComponent") // never compared or changed
public record CommonUnit(String unit, double[] factors) {

    /**
     * Finds the unit. A station that states none is taken to be in it.
     *
     * @param key the study key that named the stations, which begins any message
     * @param warnings is told if only some of the stations state a unit
     * @throws InputException if two units cannot be converted into each other
     */
    public static CommonUnit of(String key, List<Station> stations, Consumer<String> warnings) {
        Station first = stations.stream()
                .filter(station -> !station.unit().isEmpty())
                .findFirst()
                .orElse(new Station("", ""));
        double[] factors = stations.stream()
                .mapToDouble(station -> station.unit().isEmpty() ? 1 : factor(key, station, first))
                .toArray();
        List<String> unknown = stations.stream()
                .filter(station -> station.unit().isEmpty())
                .map(Station::name)
                .toList();
        if (!unknown.isEmpty() && !first.unit().isEmpty()) {
            warnings.accept(key + ": the flows of " + Stations.listed(unknown) + " have no known unit, and are taken"
                    + " to be in " + first.unit() + " like those of " + first.name() + "; set data.unit to state it");
        }
        return new CommonUnit(first.unit(), factors);
    }

    private static double factor(String key, Station station, Station first) {
        return Units.factor(station.unit(), first.unit())
                .orElseThrow(() -> new InputException(key + ": flows in different units cannot be added: "
                        + first.name() + " is in " + first.unit() + ", " + station.name() + " is in " + station.unit()
                        + "; convert them to one unit, or to any of " + String.join(", ", Units.convertible())));
    }
}
