package org.limitset.io.internal.model;

import com.fasterxml.jackson.core.type.TypeReference;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.time.LocalDate;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import org.limitset.api.Flows;
import org.limitset.api.PluginSpec;
import org.limitset.api.State;
import org.limitset.engine.result.CliqueFit;
import org.limitset.engine.result.Events;
import org.limitset.engine.result.GaugeFit;
import org.limitset.engine.result.MarginFit;
import org.limitset.engine.result.ShapePrior;
import org.limitset.engine.result.Snapshot;
import org.limitset.engine.study.Study;
import org.limitset.io.internal.study.StudyJson;
import org.limitset.io.internal.study.StudyValues;
import org.limitset.io.internal.text.Json;
import org.limitset.io.internal.text.Keyword;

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
        snapshot.prior()
                .ifPresent(prior ->
                        json.putObject("prior").put("mean", prior.mean()).put("spread", prior.spread()));
        json.set("state", StudyValues.object(snapshot.state().asMap()));
        json.set("fit", write(snapshot.fit()));
        snapshot.network().ifPresent(network -> json.set("network", NetworkJson.write(network)));
        ObjectNode exceedances = json.putObject("exceedances");
        snapshot.thresholds().keySet().forEach(exceedances.putArray("rows")::add);
        snapshot.thresholds().values().forEach(exceedances.putArray("thresholds")::add);
        json.set(
                "dates",
                Json.texts(
                        events.flows().dates().stream().map(LocalDate::toString).toList()));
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
                .map(station -> {
                    JsonNode margin = json.path("margins").path(station);
                    return new MarginFit(
                            station,
                            margin.path("threshold").asDouble(Double.NaN),
                            margin.path("scale").asDouble(Double.NaN),
                            margin.path("shape").asDouble(Double.NaN),
                            margin.path("tailCount").asInt());
                })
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
                fit(json.path("fit")),
                thresholds,
                list(json.path("warnings"), JsonNode::asText),
                json.optional("prior")
                        .map(prior -> new ShapePrior(
                                prior.path("mean").asDouble(Double.NaN),
                                prior.path("spread").asDouble())),
                json.optional("network").map(NetworkJson::read),
                state(json.path("state")));
    }

    public static ObjectNode data(Events events) {
        ObjectNode json = Json.object()
                .put("rows", events.rows())
                .put("completeRows", events.completeRows())
                .put("events", events.flows().rows())
                .put("removedByBalance", events.removedByBalance());
        json.set("eventsPerYear", Json.number(events.eventsPerYear()));
        return json.set(
                "stations",
                Json.array(
                        events.flows().stations(),
                        station -> Json.object().put("name", station.name()).put("unit", station.unit())));
    }

    public static ObjectNode margins(List<MarginFit> margins) {
        ObjectNode json = Json.object();
        margins.forEach(margin -> json.putObject(margin.station())
                .put("threshold", margin.threshold())
                .put("scale", margin.scale())
                .put("shape", margin.shape())
                .put("tailCount", margin.tailCount()));
        return json;
    }

    private static JsonNode write(GaugeFit fit) {
        return Json.object()
                .<ObjectNode>set("threshold", StudyValues.plugin(fit.threshold()))
                .put("method", Keyword.of(fit.method()))
                .put("exceedances", fit.exceedances())
                .put("a", fit.a())
                .put("nll", fit.nll())
                .put("freeParameters", fit.freeParameters())
                .set(
                        "cliques",
                        Json.array(
                                fit.cliques(),
                                clique -> Json.object()
                                        .<ObjectNode>set("stations", Json.texts(clique.stations()))
                                        .<ObjectNode>set("gauge", StudyValues.plugin(clique.gauge()))
                                        .<ObjectNode>set("parameters", StudyValues.object(clique.parameters()))
                                        .<ObjectNode>set("fixed", Json.texts(clique.fixed()))
                                        .set("unidentified", Json.texts(clique.unidentified()))));
    }

    private static GaugeFit fit(JsonNode json) {
        ObjectMapper mapper = new ObjectMapper();
        return new GaugeFit(
                plugin(json.path("threshold"), mapper),
                Study.Fit.valueOf(json.path("method").asText().toUpperCase(Locale.ROOT)),
                json.path("exceedances").asInt(),
                json.path("a").asDouble(Double.NaN),
                json.path("nll").asDouble(Double.NaN),
                json.path("freeParameters").asInt(),
                list(
                        json.path("cliques"),
                        clique -> new CliqueFit(
                                list(clique.path("stations"), JsonNode::asText),
                                plugin(clique.path("gauge"), mapper),
                                mapper.convertValue(
                                        clique.path("parameters"), new TypeReference<Map<String, Double>>() {}),
                                list(clique.path("fixed"), JsonNode::asText),
                                list(clique.path("unidentified"), JsonNode::asText))));
    }

    private static Events events(JsonNode json) {
        JsonNode data = json.path("data");
        Flows flows = Flows.of(
                list(
                        data.path("stations"),
                        station -> new Flows.Station(
                                station.path("name").asText(),
                                station.path("unit").asText())),
                list(json.path("dates"), date -> LocalDate.parse(date.asText())),
                json.path("flows")
                        .valueStream()
                        .map(column -> column.valueStream()
                                .mapToDouble(flow -> flow.asDouble(Double.NaN))
                                .toArray())
                        .toArray(double[][]::new));
        Map<String, Integer> lags = new LinkedHashMap<>();
        data.path("lags").forEachEntry((station, days) -> lags.put(station, days.asInt()));
        return new Events(
                flows,
                data.path("rows").asInt(),
                data.path("completeRows").asInt(),
                data.path("removedByBalance").asInt(),
                data.path("eventsPerYear").asDouble(Double.NaN),
                list(data.path("yearlyCounts"), JsonNode::asInt),
                data.path("clustering").asDouble(0),
                Collections.unmodifiableMap(lags));
    }

    private static State state(JsonNode json) {
        Map<String, Object> members = new LinkedHashMap<>();
        json.forEachEntry((name, member) -> members.put(
                name,
                member.isObject()
                        ? state(member)
                        : member.isArray()
                                ? list(member, JsonNode::asDouble)
                                : member.isNumber() ? (Object) member.doubleValue() : member.asText()));
        return State.of(members);
    }

    private static PluginSpec plugin(JsonNode json, ObjectMapper mapper) {
        Map<String, Object> options = mapper.convertValue(json, new TypeReference<LinkedHashMap<String, Object>>() {});
        return new PluginSpec(String.valueOf(options.remove("type")), options);
    }

    private static <T> List<T> list(JsonNode array, Function<JsonNode, T> item) {
        return array.valueStream().map(item).toList();
    }
}
