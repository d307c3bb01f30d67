package org.limitset.io.internal.study;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Function;
import org.limitset.engine.study.Key;
import org.limitset.engine.study.Study;

/**
 * One key as a study file spells it. Most follow from the type of a {@link Key}.
 *
 * @param name its full name, such as {@code events.window}
 * @param meaning what it sets, in a few words
 * @param reader checks an entry and sets it in a draft
 * @param value its value in a study, if it has one to write
 */
record Spelling(String name, String meaning, BiConsumer<StudyDraft, Entry> reader, Function<Study, Optional<?>> value) {
    private static final Study DEFAULTS = Study.builder().learnTree().build();

    static <T> Spelling of(Key<T> key) {
        // An empty list is written only where it differs from the default.
        return new Spelling(
                key.name(),
                key.meaning(),
                (draft, entry) -> draft.set(key, entry),
                study -> study.find(key)
                        .filter(value -> !isEmpty(value) || !DEFAULTS.find(key).equals(Optional.of(value))));
    }

    /** Spells a key that names files, which are no part of a {@link Study}. */
    static Spelling ofFiles(String name, String meaning) {
        return new Spelling(name, meaning, (draft, entry) -> {}, study -> Optional.empty());
    }

    Spelling readBy(BiConsumer<StudyDraft, Entry> other) {
        return new Spelling(name, meaning, other, value);
    }

    Spelling writtenBy(Function<Study, Optional<?>> other) {
        return new Spelling(name, meaning, reader, other);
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
    Optional<JsonNode> in(Study study) {
        return value.apply(study).map(StudyValues::json);
    }

    /** Returns whether a file may leave this key out: it is at its default, and is not what chooses the study's model. */
    boolean goesWithoutSaying(Study study) {
        return in(study).equals(byDefault()) && in(study).equals(in(study.defaults()));
    }

    Optional<JsonNode> byDefault() {
        return in(DEFAULTS);
    }

    private static boolean isEmpty(Object value) {
        return value.equals(List.of()) || value.equals(Map.of());
    }
}
