package org.limitset.io.internal.model;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import org.limitset.api.Flows;
import org.limitset.api.State;
import org.limitset.engine.result.Events;
import org.limitset.engine.result.GaugeFit;
import org.limitset.engine.result.MarginFit;
import org.limitset.engine.result.NetworkFit;
import org.limitset.engine.result.ShapePrior;
import org.limitset.engine.result.Snapshot;
import org.limitset.io.internal.study.StudyJson;
import org.limitset.io.internal.study.StudyValues;
import org.limitset.io.internal.text.Json;

/** A model's snapshot as JSON, and back. Each format is the next without some keys, so one reader serves all.
 * It trusts the JSON, whose checksum has been verified. */
public final class SnapshotJson {
    private SnapshotJson() {}

    static ObjectNode write(Snapshot snapshot) {
        Events events = snapshot.events();
        ObjectNode json = Json.object();
        json.set("study", StudyJson.write(snapshot.study()));
        json.set("warnings", Json.texts(snapshot.warnings()));
        ObjectNode data = data(events);
        events.yearlyCounts().forEach(data.putArray("yearlyCounts")::add);
        data.put("clustering", events.clustering()).set("lags", StudyValues.object(events.lags()));
        json.set("data", data);
        json.set("margins", margins(snapshot.margins()));
        snapshot.prior().ifPresent(prior -> json.set("prior", StudyValues.object(prior)));
        json.set("state", StudyValues.object(snapshot.state().asMap()));
        json.set("fit", StudyValues.object(snapshot.fit()).without("converged"));
        snapshot.network().ifPresent(network -> json.set("network", write(network)));
        ObjectNode exceedances = json.putObject("exceedances");
        snapshot.thresholds().keySet().forEach(exceedances.putArray("rows")::add);
        snapshot.thresholds().values().forEach(exceedances.putArray("thresholds")::add);
        json.set("dates", StudyValues.json(events.flows().dates()));
        ArrayNode flows = json.putArray("flows");
        for (int j = 0; j < events.stations().size(); j++) {
            flows.add(Json.numbers(events.flows().column(j)));
        }
        return json;
    }

    static Snapshot read(JsonNode json) {
        Events events = events(json);
        List<MarginFit> margins = events.stations().stream()
                .filter(json.path("margins")::has)
                .map(station -> StoredRecords.read(
                        json.path("margins").path(station), MarginFit.class, Map.of("station", station)))
                .toList();
        JsonNode exceedances = json.path("exceedances");
        Map<Integer, Double> thresholds = new TreeMap<>();
        for (int i = 0; i < exceedances.path("rows").size(); i++) {
            thresholds.put(
                    exceedances.path("rows").path(i).asInt(),
                    exceedances.path("thresholds").path(i).asDouble());
        }
        return new Snapshot(
                StudyJson.read(json.path("study")),
                events,
                margins,
                StoredRecords.read(json.path("fit"), GaugeFit.class, Map.of("converged", true)),
                thresholds,
                list(json.path("warnings"), JsonNode::asText),
                json.optional("prior").map(prior -> StoredRecords.read(prior, ShapePrior.class, Map.of())),
                json.optional("network").map(SnapshotJson::network),
                State.of(StoredRecords.plain(json.path("state"))));
    }

    public static ObjectNode data(Events events) {
        ObjectNode json = Json.object()
                .put("rows", events.rows())
                .put("completeRows", events.completeRows())
                .put("events", events.flows().rows())
                .put("removedByBalance", events.removedByBalance());
        json.set("eventsPerYear", Json.number(events.eventsPerYear()));
        return json.set("stations", StudyValues.json(events.flows().stations()));
    }

    private static ObjectNode margins(List<MarginFit> margins) {
        ObjectNode json = Json.object();
        margins.forEach(
                margin -> json.set(margin.station(), StudyValues.object(margin).without("station")));
        return json;
    }

    /** A flag or slope is written only when it is set, since format 2 has none. A restored model finds its tail shape's words again. */
    private static JsonNode write(NetworkFit fit) {
        ObjectNode json = fit.converged() ? Json.object() : Json.object().put("unconverged", true);
        json.putNull("copula").put("degrees", fit.degrees());
        json.setAll(StudyValues.object(fit).remove(List.of("converged", "tailShape")));
        json.path("edges")
                .forEach(edge -> ((ObjectNode) edge).removeIf(member -> member.isBoolean() && !member.asBoolean()));
        for (JsonNode link : json.path("links")) {
            if (link.path("slope").asDouble() == 0) {
                ((ObjectNode) link).remove("slope");
            }
        }
        return json;
    }

    private static NetworkFit network(JsonNode json) {
        return StoredRecords.read(json, NetworkFit.class, Map.of("converged", !json.has("unconverged")));
    }

    private static Events events(JsonNode json) {
        JsonNode data = json.path("data");
        Flows flows = Flows.of(
                list(data.path("stations"), station -> StoredRecords.read(station, Flows.Station.class, Map.of())),
                list(json.path("dates"), date -> LocalDate.parse(date.asText())),
                json.path("flows")
                        .valueStream()
                        .map(column -> column.valueStream()
                                .mapToDouble(flow -> flow.asDouble(Double.NaN))
                                .toArray())
                        .toArray(double[][]::new));
        return StoredRecords.read(data, Events.class, Map.of("flows", flows));
    }

    private static <T> List<T> list(JsonNode array, Function<JsonNode, T> item) {
        return array.valueStream().map(item).toList();
    }
}
