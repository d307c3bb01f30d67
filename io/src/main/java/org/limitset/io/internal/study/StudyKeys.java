package org.limitset.io.internal.study;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.stream.Stream;
import org.limitset.engine.study.Key;
import org.limitset.engine.study.Keys;
import org.limitset.engine.study.Study;

/** The keys of a study file: the study's own {@link Keys}, those that name files, and the few with a spelling of their own. */
final class StudyKeys {
    static final int NEWEST = 2;
    static final Spelling FORMAT = Spelling.of(Keys.FORMAT).readBy(StudyDraft::format);

    private static final List<Spelling> FILES = List.of(
            Spelling.ofFiles("data.files", "files, folders or globs; paths may be relative to this file"),
            Spelling.ofFiles("data.peaks", "annual peaks, which engineers build for"),
            Spelling.ofFiles("data.covariates", "a table with a year column, and a column per covariate"),
            Spelling.ofFiles("data.locations", "a table of id, latitude and longitude, for maps"));

    private static final Map<Key<?>, List<Spelling>> OWN = Map.ofEntries(
            Map.entry(Keys.FORMAT, List.of(FORMAT)),
            Map.entry(
                    Keys.STATIONS,
                    Stream.concat(
                                    FILES.stream(),
                                    Stream.of(Spelling.of(Keys.STATIONS)
                                            .readBy((draft, names) ->
                                                    draft.study().stations(draft.stations(names)))))
                            .toList()),
            Map.entry(
                    Keys.GRAPH,
                    List.of(
                            Spelling.of(Keys.GRAPH)
                                    .readBy(StudyDraft::edges)
                                    .writtenBy(study -> unlessEmpty(StudyValues.edges(study))),
                            new Spelling(
                                    "graph.cliques",
                                    "groups in which each station is joined to every other",
                                    (draft, cliques) -> cliques.items().forEach(draft::join),
                                    study -> unlessEmpty(StudyValues.cliques(study))))),
            own(Keys.LEARN, StudyDraft::learn, study -> Optional.of("tree").filter(tree -> study.learnsTree())),
            own(Keys.GAUGES, StudyDraft::gauges, study -> unlessEmpty(StudyValues.gauges(study))),
            own(
                    Keys.SHAPE,
                    StudyDraft::shape,
                    study -> Optional.of(
                            study.find(Keys.SHAPE).<Object>map(alpha -> alpha).orElse("free"))),
            own(Keys.CHI, StudyDraft::chi, StudyValues::chi),
            own(Keys.MARGINS, (draft, section) -> draft.pluginSection(Keys.MARGINS, section, "gev")),
            own(Keys.OWN_MARGINS, StudyDraft::margins),
            own(Keys.THRESHOLD, (draft, section) -> draft.pluginSection(Keys.THRESHOLD, section, "kde")),
            own(Keys.QUERIES, StudyDraft::queries),
            own(Keys.TOTALS, (draft, sets) -> sets.items().forEach(draft::total)));

    /** In the order of reading and writing. */
    static final List<Spelling> ALL = Keys.all().stream()
            .flatMap(key -> OWN.getOrDefault(key, List.of(Spelling.of(key))).stream())
            .toList();

    private StudyKeys() {}

    static boolean has(String name) {
        return ALL.stream().anyMatch(key -> key.name().equals(name));
    }

    /** Returns the last names of a section's keys. */
    static List<String> under(String section) {
        return ALL.stream()
                .filter(key -> key.section().equals(section))
                .map(Spelling::last)
                .toList();
    }

    /** Other keys under {@code data} are for the readers, and those of a section that is a key too are for a plugin. */
    static void refuseUnknown(Entry root) {
        List<String> top = ALL.stream()
                .map(key -> key.section().isEmpty() ? key.name() : key.section())
                .distinct()
                .toList();
        root.only(top.toArray(String[]::new));
        top.stream()
                .filter(section -> !has(section) && !section.equals("data"))
                .forEach(section -> root.section(section).only(under(section).toArray(String[]::new)));
    }

    private static Map.Entry<Key<?>, List<Spelling>> own(Key<?> key, BiConsumer<StudyDraft, Entry> reader) {
        return own(key, reader, Spelling.of(key).value());
    }

    private static Map.Entry<Key<?>, List<Spelling>> own(
            Key<?> key, BiConsumer<StudyDraft, Entry> reader, Function<Study, Optional<?>> value) {
        return Map.entry(key, List.of(Spelling.of(key).readBy(reader).writtenBy(value)));
    }

    private static Optional<?> unlessEmpty(List<?> items) {
        return Optional.of(items).filter(all -> !all.isEmpty());
    }
}
