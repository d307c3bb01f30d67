package org.limitset.io.internal.text;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.io.NumberOutput;
import com.fasterxml.jackson.core.util.DefaultIndenter;
import com.fasterxml.jackson.core.util.DefaultPrettyPrinter;
import com.fasterxml.jackson.core.util.Separators;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.fasterxml.jackson.databind.node.POJONode;
import com.fasterxml.jackson.databind.util.RawValue;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.util.Collection;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Builds and prints JSON, in which an infinite or undefined number is null. */
public final class Json {
    private Json() {}

    public static ObjectNode object() {
        return JsonNodeFactory.instance.objectNode();
    }

    public static <T> ArrayNode array(Collection<T> items, Function<T, JsonNode> json) {
        return JsonNodeFactory.instance
                .arrayNode()
                .addAll(items.stream().map(json).toList());
    }

    public static ArrayNode texts(Collection<String> texts) {
        return array(texts, JsonNodeFactory.instance::textNode);
    }

    public static JsonNode number(double value) {
        return Double.isFinite(value)
                ? JsonNodeFactory.instance.numberNode(value)
                : JsonNodeFactory.instance.nullNode();
    }

    /** Returns a text, a number or a boolean, or an optional, a collection or a map of such values. */
    public static JsonNode of(Object value) {
        JsonNodeFactory nodes = JsonNodeFactory.instance;
        if (value instanceof Optional<?> optional) {
            return optional.map(Json::of).orElse(nodes.nullNode());
        }
        if (value instanceof Collection<?> items) {
            return array(items, Json::of);
        }
        if (value instanceof Map<?, ?> members) {
            ObjectNode json = object();
            members.forEach((key, member) -> json.set(key.toString(), of(member)));
            return json;
        }
        if (value instanceof Number number) {
            return number instanceof Double real ? number(real) : nodes.numberNode(number.longValue());
        }
        return value instanceof Boolean truth ? nodes.booleanNode(truth) : nodes.textNode(value.toString());
    }

    /** Returns indented JSON that ends in a line feed. */
    public static String text(JsonNode json) {
        return text(json, indented()) + "\n";
    }

    /** Writes the same without holding it. */
    public static void write(JsonNode json, Writer writer) throws IOException {
        write(json, indented(), writer);
        writer.write('\n');
    }

    /** Returns a list of numbers that is written like any other, in a third of the memory. It cannot be read as a list. */
    public static JsonNode numbers(double[] numbers) {
        return new POJONode(numbers);
    }

    /** Returns JSON with no spaces. */
    public static String compact(JsonNode json) {
        return text(json, null);
    }

    private static String text(JsonNode json, @Nullable DefaultPrettyPrinter printer) {
        StringWriter text = new StringWriter();
        try {
            write(json, printer, text);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return text.toString();
    }

    private static DefaultPrettyPrinter indented() {
        Separators separators = Separators.createDefaultInstance()
                .withObjectFieldValueSpacing(Separators.Spacing.AFTER)
                .withArrayEmptySeparator("");
        return new DefaultPrettyPrinter(separators).withObjectIndenter(new DefaultIndenter("  ", "\n"));
    }

    private static void write(JsonNode json, @Nullable DefaultPrettyPrinter printer, Writer writer) throws IOException {
        try (JsonGenerator generator = new JsonFactory().createGenerator(writer)) {
            generator.disable(JsonGenerator.Feature.AUTO_CLOSE_TARGET).setPrettyPrinter(printer);
            write(json, generator);
        }
    }

    /** An ObjectMapper would do this, but starting one takes a twentieth of a whole run. */
    private static void write(JsonNode json, JsonGenerator generator) throws IOException {
        if (json.isObject()) {
            generator.writeStartObject();
            for (Map.Entry<String, JsonNode> member : json.properties()) {
                generator.writeFieldName(member.getKey());
                write(member.getValue(), generator);
            }
            generator.writeEndObject();
        } else if (json.isArray()) {
            generator.writeStartArray();
            for (JsonNode item : json) {
                write(item, generator);
            }
            generator.writeEndArray();
        } else if (json instanceof POJONode node && node.getPojo() instanceof RawValue raw) {
            generator.writeRawValue(String.valueOf(raw.rawValue()));
        } else if (json instanceof POJONode node && node.getPojo() instanceof double[] numbers) {
            generator.writeStartArray();
            for (double number : numbers) {
                write(number(number), generator);
            }
            generator.writeEndArray();
        } else if (json.isTextual()) {
            generator.writeString(json.textValue());
        } else if (json.isDouble()) {
            generator.writeNumber(
                    Double.isFinite(json.doubleValue()) ? NumberOutput.toString(json.doubleValue(), true) : "null");
        } else {
            generator.writeRawValue(json.asText());
        }
    }
}
