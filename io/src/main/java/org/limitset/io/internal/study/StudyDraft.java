package org.limitset.io.internal.study;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.limitset.api.InputException;
import org.limitset.api.PluginSpec;
import org.limitset.engine.study.BalanceRule;
import org.limitset.engine.study.BootstrapPlan;
import org.limitset.engine.study.EventRules;
import org.limitset.engine.study.GaugeChoice;
import org.limitset.engine.study.Level;
import org.limitset.engine.study.Query;
import org.limitset.engine.study.Study;

/** A study that is being read, one of the {@link StudyKeys} at a time. It reads the values that have parts. */
final class StudyDraft {
    private final Study.Builder study = Study.builder();
    private final Function<Entry, String> station;
    private final Function<Entry, List<Entry>> edgeList;
    private EventRules events = EventRules.DEFAULT;
    private BootstrapPlan bootstrap = BootstrapPlan.NONE;

    private StudyDraft(Function<Entry, String> station, Function<Entry, List<Entry>> edgeList) {
        this.station = station;
        this.edgeList = edgeList;
    }

    /**
     * Reads a study.
     *
     * @param station gives the name of the station that an entry mentions
     * @param edgeList gives the edges in the file that an entry names
     */
    static Study read(Entry root, Function<Entry, String> station, Function<Entry, List<Entry>> edgeList) {
        StudyDraft draft = new StudyDraft(station, edgeList);
        // A newer format explains unknown keys, so it is refused first.
        StudyKeys.FORMAT.read(root, draft);
        StudyKeys.refuseUnknown(root);
        Entry graph = root.require("graph");
        StudyKeys.ALL.forEach(key -> key.read(root, draft));
        return graph.check(draft.study::build);
    }

    Study.Builder study() {
        return study;
    }

    void events(UnaryOperator<EventRules> change) {
        events = change.apply(events);
        study.events(events);
    }

    void bootstrap(UnaryOperator<BootstrapPlan> change) {
        bootstrap = change.apply(bootstrap);
        study.bootstrap(bootstrap);
    }

    void format(Entry format) {
        if (format.whole(1, Integer.MAX_VALUE) > StudyKeys.NEWEST) {
            throw format.error("format " + format.text() + " is newer than this limitset, which reads format "
                    + StudyKeys.NEWEST + "; use a newer limitset");
        }
    }

    BalanceRule balance(Entry rule) {
        rule.only("upstream", "downstream", "share");
        return rule.check(() -> new BalanceRule(
                stations(rule.require("upstream")),
                station.apply(rule.require("downstream")),
                rule.require("share").number()));
    }

    void edges(Entry edges) {
        for (Entry edge : edges.isText() && !edges.isBlank() ? edgeList.apply(edges) : edges.items()) {
            if (edge.items().size() != 2) {
                throw edge.error("an edge is a list of two stations, as in edges: [[a, b], [b, c]]; a larger group"
                        + " goes under cliques, and a file is named without brackets");
            }
            join(edge);
        }
    }

    void join(Entry clique) {
        clique.check(() -> study.clique(stations(clique).toArray(String[]::new)));
    }

    void learn(Entry learn) {
        if (!learn.is("tree")) {
            throw learn.error(InputException.unknown("value", learn.text(), List.of("tree")));
        }
        study.learnTree();
    }

    void gauges(Entry gauges) {
        for (Entry own : gauges.items()) {
            own.check(() -> study.gauge(stations(own.require("clique")), gauge(own, "fixed", "start", "clique")));
        }
    }

    void threshold(Entry threshold) {
        if (threshold.isText()) {
            study.threshold(plugin(threshold));
            return;
        }
        Map<String, Object> options = threshold.options(List.of("type", "tau"));
        String type = threshold.find("type").map(Entry::text).orElse(Study.AUTO);
        if (type.equals(Study.AUTO) && !options.isEmpty()) {
            String name = options.keySet().iterator().next();
            throw threshold
                    .require(name)
                    .error(InputException.unknown("key", name, List.of("type", "tau"))
                                    .getMessage()
                            + ". An estimator's own options need its name, as in {type: kde, ...}");
        }
        study.threshold(new PluginSpec(type, options));
    }

    void queries(Entry list) {
        List<Entry> queries = list.items();
        for (int i = 0; i < queries.size(); i++) {
            Entry query = queries.get(i).only("name", "exceed", "at-least", "below", "given", "total");
            String name = query.find("name").map(Entry::text).orElse("query-" + (i + 1));
            query.check(() -> study.query(query(name, query)));
        }
    }

    void chi(Entry sets) {
        study.chi(sets.items().stream()
                .map(set -> set.is("all") ? List.<String>of() : stations(set))
                .toList());
    }

    private Query query(String name, Entry entry) {
        Query query = levels(Query.named(name), entry.section("exceed"), Query::exceed);
        query = levels(query, entry.section("below"), Query::below);
        query = levels(query, entry.section("given"), Query::given);
        if (entry.find("at-least").isPresent()) {
            query = query.atLeast(entry.require("at-least").whole());
        }
        if (entry.find("total").isPresent()) {
            Entry total = entry.require("total").only("stations", "above");
            query = query.total(
                    stations(total.require("stations")), total.require("above").number());
        }
        if (query.exceed().isEmpty() && query.total().isEmpty()) {
            throw entry.error("query '" + name + "' asks nothing; give it 'exceed' or 'total'");
        }
        return query;
    }

    private interface Condition {
        Query add(Query query, String station, Level level);
    }

    private Query levels(Query start, Entry levels, Condition condition) {
        Query query = start;
        for (Map.Entry<String, Entry> member : levels.members().entrySet()) {
            Entry level = member.getValue();
            if (level.isBlank()) {
                throw level.error("there is no level; write 'station: level', and numbers without commas");
            }
            query = condition.add(
                    query, station.apply(level.withText(member.getKey())), level.check(() -> level(level)));
        }
        return query;
    }

    private static Level level(Entry level) {
        if (level.isText()) {
            return Level.flow(level.number());
        }
        if (level.only("return-period", "exponential").members().size() != 1) {
            throw level.error("a level is a flow, {return-period: years} or {exponential: x}; give one");
        }
        return level.find("return-period")
                .map(years -> Level.returnPeriod(years.number()))
                .orElseGet(() -> Level.exponential(level.require("exponential").number()));
    }

    static GaugeChoice gauge(Entry gauge, String... ownKeys) {
        return gauge.isText()
                ? GaugeChoice.of(gauge.text())
                : new GaugeChoice(
                        plugin(gauge, ownKeys), numbers(gauge.section("fixed")), numbers(gauge.section("start")));
    }

    private static Map<String, Double> numbers(Entry values) {
        Map<String, Double> numbers = new LinkedHashMap<>();
        values.members().forEach((name, value) -> numbers.put(name, value.number()));
        return numbers;
    }

    static PluginSpec plugin(Entry plugin, String... ownKeys) {
        if (plugin.isText()) {
            return PluginSpec.of(plugin.text());
        }
        List<String> keys = Stream.concat(Stream.of("type"), Stream.of(ownKeys)).toList();
        return new PluginSpec(plugin.require("type").text(), plugin.options(keys));
    }

    List<String> stations(Entry names) {
        return names.items().stream().map(station).toList();
    }
}
