package org.limitset.plugins.readers;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** One of the synthetic files in layouts.txt. */
record Layout(
        String name,
        @Nullable String options,
        String text,
        String expected,
        @Nullable String warning) {
    static final List<Layout> ALL = load("/layouts.txt");

    static String textOf(String name) {
        return Stream.concat(ALL.stream(), load("/peaks.txt").stream())
                .filter(layout -> layout.name.equals(name))
                .findFirst()
                .orElseThrow()
                .text;
    }

    @Override
    public String toString() {
        return name;
    }

    static List<Layout> load(String resource) {
        try (InputStream in = Objects.requireNonNull(Layout.class.getResourceAsStream(resource))) {
            return Pattern.compile("(?m)^=== (.*?)(?: ~ (.*))?\\n((?s:.*?))^--> (.*)(?:\\n--\\? (.*))?")
                    .matcher(new String(in.readAllBytes(), StandardCharsets.UTF_8).replace("\r", ""))
                    .results()
                    .map(found ->
                            new Layout(found.group(1), found.group(2), found.group(3), found.group(4), found.group(5)))
                    .toList();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
