package org.limitset.cli.study;

import java.time.LocalDate;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;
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

/** Reads the keys of a study, but for those that name files. */
final class StudySchema {
    static final int FORMAT = 1;

    /** The keys under {@code data} that are not options of a reader. */
    static final List<String> DATA_KEYS = List.of("files", "stations", "from", "to", "scale", "events-per-year");

    private final Study.Builder study = Study.builder();
    private final Function<Entry, String> station;

    private StudySchema(Function<Entry, String> station) {
        this.station = station;
    }

    /**
     * Reads a study.
     *
     * @param station gives the name of the station that an entry mentions
     * @param edgeList gives the edges in the file that an entry names
     */
    static Study read(Entry root, Function<Entry, String> station, Function<Entry, List<Entry>> edgeList) {
        root.find("format").ifPresent(StudySchema::checkFormat);
        root.only(
                "format",
                "data",
                "events",
                "margins",
                "graph",
                "gauge",
                "gauges",
                "shape",
                "threshold",
                "angles",
                "optimiser",
                "fit",
                "multistart",
                "estimator",
                "bootstrap",
                "queries",
                "chi",
                "seed");
        StudySchema schema = new StudySchema(station);
        schema.data(root.require("data"), root.section("events").only("window", "months", "balance"));
        Entry graph = root.require("graph").only("edges", "cliques", "learn");
        schema.graph(graph, edgeList);
        schema.model(root);
        schema.questions(root);
        return graph.check(schema.study::build);
    }

    private static void checkFormat(Entry format) {
        if (format.whole(1, Integer.MAX_VALUE) > FORMAT) {
            throw format.error("format " + format.text() + " is newer than this limitset, which reads format " + FORMAT
                    + "; use a newer limitset");
        }
    }

    private void data(Entry data, Entry events) {
        set(data, "stations", names -> study.stations(stations(names)));
        set(data, "scale", scale -> study.scale(scale.choice(Study.Scale.class)));
        Optional<LocalDate> from = data.find("from").map(Entry::date);
        Optional<LocalDate> to = data.find("to").map(Entry::date);
        OptionalDouble rate =
                data.find("events-per-year").stream().mapToDouble(Entry::number).findAny();
        // Checked once without the keys of `events`, so that a complaint gets the line of the right section.
        data.check(() -> new EventRules(from, to, List.of(), 0, List.of(), rate));
        study.events(events.check(() -> new EventRules(
                from,
                to,
                events.section("months").items().stream().map(Entry::whole).toList(),
                events.find("window").map(Entry::whole).orElse(EventRules.DEFAULT.window()),
                events.section("balance").items().stream().map(this::balance).toList(),
                rate)));
    }

    private BalanceRule balance(Entry rule) {
        rule.only("upstream", "downstream", "share");
        return rule.check(() -> new BalanceRule(
                stations(rule.require("upstream")),
                station.apply(rule.require("downstream")),
                rule.require("share").number()));
    }

    private void graph(Entry graph, Function<Entry, List<Entry>> edgeList) {
        Entry edges = graph.section("edges");
        for (Entry edge : edges.isText() && !edges.isBlank() ? edgeList.apply(edges) : edges.items()) {
            if (edge.items().size() != 2) {
                throw edge.error("an edge is a list of two stations, as in edges: [[a, b], [b, c]]; a larger group"
                        + " goes under cliques, and a file is named without brackets");
            }
            join(edge);
        }
        graph.section("cliques").items().forEach(this::join);
        graph.find("learn").ifPresent(learn -> {
            if (!learn.is("tree")) {
                throw learn.error(InputException.unknown("value", learn.text(), List.of("tree")));
            }
            study.learnTree();
        });
    }

    private void join(Entry clique) {
        clique.check(() -> study.clique(stations(clique).toArray(String[]::new)));
    }

    private void model(Entry root) {
        set(root.section("margins").only("tail"), "tail", tail -> study.tail(tail.number()));
        set(root, "gauge", gauge -> study.gauge(gauge(gauge, "fixed", "start")));
        for (Entry own : root.section("gauges").items()) {
            own.check(() -> study.gauge(stations(own.require("clique")), gauge(own, "fixed", "start", "clique")));
        }
        set(root, "shape", shape -> shape.is("free") ? study : study.shape(shape.number()));
        set(root, "threshold", threshold -> {
            if (threshold.isText()) {
                return study.threshold(plugin(threshold));
            }
            set(threshold, "tau", tau -> study.tau(tau.number()));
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
            return study.threshold(new PluginSpec(type, options));
        });
        set(root, "angles", angles -> study.angles(plugin(angles)));
        set(root, "optimiser", optimiser -> study.optimiser(plugin(optimiser)));
        set(root, "fit", fit -> study.fit(fit.choice(Study.Fit.class)));
        set(root, "multistart", multistart -> study.multistart(multistart.flag()));
    }

    private void questions(Entry root) {
        set(root, "estimator", estimator -> study.estimator(estimator.choice(Study.Estimator.class)));
        set(root, "bootstrap", plan -> study.bootstrap(bootstrap(plan)));
        List<Entry> queries = root.section("queries").items();
        for (int i = 0; i < queries.size(); i++) {
            Entry query = queries.get(i).only("name", "exceed", "at-least", "below", "given", "total");
            String name = query.find("name").map(Entry::text).orElse("query-" + (i + 1));
            query.check(() -> study.query(query(name, query)));
        }
        set(
                root,
                "chi",
                chi -> study.chi(chi.items().stream()
                        .map(set -> set.is("all") ? List.<String>of() : stations(set))
                        .toList()));
        set(root, "seed", seed -> study.seed(seed.whole(Long.MIN_VALUE, Long.MAX_VALUE)));
    }

    private static BootstrapPlan bootstrap(Entry plan) {
        plan.only("replicates", "block", "refit", "correction");
        BootstrapPlan usual = BootstrapPlan.NONE;
        return new BootstrapPlan(
                plan.find("replicates").map(Entry::whole).orElse(usual.replicates()),
                plan.find("block").map(Entry::whole).orElse(usual.block()),
                plan.find("refit")
                        .map(refit -> refit.choice(BootstrapPlan.Refit.class))
                        .orElse(usual.refit()),
                plan.find("correction")
                        .map(correction -> correction.choice(BootstrapPlan.Correction.class))
                        .orElse(usual.correction()));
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

    private static GaugeChoice gauge(Entry gauge, String... ownKeys) {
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

    private static PluginSpec plugin(Entry plugin, String... ownKeys) {
        if (plugin.isText()) {
            return PluginSpec.of(plugin.text());
        }
        List<String> keys = Stream.concat(Stream.of("type"), Stream.of(ownKeys)).toList();
        return new PluginSpec(plugin.require("type").text(), plugin.options(keys));
    }

    private List<String> stations(Entry names) {
        return names.items().stream().map(station).toList();
    }

    private static void set(Entry parent, String key, Function<Entry, Study.Builder> setter) {
        parent.find(key).ifPresent(entry -> entry.check(() -> setter.apply(entry)));
    }
}
