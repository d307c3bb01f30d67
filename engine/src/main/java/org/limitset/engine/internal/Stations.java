package org.limitset.engine.internal;

import java.util.Arrays;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.limitset.api.Flows;
import org.limitset.api.InputException;

/** The stations of a study, by name and by position. */
public final class Stations {
    private static final int NAMES_SHOWN = 12;

    private final List<Flows.Station> stations;
    private final Map<String, Integer> positions = new LinkedHashMap<>();

    public Stations(Flows flows) {
        this.stations = flows.stations();
        stations.forEach(station -> positions.put(station.name(), positions.size()));
    }

    public int size() {
        return stations.size();
    }

    public String name(int position) {
        return stations.get(position).name();
    }

    public List<String> names(int[] chosen) {
        return Arrays.stream(chosen).mapToObj(this::name).toList();
    }

    /** Returns the positions of named stations, or an error that begins with the key that named them. */
    public int[] positions(String key, Collection<String> names) {
        return names.stream()
                .mapToInt(name -> {
                    Integer position = positions.get(name);
                    if (position == null) {
                        throw InputException.unknown("station", name, positions.keySet())
                                .at(key);
                    }
                    return position;
                })
                .toArray();
    }

    /** Refuses to add or compare flows whose units are known to differ. */
    public void requireOneUnit(String key, int[] chosen) {
        Map<String, String> stationByUnit = new TreeMap<>();
        Arrays.stream(chosen)
                .forEach(j -> stationByUnit.putIfAbsent(stations.get(j).unit(), name(j)));
        stationByUnit.remove("");
        if (stationByUnit.size() > 1) {
            throw new InputException(key + ": flows in different units cannot be added: "
                    + listed(stationByUnit.entrySet().stream()
                            .map(e -> e.getValue() + " is in " + e.getKey())
                            .toList())
                    + "; convert them to one unit");
        }
    }

    /** Joins items for a message, leaving out the end of a long list. */
    public static String listed(List<String> items) {
        return String.join(", ", items.subList(0, Math.min(NAMES_SHOWN, items.size())))
                + (items.size() > NAMES_SHOWN ? " and " + (items.size() - NAMES_SHOWN) + " more" : "");
    }
}
