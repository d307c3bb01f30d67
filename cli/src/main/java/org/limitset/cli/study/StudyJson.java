package org.limitset.cli.study;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.limitset.api.PluginSpec;
import org.limitset.engine.study.BalanceRule;
import org.limitset.engine.study.EventRules;
import org.limitset.engine.study.GaugeChoice;
import org.limitset.engine.study.Level;
import org.limitset.engine.study.Query;
import org.limitset.engine.study.Study;

/** A study as JSON, in the schema of a study file with every default spelt out, the edges inline and no data files. */
public final class StudyJson {
    private static final JsonNodeFactory JSON = JsonNodeFactory.instance;
    private static final String PLACE = "study";

    private StudyJson() {}

    /** Returns the study that {@link #write} wrote. */
    public static Study read(JsonNode json) {
        Entry root = entry(json, "");
        root.section("data").only(StudySchema.DATA_KEYS.toArray(String[]::new));
        return StudySchema.read(root, Entry::text, edges -> {
            throw edges.error("the edges must be listed here, not in a file");
        });
    }

    /** Returns all that a study says. */
    public static JsonNode write(Study study) {
        ObjectNode root = JSON.objectNode().put("format", StudySchema.FORMAT);
        data(study, root.putObject("data"));
        events(study.events(), root.putObject("events"));
        root.putObject("margins").put("tail", study.tail());
        graph(study.graph(), root.putObject("graph"));
        root.set("gauge", gauge(study.gauge()));
        ArrayNode gauges = root.putArray("gauges");
        study.gauges().forEach((clique, gauge) -> gauges.add(gauge(gauge).<ObjectNode>set("clique", json(clique))));
        study.shape().ifPresentOrElse(alpha -> root.put("shape", alpha), () -> root.put("shape", "free"));
        root.set("threshold", plugin(study.threshold()).put("tau", study.tau()));
        root.set("angles", plugin(study.angles()));
        root.set("optimiser", plugin(study.optimiser()));
        root.put("fit", Keyword.of(study.fit()))
                .put("multistart", study.multistart())
                .put("estimator", Keyword.of(study.estimator()));
        root.putObject("bootstrap")
                .put("replicates", study.bootstrap().replicates())
                .put("block", study.bootstrap().block())
                .put("refit", Keyword.of(study.bootstrap().refit()))
                .put("correction", Keyword.of(study.bootstrap().correction()));
        root.putArray("queries")
                .addAll(study.queries().stream().map(StudyJson::query).toList());
        study.chi()
                .ifPresent(sets -> root.putArray("chi")
                        .addAll(sets.stream()
                                .map(set -> json(set.isEmpty() ? "all" : set))
                                .toList()));
        return root.put("seed", study.seed());
    }

    private static void data(Study study, ObjectNode data) {
        if (!study.stations().isEmpty()) {
            data.set("stations", json(study.stations()));
        }
        study.events().from().ifPresent(day -> data.put("from", day.toString()));
        study.events().to().ifPresent(day -> data.put("to", day.toString()));
        data.put("scale", Keyword.of(study.scale()));
        study.events().eventsPerYear().ifPresent(rate -> data.put("events-per-year", rate));
    }

    private static void events(EventRules rules, ObjectNode events) {
        events.put("window", rules.window()).set("months", json(rules.months()));
        ArrayNode balance = events.putArray("balance");
        for (BalanceRule rule : rules.balance()) {
            balance.addObject()
                    .<ObjectNode>set("upstream", json(rule.upstream()))
                    .put("downstream", rule.downstream())
                    .put("share", rule.share());
        }
    }

    /** Edges are read before cliques, so a pair that follows a larger clique is written as a clique. */
    private static void graph(List<List<String>> cliques, ObjectNode graph) {
        if (cliques.isEmpty()) {
            graph.put("learn", "tree");
            return;
        }
        int edges =
                (int) cliques.stream().takeWhile(clique -> clique.size() == 2).count();
        graph.set("edges", json(cliques.subList(0, edges)));
        graph.set("cliques", json(cliques.subList(edges, cliques.size())));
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

    private static JsonNode json(Object value) {
        if (value instanceof Level level) {
            return json(
                    level.kind() == Level.Kind.FLOW ? level.value() : Map.of(Keyword.of(level.kind()), level.value()));
        }
        if (value instanceof PluginSpec spec) {
            return plugin(spec);
        }
        if (value instanceof Map<?, ?> map) {
            return object(map);
        }
        if (value instanceof Collection<?> items) {
            return JSON.arrayNode().addAll(items.stream().map(StudyJson::json).toList());
        }
        if (value instanceof Integer whole) {
            return JSON.numberNode(whole);
        }
        return value instanceof Double number ? JSON.numberNode(number) : JSON.textNode(value.toString());
    }

    private static Entry entry(JsonNode json, String key) {
        if (json.isArray()) {
            List<Entry> items = new ArrayList<>();
            json.forEach(item -> items.add(entry(item, Entry.itemKey(key, items.size()))));
            return Entry.ofItems(PLACE, key, items);
        }
        if (json.isObject()) {
            Map<String, Entry> members = new LinkedHashMap<>();
            json.forEachEntry((name, member) -> members.put(name, entry(member, Entry.memberKey(key, name))));
            return Entry.ofMembers(PLACE, key, members);
        }
        return Entry.ofText(PLACE, key, json.isNull() ? "" : json.asText());
    }
}
