package org.limitset.io.internal.study;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.Collection;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.BiConsumer;
import java.util.function.Function;
import org.limitset.engine.study.Study;

/**
 * One key of a study file. Its default is its value in a study that sets nothing.
 *
 * @param name its full name, such as {@code events.window}
 * @param meaning what it sets, in a few words
 * @param reader checks an entry and sets it in a draft
 * @param value its value in a study; an empty optional or list stands for no value
 * @param common whether a starter study shows it even at its default
 */
record Key(
        String name,
        String meaning,
        BiConsumer<StudyDraft, Entry> reader,
        Function<Study, Object> value,
        boolean common) {
    private static final Study DEFAULTS = Study.builder().learnTree().build();
    private static final Study RADIAL_DEFAULTS = DEFAULTS.toBuilder().format(1).build();

    static Key of(String name, String meaning, BiConsumer<StudyDraft, Entry> reader, Function<Study, Object> value) {
        return new Key(name, meaning, reader, value, false);
    }

    /** Declares a key that names files, which are no part of a {@link Study}. */
    static Key ofFiles(String name, String meaning) {
        return of(name, meaning, (draft, entry) -> {}, study -> Optional.empty());
    }

    Key inStarter() {
        return new Key(name, meaning, reader, value, true);
    }

    /** Returns the name before the dot, or nothing for a key at the top. */
    String section() {
        return name.substring(0, Math.max(0, name.indexOf('.')));
    }

    String last() {
        return name.substring(name.indexOf('.') + 1);
    }

    /** Reads this key, if the study has it. */
    void read(Entry root, StudyDraft draft) {
        Entry parent = section().isEmpty() ? root : root.section(section());
        // A section that is a key too may be a bare name, as in `threshold: kde`.
        Optional<Entry> found = parent.isText() && StudyKeys.has(section()) ? Optional.empty() : parent.find(last());
        found.ifPresent(entry -> entry.check(() -> {
            reader.accept(draft, entry);
            return draft;
        }));
    }

    /** Returns this key's value in a study. */
    Optional<JsonNode> of(Study study) {
        Object found = value.apply(study);
        if (found instanceof Optional<?> optional) {
            return optional.map(StudyValues::json);
        }
        if (found instanceof OptionalDouble number) {
            return number.stream().mapToObj(StudyValues::json).findAny();
        }
        return found instanceof Collection<?> items && items.isEmpty()
                ? Optional.empty()
                : Optional.of(StudyValues.json(found));
    }

    /** Returns whether a file may leave this key out. A radial study keeps the keys that make it one. */
    boolean goesWithoutSaying(Study study) {
        return of(study).equals(byDefault()) && (!study.isRadial() || of(study).equals(of(RADIAL_DEFAULTS)));
    }

    Optional<JsonNode> byDefault() {
        return of(DEFAULTS);
    }
}
