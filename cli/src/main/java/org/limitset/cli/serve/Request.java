package org.limitset.cli.serve;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import org.limitset.api.InputException;
import org.limitset.io.internal.text.Json;

/**
 * What a client asks for, or a part of that. A null counts as absent.
 *
 * @param json its members
 */
record Request(JsonNode json) {
    /** The keys of these maps are the user's names for stations, parameters and covariates. */
    private static final Set<String> BY_NAME =
            Set.of("exceed", "below", "given", "fixed", "start", "parameters", "stations", "when", "uplift");

    boolean has(String key) {
        return json.hasNonNull(key);
    }

    String text(String key) {
        return json.path(key).asText();
    }

    boolean flag(String key) {
        if (has(key) && !json.get(key).isBoolean()) {
            throw new InputException(key + " must be true or false, not " + json.get(key));
        }
        return json.path(key).asBoolean();
    }

    /** Returns the items of a list, for which a lone value may stand. */
    List<JsonNode> items(String key) {
        JsonNode value = json.path(key);
        return value.isArray() ? value.valueStream().toList() : has(key) ? List.of(value) : List.of();
    }

    List<String> texts(String key) {
        return items(key).stream().map(JsonNode::asText).toList();
    }

    long whole(String key) {
        JsonNode value = json.path(key);
        if (!value.canConvertToExactIntegral() || !value.canConvertToLong()) {
            throw new InputException(key + " must be a whole number, not " + value);
        }
        return value.longValue();
    }

    /** Returns a count whose range the engine checks. */
    int count(String key) {
        return (int) Math.max(Integer.MIN_VALUE, Math.min(Integer.MAX_VALUE, whole(key)));
    }

    /** Returns the client's working folder, which its relative paths start from. */
    Path folder() {
        return Path.of(text("folder"));
    }

    /** Returns study keys, in which Python and R may write an underscore for a hyphen. */
    ObjectNode keys(String key) {
        return hyphenated(json.path(key)) instanceof ObjectNode keys ? keys : Json.object();
    }

    private static JsonNode hyphenated(JsonNode value) {
        if (value.isArray()) {
            return Json.array(value.valueStream().toList(), Request::hyphenated);
        }
        if (!value.isObject()) {
            return value;
        }
        ObjectNode keys = Json.object();
        value.forEachEntry((key, member) -> {
            if (member.isArray() && key.matches("exceed|below|given") && !member.isEmpty()) {
                throw new InputException("the levels of " + key + " need their stations as names");
            }
            String name = key.replace('_', '-');
            if (!member.isNull()
                    && keys.replace(name, BY_NAME.contains(key) ? byName(member) : hyphenated(member)) != null) {
                throw new InputException("the key '" + name + "' is given twice; keep one");
            }
        });
        return keys;
    }

    private static JsonNode byName(JsonNode value) {
        ObjectNode members = Json.object();
        value.forEachEntry((name, member) -> members.set(name, hyphenated(member)));
        return value.isObject() ? members : value;
    }
}
