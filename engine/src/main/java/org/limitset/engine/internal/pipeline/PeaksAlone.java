package org.limitset.engine.internal.pipeline;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.limitset.api.FloodRecord;
import org.limitset.api.Flows;
import org.limitset.api.InputException;
import org.limitset.engine.internal.Stations;
import org.limitset.engine.internal.events.StudyRows;
import org.limitset.engine.internal.graph.BlockGraph;
import org.limitset.engine.internal.margins.MarginFitting;
import org.limitset.engine.internal.margins.Margins;
import org.limitset.engine.internal.years.AnnualRecords;
import org.limitset.engine.internal.years.AnnualSeries;
import org.limitset.engine.result.Events;
import org.limitset.engine.study.Records;
import org.limitset.engine.study.Study;

/** Prepares a study that has annual peaks and no flows. Each year is one event, and no station is joined to another. */
final class PeaksAlone {
    private PeaksAlone() {}

    static Preparation of(MarginFitting fitting, Records records, Consumer<String> warnings) {
        Study study = fitting.study();
        List<Flows.Station> all = records.peaks().stations();
        if (all.isEmpty()) {
            throw new InputException("there are no data; give flows under data.files, or peaks under data.peaks");
        }
        if (!study.graph().isEmpty()) {
            warnings.accept(
                    "the graph is not used, since peaks alone cannot show which floods came together; give daily flows under data.files");
        }
        Flows none = StudyRows.ofStations(Flows.of(all, List.of(), new double[all.size()][0]), study);
        Map<String, AnnualSeries> series =
                new AnnualRecords(none, false, records.peaks(), study).series(fitting.workers(), warnings);
        Set<String> named = Preparation.named(study);
        Map<Flows.Station, Map<Integer, Double>> maxima = new LinkedHashMap<>();
        List<String> few = new ArrayList<>();
        for (Flows.Station station : none.stations()) {
            List<FloodRecord.Year> own =
                    Objects.requireNonNull(series.get(station.name())).maxima();
            if (own.size() < AnnualRecords.FEWEST_PEAKS) {
                few.add(station.name());
            }
            if (own.size() >= AnnualRecords.FEWEST_PEAKS || named.contains(station.name())) {
                maxima.put(
                        station,
                        own.stream().collect(Collectors.toMap(FloodRecord.Year::year, FloodRecord.Year::upper)));
            }
        }
        if (maxima.isEmpty() || maxima.containsValue(Map.of())) {
            throw new InputException("a flood curve needs " + AnnualRecords.FEWEST_PEAKS
                    + " years of peaks in the study's period, and there are fewer at " + Stations.quoted(few));
        }
        if (maxima.size() < none.stations().size()) {
            warnings.accept(
                    "left out for under " + AnnualRecords.FEWEST_PEAKS + " years of peaks: " + Stations.quoted(few));
        }
        Margins margins =
                fitting.of(events(maxima), series, records.covariates(), true).fit(warnings);
        return new Preparation(margins, new BlockGraph(maxima.size(), List.of()));
    }

    private static Events events(Map<Flows.Station, Map<Integer, Double>> maxima) {
        Set<Integer> years = new TreeSet<>();
        maxima.values().forEach(own -> years.addAll(own.keySet()));
        double[][] columns = maxima.values().stream()
                .map(own -> years.stream()
                        .mapToDouble(year -> own.getOrDefault(year, Double.NaN))
                        .toArray())
                .toArray(double[][]::new);
        Flows rows = Flows.of(List.copyOf(maxima.keySet()), List.of(), columns);
        return new Events(rows, years.size(), StudyRows.complete(rows), 0, 1, List.of());
    }
}
