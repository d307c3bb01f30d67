package org.limitset.io.internal.model;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.Optional;
import org.limitset.engine.result.NetworkFit;
import org.limitset.io.internal.text.Json;

/** The network model's own part of model.json, and back. */
final class NetworkJson {
    private NetworkJson() {}

    static JsonNode write(NetworkFit fit) {
        return flag(Json.object(), "unconverged", !fit.converged())
                .put("copula", fit.copula().orElse(null))
                .put("degrees", fit.degrees())
                .<ObjectNode>set("edges", Json.array(fit.edges(), NetworkJson::edge))
                .set(
                        "links",
                        Json.array(
                                fit.links(),
                                link -> pair(link.first(), link.second())
                                        .put("correlation", link.correlation())
                                        .set("given", Json.texts(link.given()))));
    }

    /** The words for the tail shape are not stored, since a restored model finds them again. */
    static NetworkFit read(JsonNode json) {
        return new NetworkFit(
                Optional.ofNullable(json.path("copula").textValue()),
                json.path("edges")
                        .valueStream()
                        .map(edge -> new NetworkFit.Edge(
                                edge.path("first").asText(),
                                edge.path("second").asText(),
                                edge.path("kappa").asDouble(),
                                edge.path("ownDensity").asBoolean(),
                                edge.path("learnt").asBoolean()))
                        .toList(),
                json.path("links")
                        .valueStream()
                        .map(link -> new NetworkFit.Link(
                                link.path("first").asText(),
                                link.path("second").asText(),
                                link.path("given")
                                        .valueStream()
                                        .map(JsonNode::asText)
                                        .toList(),
                                link.path("correlation").asDouble()))
                        .toList(),
                json.path("degrees").asInt(),
                "",
                !json.path("unconverged").asBoolean());
    }

    private static ObjectNode edge(NetworkFit.Edge edge) {
        ObjectNode json = pair(edge.first(), edge.second()).put("kappa", edge.kappa());
        return flag(flag(json, "ownDensity", edge.ownDensity()), "learnt", edge.learnt());
    }

    /** A flag is written only when it is set, since format 2 has none. */
    private static ObjectNode flag(ObjectNode json, String name, boolean value) {
        return value ? json.put(name, true) : json;
    }

    private static ObjectNode pair(String first, String second) {
        return Json.object().put("first", first).put("second", second);
    }
}
