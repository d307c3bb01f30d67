package org.limitset.engine.internal;

import java.util.Arrays;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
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

    public List<String> names() {
        return List.copyOf(positions.keySet());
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

    /** Returns some stations with their units. */
    public List<Flows.Station> columns(int[] chosen) {
        return Arrays.stream(chosen).mapToObj(stations::get).toList();
    }

    /** Joins items for a message, leaving out the end of a long list. */
    public static String listed(List<String> items) {
        return listed(items, NAMES_SHOWN);
    }

    /** Joins the first so many items for a message, and counts the rest. */
    public static String listed(List<String> items, int shown) {
        return String.join(", ", items.subList(0, Math.min(shown, items.size())))
                + (items.size() > shown ? " and " + (items.size() - shown) + " more" : "");
    }

    /** Joins the names of stations for a message, in quotes. */
    public static String quoted(List<String> names) {
        return listed(names.stream().map(name -> "'" + name + "'").toList());
    }
}
