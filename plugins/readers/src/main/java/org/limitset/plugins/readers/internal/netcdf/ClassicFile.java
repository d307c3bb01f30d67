package org.limitset.plugins.readers.internal.netcdf;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * NetCDF's classic format, in its versions 1, 2 and 5: a header of dimensions, attributes and variables, and then the
 * values, big-endian. The variables that share the unlimited dimension are interleaved, one record at a time.
 */
public final class ClassicFile {
    private final ByteBuffer bytes;
    private final int version;
    private final List<Array> arrays = new ArrayList<>();
    private long recordSize;

    private final class Array extends Variable {
        private final Map<String, List<?>> attributes;
        private final boolean inRecords;
        private final long start;

        Array(
                String name,
                Type type,
                List<String> dimensions,
                List<Integer> shape,
                Map<String, List<?>> attributes,
                boolean inRecords,
                long start) {
            super(name, type, dimensions, shape);
            this.attributes = attributes;
            this.inRecords = inRecords;
            this.start = start;
        }

        long bytesInRecord() {
            return (long) stride(dimensions.get(0)) * type.size();
        }

        @Override
        List<?> attribute(String key) {
            return attributes.getOrDefault(key, List.of());
        }

        @Override
        IntToDoubleFunction stored() {
            int run = Math.max(1, inRecords ? stride(dimensions.get(0)) : size());
            return at ->
                    type.read(bytes, Math.toIntExact(start + at / run * recordSize + (long) (at % run) * type.size()));
        }
    }

    private ClassicFile(ByteBuffer bytes) {
        this.bytes = bytes;
        version = bytes.getInt() & 0xFF;
        int records = count();
        List<String> names = new ArrayList<>();
        List<Integer> lengths = new ArrayList<>();
        for (int left = listLength(); left > 0; left--) {
            names.add(text(count()));
            lengths.add(count());
        }
        attributes();
        for (int left = listLength(); left > 0; left--) {
            String name = text(count());
            List<Integer> ids = Stream.generate(this::count).limit(count()).toList();
            Map<String, List<?>> attributes = attributes();
            Type type = Type.of(bytes.getInt());
            // The size that the header gives is too short for large variables.
            bytes.position(bytes.position() + (version == 5 ? Long.BYTES : Integer.BYTES));
            arrays.add(new Array(
                    name,
                    type,
                    ids.stream().map(names::get).toList(),
                    ids.stream()
                            .map(id -> lengths.get(id) == 0 ? records : lengths.get(id))
                            .toList(),
                    attributes,
                    !ids.isEmpty() && lengths.get(ids.get(0)) == 0,
                    version == 1 ? bytes.getInt() : bytes.getLong()));
        }
        // A lone variable's records are not padded.
        List<Long> sizes = arrays.stream()
                .filter(array -> array.inRecords)
                .map(Array::bytesInRecord)
                .toList();
        recordSize = sizes.size() == 1
                ? sizes.get(0)
                : sizes.stream().mapToLong(size -> (size + 3) / 4 * 4).sum();
    }

    public static void read(Path file, Consumer<List<Variable>> scan) throws IOException {
        scan.accept(List.copyOf(new ClassicFile(ByteBuffer.wrap(Files.readAllBytes(file))).arrays));
    }

    /** No count in a sound file is larger than the file. */
    private int count() {
        long count = version == 5 ? bytes.getLong() : bytes.getInt();
        if (count < 0 || count > bytes.limit()) {
            throw new IllegalArgumentException("it counts " + count + " of something");
        }
        return (int) count;
    }

    private int listLength() {
        bytes.position(bytes.position() + Integer.BYTES);
        return count();
    }

    private String text(int length) {
        return StandardCharsets.UTF_8.decode(bytes.slice(skip(length), length)).toString();
    }

    /** Passes over so many bytes and their padding, and returns where they start. */
    private int skip(int length) {
        int start = bytes.position();
        bytes.position(start + (length + 3) / 4 * 4);
        return start;
    }

    private Map<String, List<?>> attributes() {
        Map<String, List<?>> attributes = new HashMap<>();
        for (int left = listLength(); left > 0; left--) {
            String name = text(count());
            Type type = Type.of(bytes.getInt());
            int length = count();
            if (type == Type.CHAR) {
                attributes.put(name, List.of(text(length)));
            } else {
                int start = skip(Math.multiplyExact(length, type.size()));
                attributes.put(
                        name,
                        IntStream.range(0, Math.min(length, 100))
                                .mapToObj(i -> type.read(bytes, start + i * type.size()))
                                .toList());
            }
        }
        return attributes;
    }
}
