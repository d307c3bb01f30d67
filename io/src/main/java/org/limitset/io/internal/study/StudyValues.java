package org.limitset.io.internal.study;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.lang.reflect.RecordComponent;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.limitset.api.PluginSpec;
import org.limitset.engine.study.GaugeChoice;
import org.limitset.engine.study.History;
import org.limitset.engine.study.Level;
import org.limitset.engine.study.Query;
import org.limitset.engine.study.Study;
import org.limitset.engine.study.Uplift;
import org.limitset.io.internal.text.Json;
import org.limitset.io.internal.text.Keyword;

/** The values of a study's keys as JSON. */
public final class StudyValues {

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
        return Json.object().put("type", spec.type()).setAll(object(spec.options()));
    }

    private static ObjectNode query(Query query) {
        ObjectNode json = Json.object().put("name", query.name());
        setUnlessEmpty(json, "exceed", query.exceed());
        if (query.atLeast() != query.exceed().size()) {
            json.put("at-least", query.atLeast());
        }
        setUnlessEmpty(json, "below", query.below());
        setUnlessEmpty(json, "given", query.given());
        query.total().ifPresent(total -> json.set("total", json(total)));
        return json;
    }

    private static void setUnlessEmpty(ObjectNode parent, String key, Map<String, ?> values) {
        if (!values.isEmpty()) {
            parent.set(key, object(values));
        }
    }

    /** Returns a map of texts, numbers, levels or plugins, or of lists and maps of them. */
    public static ObjectNode object(Map<?, ?> map) {
        ObjectNode object = Json.object();
        map.forEach((key, value) -> object.set(key.toString(), json(value)));
        return object;
    }

    /** Returns a record's components by name, leaving out an empty Optional. */
    public static ObjectNode object(Record record) {
        ObjectNode object = Json.object();
        for (RecordComponent component : record.getClass().getRecordComponents()) {
            try {
                Object value = component.getAccessor().invoke(record);
                Optional<?> present = value instanceof Optional<?> optional ? optional : Optional.of(value);
                present.ifPresent(member -> object.set(component.getName(), json(member)));
            } catch (ReflectiveOperationException e) {
                throw new IllegalStateException("a record that is stored must be public", e);
            }
        }
        return object;
    }

    /** Returns any value of a key. A record needs a case here only if a study spells it otherwise than by its components. */
    public static JsonNode json(Object value) {
        if (value instanceof Level level) {
            return json(
                    level.kind() == Level.Kind.FLOW ? level.value() : Map.of(Keyword.of(level.kind()), level.value()));
        }
        if (value instanceof JsonNode node) {
            return node;
        }
        if (value instanceof Enum<?> constant) {
            return Json.of(Keyword.of(constant));
        }
        if (value instanceof GaugeChoice choice) {
            return gauge(choice);
        }
        if (value instanceof Query query) {
            return query(query);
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
        if (value instanceof PluginSpec spec) {
            return plugin(spec);
        }
        if (value instanceof Map<?, ?> map) {
            return object(map);
        }
        if (value instanceof Collection<?> items) {
            return Json.array(items, StudyValues::json);
        }
        if (value instanceof Record record) {
            return object(record);
        }
        boolean plain = value instanceof Integer
                || value instanceof Long
                || value instanceof Double
                || value instanceof Boolean;
        return Json.of(plain ? value : value.toString());
    }
}
