package org.limitset.io.internal.study;

import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.limitset.api.Flows;
import org.limitset.engine.result.Reading;
import org.limitset.engine.study.Level;
import org.limitset.engine.study.Query;
import org.limitset.engine.study.Study;

/** A commented study that runs as it is, wherever it is saved. */
public final class StarterStudy {
    private StarterStudy() {}

    /**
     * Returns the study's text.
     *
     * @param options the readers' options that the flows were read with
     * @param warnings takes a line for each station or edge that is left out
     */
    public static String write(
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
        locations.ifPresent(file -> {
            Locations.read(file, choice.stations(), warnings);
            text.set("data.locations", StudyText.path(file));
        });
        period(flows, text);
        if (choice.edges().isEmpty() && pair.size() == 2) {
            text.suggest("graph.edges", List.of(pair));
        } else if (!edges.isEmpty() && choice.edges().equals(edges)) {
            text.set("graph.edges", StudyText.path(edgeList.orElseThrow()));
        }
        return text.text();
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
