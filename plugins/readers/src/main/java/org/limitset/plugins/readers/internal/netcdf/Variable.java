package org.limitset.plugins.readers.internal.netcdf;

import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.limitset.api.InputException;
import org.limitset.plugins.readers.internal.text.Row;

/** An array in a NetCDF file. Its values are read only when they are asked for, and its last dimension varies fastest. */
public abstract class Variable {
    private static final int MOST_CHARACTERS = 10_000_000;

    final String name;
    final Type type;
    final List<String> dimensions;
    final List<Integer> shape;

    Variable(String name, Type type, List<String> dimensions, List<Integer> shape) {
        this.name = name;
        this.type = type;
        this.dimensions = dimensions;
        this.shape = shape;
    }

    /** Returns an attribute's text or its numbers, or nothing. */
    abstract List<?> attribute(String key);

    /** Returns the stored values by position, with NaN for any that were never written. */
    abstract IntToDoubleFunction stored();

    /** Returns the texts of a variable of strings. */
    List<String> strings() {
        return List.of();
    }

    final String text(String key) {
        return attribute(key).stream()
                .findFirst()
                .map(value -> Row.trim(value.toString()))
                .orElse("");
    }

    final int size() {
        return shape.stream().reduce(1, Math::multiplyExact);
    }

    final int length(String dimension) {
        return shape.get(dimensions.indexOf(dimension));
    }

    /** Returns how far apart two values are that differ by one in a dimension, which is 0 if it is not one of these. */
    final int stride(String dimension) {
        int at = dimensions.indexOf(dimension);
        return at < 0 ? 0 : shape.subList(at + 1, shape.size()).stream().reduce(1, Math::multiplyExact);
    }

    /** Returns the values by position: unpacked, and NaN where they are fill values or outside the valid range. */
    final IntToDoubleFunction values() {
        IntToDoubleFunction stored = stored();
        double wrap = text("_Unsigned").equalsIgnoreCase("true") ? Math.pow(2, 8.0 * type.size()) : 0;
        double[] missing = Stream.of(numbers("_FillValue"), numbers("missing_value"), DoubleStream.of(type.fill()))
                .flatMapToDouble(codes -> codes)
                .map(code -> type == Type.FLOAT ? (float) code : code)
                .toArray();
        double[] range =
                numbers("valid_range").map(end -> end < 0 ? end + wrap : end).toArray();
        double least =
                range.length == 2 ? range[0] : numbers("valid_min").findFirst().orElse(Double.NEGATIVE_INFINITY);
        double most =
                range.length == 2 ? range[1] : numbers("valid_max").findFirst().orElse(Double.POSITIVE_INFINITY);
        // Dividing by 100 gives 0.07 for 7, which multiplying by 0.01 does not.
        double divisor = 1 / numbers("scale_factor").map(Type::tidy).findFirst().orElse(1);
        double shift =
                divisor * numbers("add_offset").map(Type::tidy).findFirst().orElse(0);
        return at -> {
            double value = stored.applyAsDouble(at);
            for (double code : missing) {
                if (value == code) {
                    return Double.NaN;
                }
            }
            value += value < 0 ? wrap : 0;
            return value < least || value > most
                    ? Double.NaN
                    : ((type == Type.FLOAT ? Type.tidy(value) : value) + shift) / divisor;
        };
    }

    /** Returns the values as names. The last dimension of a variable of characters runs along each name. */
    final List<String> names() {
        if (size() > MOST_CHARACTERS) {
            throw new InputException(
                    "the names in " + Row.quoted(name) + " are over the limit of " + MOST_CHARACTERS + " characters");
        }
        if (type == Type.STRING) {
            return strings().stream().map(Row::trim).toList();
        }
        IntToDoubleFunction stored = stored();
        if (type != Type.CHAR) {
            return IntStream.range(0, size())
                    .mapToDouble(stored)
                    .mapToObj(value -> value % 1 == 0 ? Long.toString((long) value) : Double.toString(value))
                    .toList();
        }
        byte[] bytes = new byte[size()];
        for (int i = 0; i < bytes.length; i++) {
            bytes[i] = (byte) stored.applyAsDouble(i);
        }
        int width = shape.isEmpty() ? 1 : Math.max(1, shape.get(shape.size() - 1));
        return IntStream.range(0, bytes.length / width)
                .mapToObj(i -> Row.trim(new String(bytes, i * width, width, StandardCharsets.UTF_8).split("\0", -1)[0]))
                .toList();
    }

    private DoubleStream numbers(String key) {
        return attribute(key).stream()
                .filter(value ->
                        value instanceof Number || value.toString().matches("-?\\d+(\\.\\d*)?([eE][-+]?\\d+)?"))
                .mapToDouble(value ->
                        value instanceof Number number ? number.doubleValue() : Double.parseDouble(value.toString()));
    }
}
