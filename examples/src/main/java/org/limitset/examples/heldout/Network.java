package org.limitset.examples.heldout;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.limitset.api.Flows;
import org.limitset.api.Peaks;
import org.limitset.engine.Limitset;
import org.limitset.engine.result.Holdings;
import org.limitset.engine.study.Records;

/**
 * One file of daily flows or of peaks, which can be fitted to some of its years and judged on the others.
 *
 * @param name the file
 * @param records what it holds
 * @param maxima each station's annual maxima, by year
 */
record Network(String name, Records records, Map<String, Map<Integer, Double>> maxima) {
    /** A year's maximum counts if no more than about a tenth of its days are missing. */
    private static final int FEWEST_DAYS = 330;

    /** Days are split by calendar years, and peaks by years that end in September. */
    static Network read(Limitset limitset, Path file) {
        Holdings held = limitset.readAny(List.of(file), Map.of());
        Map<String, Map<Integer, Double>> maxima = new LinkedHashMap<>();
        if (held.flows().isEmpty()) {
            held.peaks()
                    .orElseThrow()
                    .peaks()
                    .series()
                    .forEach(series -> maxima.put(
                            series.station().name(),
                            series.peaks().stream()
                                    .collect(Collectors.toMap(
                                            peak -> peak.date()
                                                    .map(date ->
                                                            date.plusMonths(3).getYear())
                                                    .orElse(peak.year()),
                                            Peaks.Peak::upper,
                                            Math::max))));
            return new Network(file.toString(), Records.of(held.peaks().get().peaks()), maxima);
        }
        Flows flows = held.flows().get().flows();
        for (int j = 0; j < flows.stations().size(); j++) {
            double[] column = flows.column(j);
            maxima.put(
                    flows.stations().get(j).name(),
                    IntStream.range(0, column.length)
                            .filter(i -> !Double.isNaN(column[i]))
                            .boxed()
                            .collect(Collectors.groupingBy(
                                    i -> flows.dates().get(i).getYear(), Collectors.summarizingDouble(i -> column[i])))
                            .entrySet()
                            .stream()
                            .filter(year -> year.getValue().getCount() >= FEWEST_DAYS)
                            .collect(Collectors.toMap(
                                    Map.Entry::getKey, year -> year.getValue().getMax())));
        }
        return new Network(file.toString(), Records.of(flows), maxima);
    }

    /** Returns the records of some years. */
    Records in(IntPredicate years) {
        return records.flows().map(flows -> Records.of(Halves.of(flows, years))).orElseGet(() -> maximaIn(years));
    }

    /** Returns their annual maxima alone, which give the same curves far sooner. */
    Records maximaIn(IntPredicate years) {
        return Records.of(Peaks.of(maxima.entrySet().stream()
                .map(station -> Peaks.Series.of(
                        new Flows.Station(station.getKey(), ""),
                        station.getValue().entrySet().stream()
                                .filter(year -> years.test(year.getKey()))
                                .map(year -> Peaks.Peak.of(year.getKey(), year.getValue()))
                                .toList()))
                .filter(series ->
                        series.peaks().stream().filter(peak -> peak.upper() > 0).count() >= Tally.FEWEST_YEARS)
                .toList()));
    }

    double[] maxima(String station, IntPredicate years) {
        return maxima.getOrDefault(station, Map.of()).entrySet().stream()
                .filter(year -> years.test(year.getKey()))
                .mapToDouble(Map.Entry::getValue)
                .sorted()
                .toArray();
    }

    /** Returns the year that begins the later half of the station-years. */
    int middle() {
        int[] years = maxima.values().stream()
                .flatMap(own -> own.keySet().stream())
                .mapToInt(year -> year)
                .sorted()
                .toArray();
        return years[years.length / 2];
    }
}
