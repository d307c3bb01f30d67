package org.limitset.io.internal.study;

import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.limitset.api.Flows;
import org.limitset.api.Peaks;
import org.limitset.engine.result.Holdings;
import org.limitset.engine.result.Reading;
import org.limitset.engine.study.Level;
import org.limitset.engine.study.Query;
import org.limitset.engine.study.Study;

/** A commented study that runs as it is, wherever it is saved. */
public final class StarterStudy {
    private static final int FEWEST_PEAKS = 10;

    private StarterStudy() {}

    /**
     * Returns the study's text.
     *
     * @param options the readers' options that the flows were read with
     * @param warnings takes a line for each station or edge that is left out, and one if the files state no unit
     */
    public static String write(
            Holdings holdings,
            Map<String, Object> options,
            Optional<Path> edgeList,
            Optional<Path> locations,
            Consumer<String> warnings) {
        StudyText text = holdings.flows()
                .map(reading -> ofFlows(reading, options, edgeList, locations, warnings))
                .orElseGet(() -> ofPeaks(holdings.peaks().orElseThrow().peaks(), options, locations, warnings));
        if (holdings.flows().isEmpty() && edgeList.isPresent()) {
            warnings.accept(
                    "the edges are not used, because peaks alone give each station's levels; add daily flows for joint floods");
        }
        holdings.peaks()
                .ifPresent(peaks -> text.set(
                        "data.peaks",
                        peaks.sources().stream()
                                .map(source -> StudyText.path(source.path()))
                                .toList()));
        askForUnit(holdings, text, warnings);
        return text.text();
    }

    private static StudyText ofPeaks(
            Peaks peaks, Map<String, Object> options, Optional<Path> locations, Consumer<String> warnings) {
        Map<Boolean, List<String>> byLength = peaks.stations().stream()
                .map(Flows.Station::name)
                .collect(Collectors.partitioningBy(station -> peaks.of(station).size() >= FEWEST_PEAKS));
        List<String> kept = byLength.getOrDefault(true, List.of());
        List<String> brief = byLength.getOrDefault(false, List.of());
        // If all are brief, the fit is the better judge.
        List<String> stations = kept.isEmpty() ? brief : kept;
        StudyText text =
                new StudyText(Study.builder().build()).data(List.of(), options).set("data.stations", stations);
        for (String station : kept.isEmpty() ? kept : brief) {
            String omission = "station '" + station + "' is left out: its "
                    + peaks.of(station).size() + " peaks are too few for a curve";
            warnings.accept(omission);
            text.note("data.stations", omission);
        }
        locate(locations, stations, text, warnings);
        return text;
    }

    private static void locate(
            Optional<Path> locations, List<String> stations, StudyText text, Consumer<String> warnings) {
        locations.ifPresent(file -> {
            Locations.read(file, stations, warnings);
            text.set("data.locations", StudyText.path(file));
        });
    }

    private static void askForUnit(Holdings holdings, StudyText text, Consumer<String> warnings) {
        List<Flows.Station> stations = Stream.concat(
                        holdings.flows().stream().map(reading -> reading.flows().stations()),
                        holdings.peaks().stream().map(reading -> reading.peaks().stations()))
                .flatMap(List::stream)
                .toList();
        List<String> without = stations.stream()
                .filter(station -> station.unit().isEmpty())
                .map(Flows.Station::name)
                .distinct()
                .toList();
        if (!without.isEmpty()) {
            String which = stations.stream().allMatch(station -> station.unit().isEmpty())
                    ? ""
                    : " for '" + without.get(0) + "'"
                            + (without.size() > 1 ? " and " + (without.size() - 1) + " more" : "");
            warnings.accept("the files state no unit" + which
                    + "; set data.unit in the study, or give --unit, so that answers carry one");
            text.note(
                    "data.stations",
                    "Which unit are the flows in? The files state none" + which
                            + ". Correct the next line, and remove its #.");
            text.note("data.stations", "unit: m3/s");
        }
    }

    private static StudyText ofFlows(
            Reading reading,
            Map<String, Object> options,
            Optional<Path> edgeList,
            Optional<Path> locations,
            Consumer<String> warnings) {
        Flows flows = reading.flows();
        List<List<String>> edges = edgeList.map(file -> edges(file, flows)).orElse(List.of());
        StationChoice choice = new StationChoice(flows, edges);
        choice.omissions().forEach(warnings);
        if (choice.stations().isEmpty()) {
            warnings.accept("no station has flows that can be used; add to the study's files before running it");
        }
        List<String> pair = choice.edges().isEmpty()
                ? choice.stations().stream().limit(2).toList()
                : choice.edges().get(0);
        StudyText text = new StudyText(study(choice, pair, flows))
                .data(reading.sources().stream().map(Reading.Source::path).toList(), options)
                .set("data.stations", choice.stations());
        choice.omissions().forEach(omission -> text.note("data.stations", omission));
        locate(locations, choice.stations(), text, warnings);
        period(flows, text);
        if (choice.edges().isEmpty() && pair.size() == 2) {
            text.suggest("graph.edges", List.of(pair));
        } else if (!edges.isEmpty() && choice.edges().equals(edges)) {
            text.set("graph.edges", StudyText.path(edgeList.orElseThrow()));
        }
        return text;
    }

    private static List<List<String>> edges(Path file, Flows flows) {
        StationNames names = new StationNames(flows);
        return EdgeList.entries(file, names.inData()).stream()
                .map(edge -> edge.items().stream().map(names::column).toList())
                .toList();
    }

    private static Study study(StationChoice choice, List<String> pair, Flows flows) {
        Study.Builder study = Study.builder();
        choice.edges().forEach(edge -> study.clique(edge.toArray(String[]::new)));
        if (choice.edges().isEmpty() && pair.size() == 2) {
            study.learnTree();
        }
        if (pair.size() == 2) {
            // Without dates there are no years, so the level is that of one event in a thousand.
            Level level = flows.dates().isEmpty() ? Level.exponential(6.9) : Level.returnPeriod(100);
            study.query(Query.named("both").exceed(pair.get(0), level).exceed(pair.get(1), level));
            study.query(
                    Query.named("second-given-first").exceed(pair.get(1), level).given(pair.get(0), level));
        }
        return study.build();
    }

    private static void period(Flows flows, StudyText text) {
        List<LocalDate> dates = flows.dates();
        if (dates.isEmpty()) {
            text.suggest("data.events-per-year", 60);
            return;
        }
        text.suggest("data.from", dates.get(0));
        text.suggest("data.to", dates.get(dates.size() - 1));
        text.set("events.window", flows.isDaily() ? 2 : 0);
        text.suggest("events.months", List.of(6, 7, 8));
    }
}
