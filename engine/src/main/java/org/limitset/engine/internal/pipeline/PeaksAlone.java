package org.limitset.engine.internal.pipeline;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.limitset.api.FloodRecord;
import org.limitset.api.Flows;
import org.limitset.api.InputException;
import org.limitset.engine.internal.Stations;
import org.limitset.engine.internal.events.StudyRows;
import org.limitset.engine.internal.graph.BlockGraph;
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
        Flows none = Flows.of(all, List.of(), new double[all.size()][0]);
        Stations known = new Stations(none);
        none = StudyRows.select(
                none,
                new int[0],
                known.positions("data.stations", study.stations().isEmpty() ? known.names() : study.stations()));
        Map<String, AnnualSeries> series =
                new AnnualRecords(none, false, records.peaks(), study).series(fitting.workers(), warnings);
        Set<String> named = Preparation.named(study);
        Map<Boolean, List<Flows.Station>> enough = none.stations().stream()
                .collect(Collectors.partitioningBy(station ->
                        named.contains(station.name()) || years(series, station).size() >= AnnualRecords.FEWEST_PEAKS));
        List<Flows.Station> stations = enough.getOrDefault(true, List.of());
        String few = Stations.quoted(none.stations().stream()
                .filter(station -> years(series, station).size() < AnnualRecords.FEWEST_PEAKS)
                .map(Flows.Station::name)
                .toList());
        if (stations.isEmpty()
                || stations.stream().anyMatch(station -> years(series, station).isEmpty())) {
            throw new InputException("a flood curve needs " + AnnualRecords.FEWEST_PEAKS
                    + " years of peaks in the study's period, and there are fewer at " + few);
        }
        if (stations.size() < none.stations().size()) {
            warnings.accept("left out for under " + AnnualRecords.FEWEST_PEAKS + " years of peaks: " + few);
        }
        List<Integer> years = stations.stream()
                .flatMap(station -> years(series, station).keySet().stream())
                .distinct()
                .sorted()
                .toList();
        double[][] columns = stations.stream()
                .map(station -> years(series, station))
                .map(own -> years.stream()
                        .mapToDouble(year -> own.getOrDefault(year, Double.NaN))
                        .toArray())
                .toArray(double[][]::new);
        int complete = (int) IntStream.range(0, years.size())
                .filter(i -> Arrays.stream(columns).noneMatch(column -> Double.isNaN(column[i])))
                .count();
        Events events = new Events(Flows.of(stations, List.of(), columns), years.size(), complete, 0, 1, List.of());
        return new Preparation(
                events,
                fitting.of(events, series, records.covariates(), true).fit(warnings),
                new BlockGraph(stations.size(), List.of()));
    }

    private static Map<Integer, Double> years(Map<String, AnnualSeries> series, Flows.Station station) {
        return Objects.requireNonNull(series.get(station.name())).maxima().stream()
                .collect(Collectors.toMap(FloodRecord.Year::year, FloodRecord.Year::upper));
    }
}
