package org.limitset.engine.internal.flows;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.EnumMap;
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
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.limitset.api.FlowReader;
import org.limitset.api.FlowReader.Match;
import org.limitset.api.Flows;
import org.limitset.api.InputException;
import org.limitset.api.Option;
import org.limitset.api.Options;
import org.limitset.api.internal.Archive;
import org.limitset.api.internal.NotFlows;
import org.limitset.engine.result.Reading;

/** Reads flow files, each with the reader that best recognises it. */
public final class FlowFiles {
    private static final long LARGEST_FILE = 1L << 30;
    private static final String UNRECOGNISED = "left out, because no table of flows was recognised in it";

    private final List<FlowReader> readers;
    private final Map<FlowReader, Options> settings;
    private final Conversion conversion;
    private final Join join = new Join();
    private final Namesakes namesakes = new Namesakes();
    private final Map<String, Set<String>> warned = new LinkedHashMap<>();
    private @Nullable InputException firstRefusal;

    private FlowFiles(List<FlowReader> readers, Map<String, Object> options) {
        this.readers = readers;
        this.settings = settings(readers, options);
        this.conversion = new Conversion(options);
    }

    /**
     * Reads files and joins them by date. Among several files, one that holds no flows is left out with a warning,
     * since folders and archives of downloads also hold notes, station lists and water levels.
     *
     * @param options values by option name; each reader gets those that it declares
     */
    public static Reading read(List<FlowReader> readers, List<Path> files, Map<String, Object> options) {
        if (files.isEmpty()) {
            throw new InputException("there is no data file; name at least one");
        }
        return new FlowFiles(readers, options).read(files);
    }

    private Reading read(List<Path> files) {
        List<Reading.Source> sources = new ArrayList<>();
        for (Path file : files) {
            Set<String> used = new LinkedHashSet<>();
            read(file, file.toString(), used);
            if (!used.isEmpty()) {
                sources.add(new Reading.Source(file, String.join(", ", used)));
            }
        }
        if (sources.isEmpty()) {
            throw firstRefusal != null
                    ? firstRefusal
                    : new InputException(named(files) + ": no table of flows was recognised; it needs a header and rows"
                            + " of numbers, as text or xlsx, perhaps in a .gz or .zip. Readers tried: "
                            + readers.stream().map(FlowReader::name).collect(Collectors.joining(", ")));
        }
        namesakes.release(join::add);
        List<String> warnings = new ArrayList<>();
        warned.forEach((text, where) -> warnings.add(named(where) + ": " + text));
        join.warnOfVagueNames(warnings::add);
        return new Reading(join.flows(), sources, warnings);
    }

    /** Reads a file, or each file in an archive, and notes the readers that were used. */
    private void read(Path file, String name, Set<String> used) {
        try (Archive archive = readOrUnpack(file, name, used)) {
            for (Archive.Member member : archive == null ? List.<Archive.Member>of() : archive.members()) {
                read(member.copy(), member.name().isEmpty() ? name : name + "/" + member.name(), used);
            }
        } catch (IOException | UncheckedIOException e) {
            String cause = e instanceof AccessDeniedException ? "permission denied" : e.getMessage();
            throw new InputException(name + ": cannot be read (" + cause + ")", e);
        }
    }

    private @Nullable Archive readOrUnpack(Path file, String name, Set<String> used) throws IOException {
        Consumer<String> warnings = text ->
                warned.computeIfAbsent(text, key -> new LinkedHashSet<>()).add(name);
        try {
            checkSize(file);
            Map<Match, FlowReader> matches = matches(file);
            if (!matches.containsKey(Match.CERTAIN) && Archive.is(file)) {
                Archive archive = Archive.unpack(file);
                if (archive.members().isEmpty()) {
                    warnings.accept(UNRECOGNISED);
                }
                return archive;
            }
            FlowReader reader = matches.getOrDefault(Match.CERTAIN, matches.get(Match.POSSIBLE));
            if (reader == null) {
                warnings.accept(UNRECOGNISED);
            } else {
                Flows flows = conversion.apply(
                        reader.read(file, Objects.requireNonNull(settings.get(reader)), warnings), warnings);
                if (Namesakes.isNameless(name, flows)) {
                    namesakes.hold(name, flows);
                } else {
                    join.add(name, flows);
                }
                used.add(reader.name());
            }
        } catch (InputException e) {
            NotFlows other = notFlows(e).orElseThrow(() -> e.at(name));
            firstRefusal = Objects.requireNonNullElse(firstRefusal, e.at(name));
            warnings.accept("left out, because " + other.getMessage());
        }
        return null;
    }

    private static Optional<NotFlows> notFlows(Throwable error) {
        return Stream.iterate(error, Objects::nonNull, Throwable::getCause)
                .filter(NotFlows.class::isInstance)
                .map(NotFlows.class::cast)
                .findFirst();
    }

    private static String named(Collection<?> files) {
        return files.stream().limit(3).map(Object::toString).collect(Collectors.joining(", "))
                + (files.size() > 3 ? " and " + (files.size() - 3) + " more" : "");
    }

    private static Map<FlowReader, Options> settings(List<FlowReader> readers, Map<String, Object> options) {
        Map<FlowReader, Options> settings = new HashMap<>();
        Set<String> known = new TreeSet<>(Set.of(Conversion.OPTION));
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

    private static void checkSize(Path file) throws IOException {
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
    }

    /** Returns the first reader that is so sure of a file, for each degree. */
    private Map<Match, FlowReader> matches(Path file) throws IOException {
        Map<Match, FlowReader> matches = new EnumMap<>(Match.class);
        for (int i = 0; i < readers.size() && !matches.containsKey(Match.CERTAIN); i++) {
            matches.putIfAbsent(readers.get(i).recognise(file), readers.get(i));
        }
        return matches;
    }
}
