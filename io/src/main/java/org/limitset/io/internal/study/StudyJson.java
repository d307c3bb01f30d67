package org.limitset.io.internal.study;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.limitset.engine.study.Level;
import org.limitset.engine.study.Study;
import org.limitset.io.internal.text.Json;

/** A study as JSON, in the schema of a study file with every default spelt out, the edges inline and no data files. */
public final class StudyJson {

    private static final String PLACE = "study";

    private StudyJson() {}

    /** Returns the study that {@link #write} wrote. */
    public static Study read(JsonNode json) {
        Entry root = entry(json, "");
        root.section("data").only(StudyKeys.under("data").toArray(String[]::new));
        return StudyDraft.read(root, Entry::text, edges -> {
            throw edges.error("the edges must be listed here, not in a file");
        });
    }

    /** Returns a level that is written as in a study, naming a key in any error. */
    public static Level level(JsonNode json, String key) {
        Entry entry = entry(json, key);
        return entry.check(() -> StudyDraft.level(entry));
    }

    /** Returns all that a study says. */
    public static ObjectNode write(Study study) {
        ObjectNode root = Json.object();
        for (Spelling key : StudyKeys.ALL) {
            key.in(study)
                    .ifPresent(value -> (key.section().isEmpty() ? root : root.withObjectProperty(key.section()))
                            .set(key.last(), value));
        }
        return root;
    }

    static Entry entry(JsonNode json, String key) {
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
