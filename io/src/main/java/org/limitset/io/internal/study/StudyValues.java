package org.limitset.io.internal.study;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.limitset.api.PluginSpec;
import org.limitset.engine.study.BalanceRule;
import org.limitset.engine.study.Design;
import org.limitset.engine.study.Exclusion;
import org.limitset.engine.study.GaugeChoice;
import org.limitset.engine.study.History;
import org.limitset.engine.study.Level;
import org.limitset.engine.study.Query;
import org.limitset.engine.study.Scenario;
import org.limitset.engine.study.Study;
import org.limitset.engine.study.Uplift;
import org.limitset.io.internal.text.Keyword;

/** The values of a study's keys as JSON. */
public final class StudyValues {
    private static final JsonNodeFactory JSON = JsonNodeFactory.instance;

    private StudyValues() {}

    /** Edges are read before cliques, so a pair that follows a larger clique is written as a clique. */
    static List<List<String>> edges(Study study) {
        return study.graph().stream().takeWhile(clique -> clique.size() == 2).toList();
    }

    static List<List<String>> cliques(Study study) {
        return study.graph().stream().dropWhile(clique -> clique.size() == 2).toList();
    }

    static List<JsonNode> gauges(Study study) {
        return study.gauges().entrySet().stream()
                .map(own -> gauge(own.getValue()).<JsonNode>set("clique", json(own.getKey())))
                .toList();
    }

    static Optional<List<JsonNode>> chi(Study study) {
        return study.chi()
                .map(sets -> sets.stream()
                        .map(set -> json(set.isEmpty() ? "all" : set))
                        .toList());
    }

    private static ObjectNode gauge(GaugeChoice choice) {
        ObjectNode gauge = plugin(choice.family());
        setUnlessEmpty(gauge, "fixed", choice.fixed());
        setUnlessEmpty(gauge, "start", choice.start());
        return gauge;
    }

    /** Returns a plugin as {@code {type: name, ...options}}. */
    public static ObjectNode plugin(PluginSpec spec) {
        return JSON.objectNode().put("type", spec.type()).setAll(object(spec.options()));
    }

    private static ObjectNode query(Query query) {
        ObjectNode json = JSON.objectNode().put("name", query.name());
        setUnlessEmpty(json, "exceed", query.exceed());
        if (query.atLeast() != query.exceed().size()) {
            json.put("at-least", query.atLeast());
        }
        setUnlessEmpty(json, "below", query.below());
        setUnlessEmpty(json, "given", query.given());
        query.total()
                .ifPresent(total -> json.putObject("total")
                        .<ObjectNode>set("stations", json(total.stations()))
                        .put("above", total.above()));
        return json;
    }

    private static void setUnlessEmpty(ObjectNode parent, String key, Map<String, ?> values) {
        if (!values.isEmpty()) {
            parent.set(key, object(values));
        }
    }

    /** Returns a map of texts, numbers, levels or plugins, or of lists and maps of them. */
    public static ObjectNode object(Map<?, ?> map) {
        ObjectNode object = JSON.objectNode();
        map.forEach((key, value) -> object.set(key.toString(), json(value)));
        return object;
    }

    static JsonNode json(Object value) {
        if (value instanceof Level level) {
            return json(
                    level.kind() == Level.Kind.FLOW ? level.value() : Map.of(Keyword.of(level.kind()), level.value()));
        }
        if (value instanceof JsonNode node) {
            return node;
        }
        if (value instanceof Enum<?> constant) {
            return JSON.textNode(Keyword.of(constant));
        }
        if (value instanceof GaugeChoice choice) {
            return gauge(choice);
        }
        if (value instanceof Query query) {
            return query(query);
        }
        if (value instanceof BalanceRule rule) {
            return JSON.objectNode()
                    .<ObjectNode>set("upstream", json(rule.upstream()))
                    .put("downstream", rule.downstream())
                    .put("share", rule.share());
        }
        if (value instanceof Exclusion days) {
            ObjectNode json = JSON.objectNode().put("station", days.station());
            days.from().ifPresent(day -> json.put("from", day.toString()));
            days.to().ifPresent(day -> json.put("to", day.toString()));
            return json;
        }
        if (value instanceof History period) {
            return JSON.objectNode()
                    .put("station", period.station())
                    .put("from", period.from())
                    .put("to", period.to())
                    .put("above", period.above())
                    .set("floods", object(period.floods()));
        }
        if (value instanceof History.Flood flood) {
            return json(flood.lower() == flood.upper() ? flood.lower() : List.of(flood.lower(), flood.upper()));
        }
        if (value instanceof Uplift uplift) {
            return uplift.stations().isEmpty()
                    ? json(uplift.all())
                    : uplift.all() == 1
                            ? object(uplift.stations())
                            : object(uplift.stations()).put("", uplift.all());
        }
        if (value instanceof Design design) {
            return JSON.objectNode()
                    .put("name", design.name())
                    .<ObjectNode>set("stations", json(design.stations()))
                    .put("years", design.years())
                    .put("either", design.either());
        }
        if (value instanceof Scenario scenario) {
            return JSON.objectNode().put("name", scenario.name()).set("given", object(scenario.given()));
        }
        if (value instanceof PluginSpec spec) {
            return plugin(spec);
        }
        if (value instanceof Map<?, ?> map) {
            return object(map);
        }
        if (value instanceof Collection<?> items) {
            return JSON.arrayNode().addAll(items.stream().map(StudyValues::json).toList());
        }
        if (value instanceof Integer whole) {
            return JSON.numberNode(whole);
        }
        if (value instanceof Long whole) {
            return JSON.numberNode(whole);
        }
        if (value instanceof Boolean flag) {
            return JSON.booleanNode(flag);
        }
        return value instanceof Double number ? JSON.numberNode(number) : JSON.textNode(value.toString());
    }
}
