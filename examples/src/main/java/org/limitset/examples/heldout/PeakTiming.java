package org.limitset.examples.heldout;

import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.limitset.api.Flows;
import org.limitset.api.Peaks;
import org.limitset.engine.Limitset;
import org.limitset.engine.result.CliqueFit;
import org.limitset.engine.study.Study;

/**
 * Measures whether neighbours' dated peaks come together as often as their largest daily means do, which the model assumes. Its
 * arguments are a file of daily flows and one of dated annual peaks. Neighbours are the edges of the learnt tree.
 */
public final class PeakTiming {
    private static final int DAYS_APART = 2;

    private record Flood(LocalDate date, double flow) {}

    private PeakTiming() {}

    /** Prints the years in which both of a pair have their largest flood together, and those in which both are large too. */
    public static void main(String[] files) {
        Limitset limitset = Limitset.load();
        Flows flows = limitset.read(List.of(Path.of(files[0])), Map.of()).flows();
        Peaks peaks = limitset.readPeaks(List.of(Path.of(files[1])), Map.of()).peaks();
        List<String> names = flows.stations().stream().map(Flows.Station::name).toList();
        Study study = Study.builder()
                .stations(
                        names.stream().filter(name -> !peaks.of(name).isEmpty()).toList())
                .learnTree()
                .build();
        int[][] together = new int[3][2];
        int all = 0;
        for (CliqueFit edge : limitset.fit(study, flows).fit().cliques()) {
            List<List<Map<Integer, Flood>>> kinds = List.of(
                    edge.stations().stream()
                            .map(name -> daily(flows, names.indexOf(name)))
                            .toList(),
                    edge.stations().stream()
                            .map(name -> largest(peaks.of(name).stream()
                                    .flatMap(peak -> peak.date().stream().map(date -> new Flood(date, peak.upper())))))
                            .toList());
            List<Integer> years = kinds.get(0).get(0).keySet().stream()
                    .filter(year -> kinds.stream().flatMap(List::stream).allMatch(floods -> floods.containsKey(year)))
                    .toList();
            all += years.size();
            for (int kind = 0; kind < 2; kind++) {
                List<Flood> one =
                        years.stream().map(kinds.get(kind).get(0)::get).toList();
                List<Flood> other =
                        years.stream().map(kinds.get(kind).get(1)::get).toList();
                for (int i = 0; i < years.size(); i++) {
                    if (Math.abs(one.get(i).date.toEpochDay()
                                    - other.get(i).date.toEpochDay())
                            <= DAYS_APART) {
                        double commoner = Math.max(share(one, i), share(other, i));
                        together[0][kind]++;
                        together[1][kind] += commoner <= 0.5 ? 1 : 0;
                        together[2][kind] += commoner <= 0.2 ? 1 : 0;
                    }
                }
            }
        }
        System.out.println("| of " + all + " pair-years | daily means | peaks | ratio |\n|---|--:|--:|--:|");
        List<String> rows = List.of(
                "the year's largest come together",
                "and both pass their 2-year flows",
                "and both pass their 5-year flows");
        IntStream.range(0, 3)
                .forEach(r -> System.out.printf(
                        Locale.ROOT,
                        "| %s | %d | %d | %.2f |%n",
                        rows.get(r),
                        together[r][0],
                        together[r][1],
                        (double) together[r][1] / together[r][0]));
    }

    private static double share(List<Flood> floods, int year) {
        return (double) floods.stream()
                        .filter(flood -> flood.flow >= floods.get(year).flow)
                        .count()
                / floods.size();
    }

    private static Map<Integer, Flood> daily(Flows flows, int station) {
        List<Flood> days = IntStream.range(0, flows.rows())
                .mapToObj(i -> new Flood(flows.dates().get(i), flows.value(i, station)))
                .filter(day -> !Double.isNaN(day.flow))
                .toList();
        Map<Integer, Long> counts =
                days.stream().collect(Collectors.groupingBy(PeakTiming::year, Collectors.counting()));
        return largest(days.stream().filter(day -> counts.getOrDefault(year(day), 0L) >= 330));
    }

    private static Map<Integer, Flood> largest(Stream<Flood> floods) {
        return floods.collect(Collectors.toMap(PeakTiming::year, flood -> flood, (a, b) -> b.flow > a.flow ? b : a));
    }

    private static int year(Flood flood) {
        return flood.date.plusMonths(3).getYear();
    }
}
