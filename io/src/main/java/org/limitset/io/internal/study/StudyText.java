package org.limitset.io.internal.study;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.File;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.limitset.engine.study.Study;

/** A study file as YAML, with each key's meaning in a comment. */
public final class StudyText {
    /** A comment that says nothing about the study itself. */
    public static final String FIRST_LINE = "# Run this with: limitset run study.yaml";

    /** The keys that a file shows even at their defaults. */
    private static final Set<String> COMMON =
            Set.of("format", "graph.learn", "gauge", "bootstrap.replicates", "return-levels", "seed");

    private static final int WIDTH = 100;
    private static final int COMMENT_COLUMN = 28;
    /** Words that every YAML reader takes as text. */
    private static final Pattern PLAIN =
            Pattern.compile("(?!(?i:null|true|false|yes|no|on|off)$)[A-Za-z][A-Za-z0-9_-]*");

    private final Map<String, JsonNode> values = new HashMap<>();
    private final Set<String> suggested = new HashSet<>();
    private final Map<String, List<String>> notes = new HashMap<>();
    private final Map<String, Object> readerOptions = new LinkedHashMap<>();

    /** Starts a file with the keys in which a study differs from the defaults, and the common ones. */
    public StudyText(Study study) {
        for (Spelling key : StudyKeys.ALL) {
            Optional<JsonNode> value = key.in(study);
            if (COMMON.contains(key.name()) || !key.goesWithoutSaying(study)) {
                value.ifPresent(json -> values.put(key.name(), json));
            }
        }
    }

    /** Names the data. Paths are made absolute, so that the file may be saved anywhere. */
    public StudyText data(List<Path> files, Map<String, Object> options) {
        readerOptions.putAll(options);
        return files.isEmpty()
                ? this
                : set("data.files", files.stream().map(StudyText::path).toList());
    }

    StudyText set(String key, Object value) {
        values.put(key, StudyValues.json(value));
        return this;
    }

    /** Shows a key as a comment. */
    void suggest(String key, Object value) {
        suggested.add(key);
        set(key, value);
    }

    /** Puts a comment above a key. */
    void note(String key, String note) {
        notes.computeIfAbsent(key, name -> new ArrayList<>())
                .add(note.replaceAll("[\\p{Cc}\\p{Zl}\\p{Zp}\\uFFFE\\uFFFF]", " "));
    }

    /** Returns the file's text. */
    public String text() {
        StringBuilder text = new StringBuilder(FIRST_LINE + "\n");
        String section = "";
        for (Spelling key : StudyKeys.ALL) {
            JsonNode value = values.get(key.name());
            if (value == null) {
                continue;
            }
            boolean opens = value.isObject() && !StudyKeys.under(key.name()).isEmpty();
            String within = opens ? key.name() : key.section();
            if (within.isEmpty() || !within.equals(section)) {
                section = within;
                text.append(section.isEmpty() ? "\n" : "\n" + section + ":\n");
            }
            String indent = section.isEmpty() ? "" : "  ";
            notes.getOrDefault(key.name(), List.of()).forEach(note -> text.append(indent + "# " + note + "\n"));
            String prefix = indent + (suggested.contains(key.name()) ? "# " : "");
            if (opens) {
                value.forEachEntry((name, member) -> text.append(entry(prefix, name, member, "")));
            } else {
                text.append(entry(prefix, key.last(), value, key.meaning()));
            }
            if (key.name().equals(values.containsKey("data.files") ? "data.files" : "data.peaks")) {
                readerOptions.forEach((name, option) -> text.append(entry(indent, name, StudyValues.json(option), "")));
            }
        }
        return text.toString();
    }

    private static String entry(String prefix, String name, JsonNode value, String meaning) {
        boolean bareName = value.isObject() && value.size() == 1 && value.has("type");
        String line = prefix + scalar(name) + ": " + flow(bareName ? value.path("type") : value);
        boolean block =
                value.isArray() && (line.length() > WIDTH || value.path(0).isObject());
        String first = block ? prefix + scalar(name) + ":" : line;
        String comment =
                meaning.isEmpty() ? "" : " ".repeat(Math.max(2, COMMENT_COLUMN - first.length())) + "# " + meaning;
        return first + comment + "\n"
                + (block ? value.valueStream().map(item -> item(prefix, item)).collect(Collectors.joining()) : "");
    }

    private static String item(String prefix, JsonNode item) {
        return prefix + "  - "
                + (item.isObject() && !item.isEmpty() ? members(item, "\n" + prefix + "    ") : flow(item)) + "\n";
    }

    private static String flow(JsonNode value) {
        if (value.isArray()) {
            return value.valueStream().map(StudyText::flow).collect(Collectors.joining(", ", "[", "]"));
        }
        if (value.size() == 1 && value.path("return-period").isNumber()) {
            return flow(value.path("return-period")) + "y";
        }
        if (value.isObject()) {
            return "{" + members(value, ", ") + "}";
        }
        return value.isTextual() ? scalar(value.textValue()) : value.asText().replaceFirst("\\.0$", "");
    }

    private static String members(JsonNode object, String separator) {
        return object.propertyStream()
                .map(member -> scalar(member.getKey()) + ": " + flow(member.getValue()))
                .collect(Collectors.joining(separator));
    }

    static String path(Path file) {
        return DataFiles.resolve(file.toString(), Path.of("").toAbsolutePath())
                .toString()
                .replace(File.separatorChar, '/');
    }

    /** Returns a text as YAML, on one line. */
    private static String scalar(String text) {
        if (PLAIN.matcher(text).matches()) {
            return text;
        }
        StringBuilder quoted = new StringBuilder("\"");
        text.codePoints().forEach(c -> {
            if (Character.isISOControl(c) || (Character.isSpaceChar(c) && c != ' ') || (c >= 0xFFFE && c <= 0xFFFF)) {
                quoted.append("\\u").append(HexFormat.of().toHexDigits((char) c));
            } else {
                quoted.append(c == '"' || c == '\\' ? "\\" : "").appendCodePoint(c);
            }
        });
        return quoted.append('"').toString();
    }
}
