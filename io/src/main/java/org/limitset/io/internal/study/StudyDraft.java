package org.limitset.io.internal.study;

import java.time.LocalDate;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.limitset.api.InputException;
import org.limitset.api.PluginSpec;
import org.limitset.engine.study.BalanceRule;
import org.limitset.engine.study.BootstrapPlan;
import org.limitset.engine.study.Design;
import org.limitset.engine.study.EventRules;
import org.limitset.engine.study.Exclusion;
import org.limitset.engine.study.GaugeChoice;
import org.limitset.engine.study.Level;
import org.limitset.engine.study.Query;
import org.limitset.engine.study.Scenario;
import org.limitset.engine.study.Study;

/** A study that is being read, one of the {@link StudyKeys} at a time. It reads the values that have parts. */
final class StudyDraft {
    private static final Pattern MARKED_LEVEL = Pattern.compile("(.*\\d) ?([xyXY])");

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
        StudyKeys.ALL.forEach(key -> key.read(root, draft));
        return root.check(draft.study::build);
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
            throw format.error("format " + format.text() + " is newer than this limitset, which reads up to format "
                    + StudyKeys.NEWEST + "; use a newer limitset");
        }
        study.format(format.whole());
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

    void exclusions(Entry list) {
        for (Entry days : list.items()) {
            String name =
                    station.apply(days.only("station", "date", "from", "to").require("station"));
            Optional<LocalDate> from = days.find("from").map(Entry::date);
            Optional<LocalDate> to = days.find("to").map(Entry::date);
            Optional<LocalDate> date = days.find("date").map(Entry::date);
            if (date.isPresent() && (from.isPresent() || to.isPresent())) {
                throw days.error("there is both a date and a period; keep one");
            }
            days.check(() -> study.exclude(new Exclusion(name, from.or(() -> date), to.or(() -> date))));
        }
    }

    void total(Entry set) {
        if (set.isText()) {
            throw set.error("a total is a list of stations, as in totals: [[a, b]]");
        }
        set.check(() -> study.total(stations(set)));
    }

    void design(Entry design) {
        List<String> names =
                stations(design.only("name", "stations", "years", "either").require("stations"));
        boolean either = design.find("either").map(Entry::flag).orElse(false);
        String name = design.find("name").map(Entry::text).orElse(String.join(either ? " or " : " and ", names));
        design.check(() ->
                study.design(new Design(name, names, design.require("years").number(), either)));
    }

    void scenarios(Entry list) {
        List<Entry> scenarios = list.items();
        for (int i = 0; i < scenarios.size(); i++) {
            Entry scenario = scenarios.get(i).only("name", "given");
            String name = scenario.find("name").map(Entry::text).orElse("scenario-" + (i + 1));
            scenario.check(() -> study.scenario(new Scenario(
                    name,
                    levels(Query.named(name), scenario.require("given"), Query::given)
                            .given())));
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

    static Level level(Entry level) {
        if (level.isText()) {
            Matcher marked = MARKED_LEVEL.matcher(level.text());
            if (!marked.matches()) {
                return Level.flow(level.number());
            }
            double value = level.withText(marked.group(1)).number();
            return marked.group(2).equalsIgnoreCase("y") ? Level.returnPeriod(value) : Level.exponential(value);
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
