package org.limitset.engine.internal.flows;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.limitset.api.FlowReader;
import org.limitset.api.FlowReader.Match;
import org.limitset.api.InputException;
import org.limitset.api.Option;
import org.limitset.api.Options;
import org.limitset.engine.result.Reading;

/** Reads flow files, each with the reader that best recognises it. */
public final class FlowFiles {
    private static final long LARGEST_FILE = 1L << 30;

    private FlowFiles() {}

    /**
     * Reads files and joins them by date. Among several files, one that no reader recognises is left out with a
     * warning, since folders of downloads also hold notes and station lists.
     *
     * @param options values by option name; each reader gets those that it declares
     */
    public static Reading read(List<FlowReader> readers, List<Path> files, Map<String, Object> options) {
        if (files.isEmpty()) {
            throw new InputException("there is no data file; name at least one");
        }
        Map<FlowReader, Options> settings = settings(readers, options);
        Join join = new Join();
        List<Reading.Source> sources = new ArrayList<>();
        Map<String, Set<Path>> warned = new LinkedHashMap<>();
        for (Path file : files) {
            Consumer<String> warnings = text ->
                    warned.computeIfAbsent(text, key -> new LinkedHashSet<>()).add(file);
            try {
                Optional<FlowReader> reader = readerOf(file, readers);
                if (reader.isPresent()) {
                    Options own = Objects.requireNonNull(settings.get(reader.get()));
                    join.add(file, reader.get().read(file, own, warnings));
                    sources.add(new Reading.Source(file, reader.get().name()));
                } else {
                    warnings.accept("left out, because no table of flows was recognised in it");
                }
            } catch (InputException e) {
                throw e.at(file.toString());
            } catch (IOException | UncheckedIOException e) {
                String cause = e instanceof AccessDeniedException ? "permission denied" : e.getMessage();
                throw new InputException(file + ": cannot be read (" + cause + ")", e);
            }
        }
        if (sources.isEmpty()) {
            throw new InputException(named(files) + ": no table of flows was recognised; it needs a header and rows of"
                    + " numbers, as text or xlsx (unpack an archive first). Readers tried: "
                    + readers.stream().map(FlowReader::name).collect(Collectors.joining(", ")));
        }
        List<String> warnings = new ArrayList<>();
        warned.forEach((text, where) -> warnings.add(named(where) + ": " + text));
        return new Reading(join.flows(), sources, warnings);
    }

    private static String named(Collection<Path> files) {
        return files.stream().limit(3).map(Path::toString).collect(Collectors.joining(", "))
                + (files.size() > 3 ? " and " + (files.size() - 3) + " more" : "");
    }

    private static Map<FlowReader, Options> settings(List<FlowReader> readers, Map<String, Object> options) {
        Map<FlowReader, Options> settings = new HashMap<>();
        Set<String> known = new TreeSet<>();
        for (FlowReader reader : readers) {
            List<String> declared = reader.options().stream().map(Option::name).toList();
            known.addAll(declared);
            Map<String, Object> own = new HashMap<>(options);
            own.keySet().retainAll(declared);
            settings.put(reader, Options.of(reader, own));
        }
        for (String name : options.keySet()) {
            if (!known.contains(name)) {
                throw InputException.unknown("reader option", name, known);
            }
        }
        return settings;
    }

    private static Optional<FlowReader> readerOf(Path file, List<FlowReader> readers) throws IOException {
        if (!Files.isRegularFile(file)) {
            throw new InputException(
                    Files.exists(file) ? "this is not a regular file; name one" : "no such file; check the path");
        }
        long size = Files.size(file);
        if (size == 0) {
            throw new InputException("the file is empty; download or save it again");
        }
        if (size > LARGEST_FILE) {
            throw new InputException("the file is larger than the limit of 1 GiB; split it into several");
        }
        Optional<FlowReader> possible = Optional.empty();
        for (FlowReader reader : readers) {
            Match match = reader.recognise(file);
            if (match == Match.CERTAIN) {
                return Optional.of(reader);
            }
            if (match == Match.POSSIBLE && possible.isEmpty()) {
                possible = Optional.of(reader);
            }
        }
        return possible;
    }
}
