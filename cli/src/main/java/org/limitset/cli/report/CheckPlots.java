package org.limitset.cli.report;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import org.limitset.engine.result.Table;
import org.limitset.io.internal.text.Json;

/** The figures behind the checks of the network model. */
final class CheckPlots {

    private CheckPlots() {}

    static JsonNode json(List<Table> tables) {
        ObjectNode json = Json.object();
        json.set(
                "edges",
                Json.array(
                        Frame.named(tables, "edge-fit").groups("station_x", "station_y"),
                        edge -> edge.json("u", "observed", "expected", "lower", "upper")
                                .set("pair", Json.texts(List.of(edge.text("station_x"), edge.text("station_y"))))));
        json.set(
                "pairs",
                Json.array(
                        Frame.named(tables, "pair-chi").groups("u"),
                        level -> level.json("steps", "observed", "modelled").put("u", level.number("u"))));
        return json.set(
                "flooded",
                Json.array(
                        Frame.named(tables, "stations-in-flood").groups("u"),
                        level -> level.json("stations", "observed", "expected", "lower", "upper")
                                .put("u", level.number("u"))));
    }
}
