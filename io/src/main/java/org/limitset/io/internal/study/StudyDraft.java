package org.limitset.io.internal.study;

import java.time.LocalDate;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.limitset.api.InputException;
import org.limitset.api.PluginSpec;
import org.limitset.engine.study.BalanceRule;
import org.limitset.engine.study.Design;
import org.limitset.engine.study.Exclusion;
import org.limitset.engine.study.GaugeChoice;
import org.limitset.engine.study.History;
import org.limitset.engine.study.Key;
import org.limitset.engine.study.Keys;
import org.limitset.engine.study.Level;
import org.limitset.engine.study.Query;
import org.limitset.engine.study.Scenario;
import org.limitset.engine.study.Study;
import org.limitset.engine.study.Uplift;

/** A study that is being read, one of the {@link StudyKeys} at a time. It reads the values that have parts. */
final class StudyDraft {
    private static final Pattern MARKED_LEVEL = Pattern.compile("(.*\\d) ?([xyXY])");

    private final Study.Builder study = Study.builder();
    private final Function<Entry, String> station;
    private final Function<Entry, List<Entry>> edgeList;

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

    /** Reads a key by its type. */
    @SuppressWarnings("unchecked") // each item is read as the class that the key declares
    <T> void set(Key<T> key, Entry entry) {
        Object value = switch (key.shape()) {
            case ONE -> item(key.item(), entry, 0);
            case LIST ->
                IntStream.range(0, entry.items().size())
                        .mapToObj(i -> item(key.item(), entry.items().get(i), i))
                        .toList();
            case BY_NAME -> byName(entry, Entry::text, member -> item(key.item(), member, 0));
        };
        study.set(key, (T) value);
    }

    private Object item(Class<?> type, Entry entry, int index) {
        Map<Class<?>, Supplier<Object>> readers = Map.ofEntries(
                Map.entry(String.class, entry::text),
                Map.entry(Double.class, entry::number),
                Map.entry(Integer.class, entry::whole),
                Map.entry(Long.class, () -> entry.whole(Long.MIN_VALUE, Long.MAX_VALUE)),
                Map.entry(Boolean.class, entry::flag),
                Map.entry(LocalDate.class, entry::date),
                Map.entry(PluginSpec.class, () -> plugin(entry)),
                Map.entry(GaugeChoice.class, () -> gauge(entry, "fixed", "start")),
                Map.entry(BalanceRule.class, () -> balance(entry)),
                Map.entry(Exclusion.class, () -> exclusion(entry)),
                Map.entry(History.class, () -> history(entry)),
                Map.entry(Uplift.class, () -> uplift(entry)),
                Map.entry(Design.class, () -> design(entry)),
                Map.entry(Scenario.class, () -> scenario(entry, index)));
        return entry.check(readers.getOrDefault(type, () -> entry.choice(type)));
    }

    private static <K, V> Map<K, V> byName(Entry map, Function<Entry, K> name, Function<Entry, V> value) {
        Map<K, V> values = new LinkedHashMap<>();
        map.members()
                .forEach((key, member) ->
                        values.put(name.apply(member.withText(key)), member.check(() -> value.apply(member))));
        return values;
    }

    void format(Entry format) {
        if (format.whole(1, Integer.MAX_VALUE) > StudyKeys.NEWEST) {
            throw format.error("format " + format.text() + " is newer than this limitset, which reads up to format "
                    + StudyKeys.NEWEST + "; use a newer limitset");
        }
        study.format(format.whole());
    }

    private BalanceRule balance(Entry rule) {
        rule.only("upstream", "downstream", "share");
        return new BalanceRule(
                stations(rule.require("upstream")),
                station.apply(rule.require("downstream")),
                rule.require("share").number());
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

    void shape(Entry shape) {
        if (!shape.is("free")) {
            study.shape(shape.number());
        }
    }

    /** Reads a section that names a plugin, whose options stand beside the section's own keys. */
    void pluginSection(Key<PluginSpec> key, Entry section, String example) {
        if (section.isText()) {
            if (!section.isBlank()) {
                study.set(key, plugin(section));
            }
            return;
        }
        List<String> own = Stream.concat(Stream.of("type"), StudyKeys.under(key.name()).stream())
                .toList();
        Map<String, Object> options = section.options(own);
        Optional<String> type = section.find("type").map(Entry::text);
        if (type.orElse(Study.AUTO).equals(Study.AUTO) && !options.isEmpty()) {
            String name = options.keySet().iterator().next();
            throw section.require(name)
                    .error(InputException.unknown("key", name, own).getMessage()
                            + ". An estimator's own options need its name, as in {type: " + example + ", ...}");
        }
        type.ifPresent(name -> study.set(key, new PluginSpec(name, options)));
    }

    void margins(Entry stations) {
        study.set(Keys.OWN_MARGINS, byName(stations, station, StudyDraft::plugin));
    }

    void queries(Entry list) {
        List<Entry> queries = list.items();
        for (int i = 0; i < queries.size(); i++) {
            Entry query = queries.get(i).only("name", "exceed", "at-least", "below", "given", "total");
            String name = query.find("name").map(Entry::text).orElse("query-" + (i + 1));
            query.check(() -> study.query(query(name, query)));
        }
    }

    void total(Entry set) {
        if (set.isText()) {
            throw set.error("a total is a list of stations, as in totals: [[a, b]]");
        }
        set.check(() -> study.total(stations(set)));
    }

    void chi(Entry sets) {
        study.chi(sets.items().stream()
                .map(set -> set.is("all") ? List.<String>of() : stations(set))
                .toList());
    }

    private Exclusion exclusion(Entry days) {
        String name = station.apply(days.only("station", "date", "from", "to").require("station"));
        Optional<LocalDate> from = days.find("from").map(Entry::date);
        Optional<LocalDate> to = days.find("to").map(Entry::date);
        Optional<LocalDate> date = days.find("date").map(Entry::date);
        if (date.isPresent() && (from.isPresent() || to.isPresent())) {
            throw days.error("there is both a date and a period; keep one");
        }
        return new Exclusion(name, from.or(() -> date), to.or(() -> date));
    }

    private History history(Entry period) {
        period.only("station", "from", "to", "above", "floods");
        return new History(
                station.apply(period.require("station")),
                period.require("from").whole(),
                period.require("to").whole(),
                period.require("above").number(),
                period.find("floods")
                        .filter(floods -> !floods.items().isEmpty())
                        .map(floods -> byName(floods, Entry::whole, StudyDraft::flood))
                        .orElse(Map.of()));
    }

    private static History.Flood flood(Entry flood) {
        List<Double> range = flood.numbers();
        if (range.isEmpty() || range.size() > 2) {
            throw flood.error("a flood is a flow, or a range such as [8200, 9000]; write numbers without commas");
        }
        return new History.Flood(range.get(0), range.get(range.size() - 1));
    }

    /** Beside factors by station, the empty name has that of all the others. */
    private Uplift uplift(Entry uplift) {
        if (uplift.isText()) {
            return Uplift.of(uplift.number());
        }
        Map<String, Double> factors = byName(uplift, name -> name.isBlank() ? "" : station.apply(name), Entry::number);
        return new Uplift(Objects.requireNonNullElse(factors.remove(""), 1.0), factors);
    }

    private Design design(Entry design) {
        List<String> names =
                stations(design.only("name", "stations", "years", "either").require("stations"));
        boolean either = design.find("either").map(Entry::flag).orElse(false);
        String name = design.find("name").map(Entry::text).orElse(String.join(either ? " or " : " and ", names));
        return new Design(name, names, design.require("years").number(), either);
    }

    private Scenario scenario(Entry scenario, int index) {
        String name =
                scenario.only("name", "given").find("name").map(Entry::text).orElse("scenario-" + (index + 1));
        return new Scenario(
                name,
                levels(Query.named(name), scenario.require("given"), Query::given)
                        .given());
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
        return byName(values, Entry::text, Entry::number);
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
