package org.limitset.io.internal.model;

import com.fasterxml.jackson.core.type.TypeReference;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.RecordComponent;
import java.lang.reflect.Type;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.limitset.api.PluginSpec;

/**
 * Reads the records that {@code StudyValues} wrote, component by component. One that an older model lacks is 0, false or
 * empty, so a record may gain a component with no new format.
 */
final class StoredRecords {
    private static final ObjectMapper MAPPER = new ObjectMapper();

    private StoredRecords() {}

    /** Returns a record, given the values of any components that are stored elsewhere or not at all. */
    static <T> T read(JsonNode json, Class<T> type, Map<String, ?> given) {
        RecordComponent[] parts = type.getRecordComponents();
        Object[] values = Arrays.stream(parts)
                .map(part -> given.containsKey(part.getName())
                        ? given.get(part.getName())
                        : value(json.path(part.getName()), part.getGenericType()))
                .toArray();
        Class<?>[] types = Arrays.stream(parts).map(RecordComponent::getType).toArray(Class<?>[]::new);
        try {
            return type.getConstructor(types).newInstance(values);
        } catch (ReflectiveOperationException e) {
            throw new IllegalStateException("a stored " + type.getSimpleName() + " cannot be restored", e);
        }
    }

    /** Returns an object's members as texts, numbers, flags, and lists and maps of them. */
    static Map<String, Object> plain(JsonNode json) {
        return json.isObject()
                ? MAPPER.convertValue(json, new TypeReference<LinkedHashMap<String, Object>>() {})
                : Map.of();
    }

    private static Object value(JsonNode json, Type type) {
        if (type instanceof ParameterizedType generic) {
            Type[] arguments = generic.getActualTypeArguments();
            Function<JsonNode, Object> item = member -> value(member, arguments[arguments.length - 1]);
            if (generic.getRawType().equals(Map.class)) {
                Map<String, Object> members = new LinkedHashMap<>();
                json.forEachEntry((name, member) -> members.put(name, item.apply(member)));
                return Collections.unmodifiableMap(members);
            }
            return generic.getRawType().equals(List.class)
                    ? json.valueStream().map(item).toList()
                    : json.isNull() || json.isMissingNode() ? Optional.empty() : Optional.of(item.apply(json));
        }
        Class<?> kind = (Class<?>) type;
        return switch (kind.getSimpleName()) {
            case "String" -> json.asText();
            case "boolean" -> json.asBoolean();
            case "int", "Integer" -> json.asInt();
            case "double", "Double" -> json.isNull() ? Double.NaN : json.asDouble();
            case "PluginSpec" -> {
                Map<String, Object> options = plain(json);
                yield new PluginSpec(String.valueOf(options.remove("type")), options);
            }
            default ->
                kind.isEnum()
                        ? MAPPER.convertValue(
                                json.asText().toUpperCase(Locale.ROOT).replace('-', '_'), kind)
                        : read(json, kind, Map.of());
        };
    }
}
