package org.limitset.io.internal.text;

import java.io.BufferedWriter;
import java.io.Closeable;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.limitset.api.InputException;
import org.limitset.engine.result.Table;

/**
 * Files that are written aside and moved into their folder only when all are complete, so that a failed or interrupted
 * command leaves earlier outputs whole.
 */
public final class StagedOutput implements Closeable {
    private final Path folder;
    private final Staging staging;
    private final List<Path> inputs;
    private final Optional<Path> created;
    private final Set<String> names = new LinkedHashSet<>();
    private final Thread onInterrupt = new Thread(this::discard);

    /**
     * Writes a file's content.
     *
     * @param <T> what the writing yields besides
     */
    @FunctionalInterface
    public interface Content<T> {
        T writeTo(Writer writer) throws IOException;
    }

    /**
     * Writes a file's bytes.
     *
     * @param <T> what the writing yields besides
     */
    @FunctionalInterface
    public interface Bytes<T> {
        T writeTo(OutputStream out) throws IOException;
    }

    private StagedOutput(Path folder, List<Path> inputs) throws IOException {
        this.folder = folder;
        this.inputs = inputs;
        this.created = Files.exists(folder) ? Optional.empty() : Optional.of(Files.createDirectories(folder));
        this.staging = new Staging(folder);
        Runtime.getRuntime().addShutdownHook(onInterrupt);
    }

    /** Prepares to write into a folder, but never over one of the inputs. */
    public static StagedOutput in(Path folder, List<Path> inputs) {
        try {
            return new StagedOutput(folder, inputs);
        } catch (IOException e) {
            throw new InputException(
                    "cannot write into " + folder + ": "
                            + (Files.exists(folder) && !Files.isDirectory(folder) ? "it is a file, not a folder" : e)
                            + "; choose another --out",
                    e);
        }
    }

    /** Writes one file of text, as {@link #toBytes} does. */
    public static <T> T toFile(Path file, List<Path> inputs, Content<T> content) throws IOException {
        return toBytes(file, inputs, out -> {
            try (Writer writer = new BufferedWriter(new OutputStreamWriter(out, StandardCharsets.UTF_8))) {
                return content.writeTo(writer);
            }
        });
    }

    /**
     * Writes one file, compressed if its name ends in .gz. A device or a pipe is written to directly, since it cannot be
     * replaced.
     */
    public static <T> T toBytes(Path file, List<Path> inputs, Bytes<T> content) throws IOException {
        if (Files.isDirectory(file)) {
            throw new InputException(file + " is a folder; name a file to write");
        }
        if (Files.exists(file) && !Files.isRegularFile(file)) {
            try (OutputStream out = Gzip.ifNamedSo(file, Files.newOutputStream(file))) {
                return content.writeTo(out);
            }
        }
        Path target = Files.exists(file) ? file.toRealPath() : file.toAbsolutePath();
        try (StagedOutput output = in(target.resolveSibling(""), inputs)) {
            T result;
            try (OutputStream out = Gzip.ifNamedSo(file, output.create(String.valueOf(target.getFileName())))) {
                result = content.writeTo(out);
            }
            output.commit();
            return result;
        }
    }

    /** Opens a file for UTF-8 text. */
    public Writer open(String name) throws IOException {
        return new BufferedWriter(new OutputStreamWriter(create(name), StandardCharsets.UTF_8));
    }

    /** Opens a file for bytes. */
    public synchronized OutputStream create(String name) throws IOException {
        retire(name);
        return Files.newOutputStream(staging.file(name));
    }

    public void write(String name, String text) throws IOException {
        try (Writer writer = open(name)) {
            writer.write(text);
        }
    }

    /** Writes a table as CSV, under its own name. */
    public void write(Table table) throws IOException {
        try (CsvOutput csv = new CsvOutput(open(table.name() + ".csv"), table.columns())) {
            table.rows().forEach(csv::row);
        }
    }

    /** Has an earlier output of this name go on commit, whether or not a new one is written. */
    public synchronized void retire(String name) throws IOException {
        Path target = folder.resolve(name);
        for (Path input : inputs) {
            if (Files.exists(target) && Files.isSameFile(target, input)) {
                throw new InputException("the output " + target + " would replace an input; choose another --out");
            }
        }
        if (Files.isDirectory(target)) {
            throw new InputException("the output " + target + " would replace a folder; choose another --out");
        }
        names.add(name);
    }

    /** Moves the files into place, all or none. An interrupt waits for this to end. */
    public synchronized void commit() throws IOException {
        staging.replace(names);
    }

    @Override
    public void close() {
        discard();
        try {
            Runtime.getRuntime().removeShutdownHook(onInterrupt);
        } catch (IllegalStateException shuttingDown) {
            // The hook is running, and finds nothing left to do.
        }
    }

    /** Deleting does nothing to a folder that is not empty, so a folder made here stays only if it was used. */
    private synchronized void discard() {
        staging.discard();
        created.ifPresent(made -> made.toFile().delete());
    }
}
