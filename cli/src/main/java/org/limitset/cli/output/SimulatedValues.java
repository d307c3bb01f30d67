package org.limitset.cli.output;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import org.limitset.engine.Model;
import org.limitset.engine.study.FlowKind;
import org.limitset.io.internal.results.Words;
import org.limitset.io.internal.text.Keyword;

/**
 * What the values of simulated events are: peaks or daily means, and under which conditions.
 *
 * @param model what they were simulated from
 */
public record SimulatedValues(Model model) {

    /** Returns a line that says so, or nothing for data that were not flows. */
    public String text() {
        List<String> stations = stations();
        if (stations.isEmpty()) {
            return "";
        }
        List<String> peaks = stations.stream()
                .filter(station -> model.flowKind(station) == FlowKind.PEAK)
                .toList();
        String kind = peaks.isEmpty()
                ? "daily means"
                : peaks.size() == stations.size()
                        ? "peaks"
                        : "peaks at " + Words.some(peaks, ", ") + " and daily means at the other stations";
        String conditions = model.change().conditions();
        return "Flows are " + kind + (conditions.isEmpty() ? "" : ", for " + conditions) + System.lineSeparator();
    }

    /** Adds it to a summary: {@code of} by station, and any {@code conditions}. */
    public ObjectNode addTo(ObjectNode json) {
        ObjectNode kinds = json.putObject("of");
        stations().forEach(station -> kinds.put(station, Keyword.of(model.flowKind(station))));
        String conditions = stations().isEmpty() ? "" : model.change().conditions();
        return conditions.isEmpty() ? json : json.put("conditions", conditions);
    }

    private List<String> stations() {
        return model.margins().isEmpty() ? List.of() : model.events().stations();
    }
}
