package org.limitset.io.internal.study;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.limitset.api.Flows;
import org.limitset.api.Flows.Station;
import org.limitset.api.InputException;

/** Matches the names in a study to the stations of its data. The first spelling that the study uses is kept. */
final class StationNames {
    private final Flows flows;
    private final List<String> inData;
    private final Map<String, List<String>> ignoringCase = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
    private final Map<String, String> spellings = new HashMap<>();

    StationNames(Flows flows) {
        this.flows = flows;
        inData = flows.stations().stream().map(Station::name).toList();
        inData.forEach(name ->
                ignoringCase.computeIfAbsent(name, key -> new ArrayList<>()).add(name));
    }

    List<String> inData() {
        return inData;
    }

    /** Returns the station that an entry mentions, as the data spell it. */
    String column(Entry mention) {
        String name = mention.text();
        List<String> alike = ignoringCase.getOrDefault(name, List.of());
        if (alike.size() != 1 && !alike.contains(name)) {
            throw mention.error(InputException.unknown("station", name, inData));
        }
        return alike.size() == 1 ? alike.get(0) : name;
    }

    /** Returns the station that an entry mentions, as the study spells it. */
    String resolve(Entry mention) {
        return spellings.computeIfAbsent(column(mention), key -> mention.text());
    }

    Flows respeltFlows() {
        List<Station> stations = flows.stations().stream()
                .map(station -> new Station(spellings.getOrDefault(station.name(), station.name()), station.unit()))
                .toList();
        return stations.equals(flows.stations()) ? flows : Flows.of(stations, flows.dates(), flows::column);
    }
}
