package org.limitset.engine.internal.flows;

import com.google.common.collect.LinkedHashMultimap;
import com.google.common.collect.SetMultimap;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.EnumMap;
import java.util.HashMap;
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
import org.limitset.engine.internal.Stations;
import org.limitset.engine.result.Holdings;
import org.limitset.engine.result.PeakReading;
import org.limitset.engine.result.Reading;

/** Reads files of flows and of peaks, each with the reader that best recognises it. */
public final class FlowFiles {
    private static final long LARGEST_FILE = 1L << 30;
    private static final int FEWEST_DATED = 5;
    private static final String UNRECOGNISED = "left out, because no table of flows was recognised in it";

    private final List<FlowReader> readers;
    private final Map<FlowReader, Options> settings;
    private final Conversion conversion;
    private final Wanted wanted;
    private final List<String> known;
    private final Join join;
    private final PeakJoin peakJoin = new PeakJoin();
    private final Namesakes namesakes = new Namesakes();
    private final Notes ofFlows = new Notes();
    private final Notes ofPeaks = new Notes();
    private @Nullable InputException firstRefusal;

    private enum Wanted {
        FLOWS,
        PEAKS,
        EITHER
    }

    /** Which readers read each file that the user named, and which files each warning is about. */
    private static final class Notes {
        final SetMultimap<Path, String> readers = LinkedHashMultimap.create();
        final SetMultimap<String, String> files = LinkedHashMultimap.create();

        List<Reading.Source> sources() {
            return readers.keySet().stream()
                    .map(file -> new Reading.Source(file, String.join(", ", readers.get(file))))
                    .toList();
        }

        List<String> warnings() {
            return files.keySet().stream()
                    .map(text -> named(files.get(text)) + ": " + text)
                    .toList();
        }
    }

    private FlowFiles(List<FlowReader> readers, Map<String, Object> options, Wanted wanted) {
        this.wanted = wanted;
        known = options.get("known-stations") instanceof Collection<?> names
                ? names.stream().map(String::valueOf).toList()
                : List.of();
        join = new Join(known);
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
        return new FlowFiles(readers, options, Wanted.FLOWS).read(files).flows().orElseThrow();
    }

    /** Reads files of peaks in the same way. */
    public static PeakReading readPeaks(List<FlowReader> readers, List<Path> files, Map<String, Object> options) {
        return new FlowFiles(readers, options, Wanted.PEAKS).read(files).peaks().orElseThrow();
    }

    /** Reads each file as what it holds. */
    public static Holdings readAny(List<FlowReader> readers, List<Path> files, Map<String, Object> options) {
        // Setting date-column to none is how a user insists that the rows are events.
        return new FlowFiles(readers, options, "none".equals(options.get("date-column")) ? Wanted.FLOWS : Wanted.EITHER)
                .read(files);
    }

    private Holdings read(List<Path> files) {
        if (files.isEmpty()) {
            throw new InputException("there is no data file; name at least one");
        }
        files.forEach(file -> read(file, file.toString(), file));
        if (ofFlows.readers.isEmpty() && ofPeaks.readers.isEmpty()) {
            throw firstRefusal != null
                    ? firstRefusal
                    : new InputException(named(files) + ": no table of flows was recognised; it needs a header and rows"
                            + " of numbers, as text or xlsx, perhaps in a .gz or .zip. Readers tried: "
                            + readers.stream().map(FlowReader::name).collect(Collectors.joining(", ")));
        }
        Optional<Reading> flows = Optional.empty();
        List<String> names = new ArrayList<>(known);
        if (ofFlows.readers.isEmpty()) {
            ofPeaks.files.putAll(ofFlows.files);
        } else {
            namesakes.release(join::add);
            List<String> warnings = new ArrayList<>(ofFlows.warnings());
            join.warnOfVagueNames(warnings::add);
            flows = Optional.of(new Reading(join.flows(), ofFlows.sources(), warnings));
            names.addAll(0, new Stations(flows.get().flows()).names());
        }
        return new Holdings(
                flows,
                ofPeaks.readers.isEmpty()
                        ? Optional.empty()
                        : Optional.of(new PeakReading(peakJoin.peaks(names), ofPeaks.sources(), ofPeaks.warnings())));
    }

    /** Reads a file, or each file in an archive, on behalf of the source that the user named. */
    private void read(Path file, String name, Path source) {
        try (Archive archive = readOrUnpack(file, name, source)) {
            for (Archive.Member member : archive == null ? List.<Archive.Member>of() : archive.members()) {
                read(member.copy(), member.name().isEmpty() ? name : name + "/" + member.name(), source);
            }
        } catch (IOException | UncheckedIOException e) {
            String cause = e instanceof AccessDeniedException ? "permission denied" : e.getMessage();
            throw new InputException(name + ": cannot be read (" + cause + ")", e);
        }
    }

    private @Nullable Archive readOrUnpack(Path file, String name, Path source) throws IOException {
        Consumer<String> warnings = text -> ofFlows.files.put(text, name);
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
            } else if (wanted == Wanted.PEAKS) {
                readPeaks(reader, file, name, source);
            } else {
                readFlows(reader, file, name, source);
            }
        } catch (InputException e) {
            NotFlows other = notFlows(e).orElseThrow(() -> e.at(name));
            firstRefusal = Objects.requireNonNullElse(firstRefusal, e.at(name));
            warnings.accept("left out, because " + other.getMessage());
        }
        return null;
    }

    private void readFlows(FlowReader reader, Path file, String name, Path source) throws IOException {
        List<String> warnings = new ArrayList<>();
        Flows flows;
        try {
            flows = reader.read(file, options(reader), warnings::add);
        } catch (InputException e) {
            if (wanted != Wanted.EITHER
                    || !(notFlows(e).filter(NotFlows::holdsPeaks).isPresent()
                            || hasPeaks(reader, file, FEWEST_DATED))) {
                throw e;
            }
            readPeaks(reader, file, name, source);
            return;
        }
        // A table with a row for each year can be read as undated events too, but is more likely peaks.
        if (wanted == Wanted.EITHER && flows.dates().isEmpty() && hasPeaks(reader, file, 0)) {
            readPeaks(reader, file, name, source);
            return;
        }
        flows = conversion.apply(flows, warnings::add);
        warnings.forEach(text -> ofFlows.files.put(text, name));
        if (Namesakes.isNameless(name, flows)) {
            namesakes.hold(name, flows);
        } else {
            join.add(name, flows);
        }
        ofFlows.readers.put(source, reader.name());
    }

    /** Whether a file can be read as peaks, of which some station has so many with dates. */
    private boolean hasPeaks(FlowReader reader, Path file, int dated) throws IOException {
        try {
            return reader.readPeaks(file, options(reader), warning -> {}).series().stream()
                    .anyMatch(series -> series.peaks().stream()
                                    .filter(peak -> peak.date().isPresent())
                                    .count()
                            >= dated);
        } catch (InputException notPeaks) {
            return false;
        }
    }

    private void readPeaks(FlowReader reader, Path file, String name, Path source) throws IOException {
        Consumer<String> warnings = text -> ofPeaks.files.put(text, name);
        peakJoin.add(name, conversion.apply(reader.readPeaks(file, options(reader), warnings), warnings));
        ofPeaks.readers.put(source, reader.name());
    }

    private static Optional<NotFlows> notFlows(Throwable error) {
        return Stream.iterate(error, Objects::nonNull, Throwable::getCause)
                .filter(NotFlows.class::isInstance)
                .map(NotFlows.class::cast)
                .findFirst();
    }

    private static String named(Collection<?> files) {
        return Stations.listed(files.stream().map(Object::toString).toList(), 3);
    }

    private Options options(FlowReader reader) {
        return Objects.requireNonNull(settings.get(reader));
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
