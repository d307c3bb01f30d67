package org.limitset.plugins.readers.internal.text;

import java.util.List;
import java.util.stream.Stream;

/**
 * A value in a JSON or XML document. An array's items are children under the array's own name, and an attribute is a
 * child, so the two forms of one document look alike.
 *
 * @param name its key, or its element's name without a prefix
 * @param text its value, or an empty text if it has none
 * @param line where it starts
 */
public record Node(String name, String text, int line, List<Node> children) {

    /** The name of the items of an array that is itself in an array. */
    public static final String CELL = "[]";

    /** Returns what lies at the end of a path of names. */
    public Stream<Node> all(String... path) {
        Stream<Node> found = Stream.of(this);
        for (String step : path) {
            found = found.flatMap(node -> node.children.stream()).filter(child -> child.name.equals(step));
        }
        return found;
    }

    /** Returns the first text at the end of a path, or an empty one. JSON keeps an element's text under "value". */
    public String textAt(String... path) {
        return all(path)
                .findFirst()
                .map(node -> node.text.isEmpty() ? node.textAt("value") : node.text)
                .orElse("");
    }

    /** Returns a row of one cell with its text, for reading as a number or a date. */
    public Row row() {
        return Row.of(line, List.of(textAt()));
    }
}
