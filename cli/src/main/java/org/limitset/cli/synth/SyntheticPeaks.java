package org.limitset.cli.synth;

import java.io.IOException;
import java.io.Writer;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.commons.math3.random.RandomGenerator;
import org.limitset.io.internal.text.CsvOutput;

/** Annual peaks to go with synthetic daily flows: about half as much again as each water year's largest daily mean. */
final class SyntheticPeaks {
    private SyntheticPeaks() {}

    /** Writes a row for each station and whole year from October to September. */
    static void write(SyntheticTable days, String origin, RandomGenerator random, Writer writer) throws IOException {
        writer.write("# Synthetic annual peaks from " + origin + ". These are not measurements.\n");
        CsvOutput csv = new CsvOutput(writer, List.of("station", "date", "peak"));
        Map<Integer, List<Integer>> years = IntStream.range(0, days.rows())
                .boxed()
                .collect(Collectors.groupingBy(
                        i -> days.dates().get(i).plusMonths(3).getYear(), TreeMap::new, Collectors.toList()));
        years.values().removeIf(year -> year.size() < 365);
        double[][] flows = IntStream.range(0, days.rows()).mapToObj(days.row()).toArray(double[][]::new);
        for (int j = 0; j < days.stations().size(); j++) {
            int station = j;
            for (List<Integer> year : years.values()) {
                year.stream()
                        .filter(i -> flows[i][station] > 0)
                        .max(Comparator.comparingDouble(i -> flows[i][station]))
                        .ifPresent(crest -> csv.row(
                                List.of(
                                        days.stations().get(station),
                                        days.dates().get(crest)),
                                days.rounded(
                                        flows[crest][station] * (1 + 0.5 * Math.exp(0.3 * random.nextGaussian())))));
            }
        }
        csv.flush();
    }
}
