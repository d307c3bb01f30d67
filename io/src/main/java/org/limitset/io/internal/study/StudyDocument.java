package org.limitset.io.internal.study;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.limitset.api.Flows;
import org.limitset.api.InputException;
import org.limitset.api.Option;
import org.limitset.engine.Limitset;
import org.limitset.engine.result.PeakReading;
import org.limitset.engine.result.Reading;
import org.limitset.engine.study.Study;
import org.limitset.io.internal.text.Json;

/** A study file: the study, and the files and reader options that give its data. */
public final class StudyDocument {
    /** That a study names a station is the best evidence that a column or a file is one, so the readers are told. */
    private static final String KNOWN_STATIONS = "known-stations";

    private final Path folder;
    private final String text;
    private final Entry root;
    private final Study study;
    private final Set<String> mentioned = new LinkedHashSet<>();

    /**
     * A study and its flows, which spell the stations alike.
     *
     * @param study the study, whose stations are all in the flows
     * @param flows the flows, with the study's letter case for the stations that it names
     */
    public record Bound(Study study, Flows flows) {}

    private StudyDocument(Path folder, String text, Entry root) {
        this.folder = folder;
        this.text = text;
        this.root = root;
        study = parse(
                mention -> {
                    mentioned.add(mention.text());
                    return mention.text();
                },
                List.of());
    }

    /**
     * Reads a study file and its edge list, but no data.
     *
     * @throws InputException naming the file, the line and the key
     */
    public static StudyDocument read(Path file) {
        String text = SmallText.read(file);
        return new StudyDocument(file.resolveSibling(""), text, YamlEntries.parse(file, text));
    }

    /** Takes the keys of a study that is in no file, and whose paths start from a folder. */
    public static StudyDocument of(JsonNode keys, Path folder) {
        return new StudyDocument(folder, Json.text(keys), StudyJson.entry(keys, ""));
    }

    /** Returns the study. */
    public Study study() {
        return study;
    }

    /** Returns the file's text. */
    public String text() {
        return text;
    }

    /** Returns the file that holds the edges, if they are not in the study. */
    public Optional<Path> edgeList() {
        return root.section("graph")
                .find("edges")
                .filter(edges -> edges.isText() && !edges.isBlank())
                .map(edges -> DataFiles.resolve(edges.text(), folder));
    }

    /** Returns the file that holds the stations' locations, if the study names one. */
    public Optional<Path> locations() {
        return file("locations");
    }

    /** Returns the file that holds the covariates, if the study names one. */
    public Optional<Path> covariates() {
        return file("covariates");
    }

    /** Returns the files of peaks, with folders and globs expanded. */
    public List<Path> peakFiles() {
        return root.section("data").find("peaks").map(this::files).orElse(List.of());
    }

    /**
     * Returns the data files, with folders and globs expanded and the study's other files left out. Peaks may stand
     * alone, and then there are none.
     *
     * @throws InputException if one is missing
     */
    public List<Path> dataFiles() {
        if (root.require("data").find("files").isEmpty() && !peakFiles().isEmpty()) {
            return List.of();
        }
        Entry files = root.require("data").require("files");
        List<Path> found = DataFiles.without(peakFiles().stream(), files(files));
        if (found.isEmpty()) {
            throw files.error("there is no data file; name at least one");
        }
        return found;
    }

    private List<Path> files(Entry files) {
        List<String> paths = files.items().stream().map(Entry::text).toList();
        Stream<Path> others = Stream.of(covariates(), locations(), edgeList()).flatMap(Optional::stream);
        return DataFiles.without(others, files.check(() -> DataFiles.expand(paths, folder)));
    }

    private Optional<Path> file(String key) {
        return root.section("data").find(key).map(file -> file.check(() -> DataFiles.resolve(file.text(), folder)));
    }

    /** Returns the keys under {@code data} that are for the readers. */
    public Map<String, Object> readerOptions() {
        return root.section("data").options(StudyKeys.under("data"));
    }

    /** Reads some files with the study's reader options, having checked that each option is one of a reader. */
    public Reading readData(Limitset limitset, List<Path> files) {
        return limitset.read(files, options(limitset, List.of()));
    }

    /** Reads the study's peaks, whose stations are spelt as the study or some daily flows spell them. */
    PeakReading readPeaks(Limitset limitset, List<String> daily) {
        return limitset.readPeaks(peakFiles(), options(limitset, daily));
    }

    private Map<String, Object> options(Limitset limitset, List<String> known) {
        List<String> declared = limitset.plugins().stream()
                .filter(plugin -> plugin.kind().equals("reader"))
                .flatMap(plugin -> plugin.options().stream())
                .map(Option::name)
                .toList();
        Entry data = root.section("data");
        Set<String> keys = new LinkedHashSet<>(StudyKeys.under("data"));
        keys.addAll(declared);
        // The engine converts units itself, for every reader.
        keys.add("convert-to");
        data.only(keys.toArray(String[]::new));
        Map<String, Object> given = new LinkedHashMap<>(readerOptions());
        if (declared.contains(KNOWN_STATIONS)) {
            List<String> stations = new ArrayList<>(known);
            stations.addAll(mentioned);
            data.section(KNOWN_STATIONS).items().forEach(name -> stations.add(name.text()));
            given.put(KNOWN_STATIONS, stations);
        }
        return given;
    }

    /**
     * Checks the study's station names against the data. A name may differ from a column's in letter case alone.
     *
     * @throws InputException naming the line of an unknown station
     */
    public Bound bind(Flows flows) {
        StationNames names = new StationNames(flows);
        Study bound = parse(names::resolve, names.inData());
        return new Bound(bound, names.respeltFlows());
    }

    private Study parse(Function<Entry, String> station, List<String> stations) {
        return StudyDraft.read(root, station, edges -> {
            Path file = edges.check(() -> DataFiles.resolve(edges.text(), folder));
            return edges.check(() -> EdgeList.entries(file, stations));
        });
    }
}
