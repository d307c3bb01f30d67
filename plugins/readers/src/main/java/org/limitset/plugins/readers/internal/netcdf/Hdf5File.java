package org.limitset.plugins.readers.internal.netcdf;

import io.jhdf.HdfFile;
import io.jhdf.api.Attribute;
import io.jhdf.api.Dataset;
import io.jhdf.api.Group;
import io.jhdf.api.dataset.ChunkedDataset;
import io.jhdf.dataset.DatasetBase;
import io.jhdf.exceptions.HdfException;
import io.jhdf.object.datatype.DataType;
import io.jhdf.object.datatype.FixedPoint;
import io.jhdf.object.datatype.FloatingPoint;
import io.jhdf.object.datatype.OrderedDataType;
import io.jhdf.object.datatype.StringData;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.lang.reflect.Array;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.zip.InflaterInputStream;
import org.jspecify.annotations.Nullable;
import org.limitset.api.InputException;
import org.limitset.api.internal.Expansion;

/**
 * NetCDF-4, which is HDF5. Compressed values are fetched chunk by chunk, because the library would expand them without
 * limit, and would give zeros for chunks that were never written.
 */
public final class Hdf5File {
    private static final int DEFLATE = 1;
    private static final int CHECKSUM = 3;
    private static final int MOST_CHUNKS = 2_000_000;

    private final Map<Long, String> names = new HashMap<>();
    private final Expansion expansion;

    private final class Data extends Variable {
        private final Dataset dataset;

        Data(Dataset dataset, Type type) {
            super(
                    dataset.getName(),
                    type,
                    dimensionsOf(dataset),
                    IntStream.of(dataset.getDimensions()).boxed().toList());
            this.dataset = dataset;
        }

        @Override
        List<?> attribute(String key) {
            return attributeOf(dataset, key);
        }

        @Override
        List<String> strings() {
            take(dataset.getSizeInBytes());
            return items(dataset.getDataFlat()).stream().map(Object::toString).toList();
        }

        @Override
        IntToDoubleFunction stored() {
            ByteOrder order = dataset.getDataType() instanceof OrderedDataType ordered
                    ? ordered.getByteOrder()
                    : ByteOrder.LITTLE_ENDIAN;
            if (dataset instanceof ChunkedDataset chunked) {
                return chunks(chunked, type, order);
            }
            if (dataset.isEmpty()) {
                return at -> Double.NaN;
            }
            ByteBuffer bytes = ((DatasetBase) dataset).getDataBuffer().slice().order(order);
            return at -> type.read(bytes, at * type.size());
        }
    }

    private Hdf5File(long size) {
        expansion = new Expansion(size);
    }

    /** Hands on the variables at the top of the file, while it is open. Links, which may lead to other files, are not followed. */
    public static void read(Path file, Consumer<List<Variable>> scan) throws IOException {
        Hdf5File reader = new Hdf5File(Files.size(file));
        try (HdfFile hdf = new HdfFile(file)) {
            scan.accept(reader.variables(hdf));
        }
    }

    private List<Variable> variables(Group group) {
        List<Dataset> datasets = group.getChildren().values().stream()
                .filter(node -> !node.isLink() && node instanceof Dataset)
                .map(Dataset.class::cast)
                .sorted(Comparator.comparing(Dataset::getAddress))
                .toList();
        datasets.forEach(dataset -> names.put(dataset.getAddress(), dataset.getName()));
        return datasets.stream()
                .filter(dataset -> !attributeOf(dataset, "NAME").toString().contains("not a netCDF variable"))
                .<Variable>flatMap(dataset -> typeOf(dataset).stream().map(type -> new Data(dataset, type)))
                .toList();
    }

    /** A variable refers to the variables that are its dimensions, unless it is one. Plain HDF5 has only their lengths. */
    private List<String> dimensionsOf(Dataset dataset) {
        List<?> references = attributeOf(dataset, "DIMENSION_LIST");
        int[] shape = dataset.getDimensions();
        return IntStream.range(0, shape.length)
                .mapToObj(i -> references.size() == shape.length
                                && references.get(i) instanceof long[] address
                                && address.length > 0
                        ? names.getOrDefault(address[0], "#" + shape[i])
                        : (i == 0 && dataset.getAttribute("CLASS") != null) ? dataset.getName() : "#" + shape[i])
                .toList();
    }

    private static Optional<Type> typeOf(Dataset dataset) {
        DataType stored = dataset.getDataType();
        if (dataset.getJavaType() == String.class) {
            return Optional.of(stored instanceof StringData && stored.getSize() == 1 ? Type.CHAR : Type.STRING);
        }
        List<Type> types = stored instanceof FixedPoint whole
                ? whole.isSigned()
                        ? List.of(Type.BYTE, Type.SHORT, Type.INT, Type.LONG)
                        : List.of(Type.UBYTE, Type.USHORT, Type.UINT, Type.ULONG)
                : stored instanceof FloatingPoint ? List.of(Type.FLOAT, Type.DOUBLE) : List.of();
        return types.stream().filter(type -> type.size() == stored.getSize()).findFirst();
    }

    private static List<?> attributeOf(Dataset dataset, String key) {
        Attribute attribute = dataset.getAttribute(key);
        return attribute == null || attribute.isEmpty() ? List.of() : items(attribute.getData());
    }

    private static List<?> items(Object data) {
        return data.getClass().isArray()
                ? IntStream.range(0, Array.getLength(data))
                        .mapToObj(i -> Array.get(data, i))
                        .toList()
                : List.of(data);
    }

    private void take(long bytes) {
        if (!expansion.take(bytes)) {
            throw tooLarge();
        }
    }

    private static InputException tooLarge() {
        return new InputException("its values expand beyond the limit (" + Expansion.LIMIT
                + "); select fewer stations, or save it uncompressed with nccopy -d0");
    }

    private IntToDoubleFunction chunks(ChunkedDataset dataset, Type type, ByteOrder order) {
        int[] shape = dataset.getDimensions();
        int[] sides = dataset.getChunkDimensions();
        int[] counts = IntStream.range(0, shape.length)
                .map(d -> (shape[d] + sides[d] - 1) / sides[d])
                .toArray();
        int count = IntStream.of(counts).reduce(1, Math::multiplyExact);
        long size = IntStream.of(sides).limit(shape.length).asLongStream().reduce(type.size(), Math::multiplyExact);
        if (count > MOST_CHUNKS) {
            throw new InputException(
                    "a variable has more chunks than the limit of " + MOST_CHUNKS + "; rewrite it with nccopy");
        }
        @Nullable ByteBuffer[] chunks = new ByteBuffer[count];
        for (int c = 0; c < count; c++) {
            int[] corner = new int[shape.length];
            for (int d = shape.length - 1, rest = c; d >= 0; rest /= counts[d], d--) {
                corner[d] = rest % counts[d] * sides[d];
            }
            chunks[c] = chunk(dataset, corner, size)
                    .map(bytes -> bytes.order(order))
                    .orElse(null);
        }
        return at -> {
            int chunk = 0;
            int within = 0;
            for (int d = shape.length - 1, rest = at, chunkStep = 1, step = 1; d >= 0; d--) {
                int index = rest % shape[d];
                rest /= shape[d];
                chunk += index / sides[d] * chunkStep;
                within += index % sides[d] * step;
                chunkStep *= counts[d];
                step *= sides[d];
            }
            ByteBuffer bytes = chunks[chunk];
            return bytes == null ? Double.NaN : type.read(bytes, within * type.size());
        };
    }

    private Optional<ByteBuffer> chunk(ChunkedDataset dataset, int[] corner, long size) {
        ByteBuffer raw;
        try {
            raw = dataset.getRawChunkBuffer(corner);
        } catch (HdfException e) {
            if (String.valueOf(e.getMessage()).startsWith("No chunk")) {
                return Optional.empty();
            }
            throw e;
        }
        take(size);
        List<Integer> filters = dataset.getFilters().stream()
                .map(filter -> filter.getId())
                .filter(id -> id != CHECKSUM)
                .toList();
        if (!filters.isEmpty() && filters.get(filters.size() - 1) == DEFLATE) {
            byte[] packed = new byte[raw.remaining()];
            raw.get(packed);
            // The size that a chunk declares can be false. A checksum may follow its values.
            try (InputStream values = new InflaterInputStream(new ByteArrayInputStream(packed))) {
                if (values.skip(size + Long.BYTES) == size + Long.BYTES) {
                    throw tooLarge();
                }
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        }
        return Optional.of(ByteBuffer.wrap(dataset.getDecompressedChunk(corner)));
    }
}
