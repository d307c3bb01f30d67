package org.limitset.examples.heldout;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.limitset.api.Flows;
import org.limitset.engine.Limitset;
import org.limitset.engine.Model;
import org.limitset.engine.result.ReturnLevel;
import org.limitset.engine.study.Study;

/**
 * Fits to alternate years, counts the other years' annual maxima above the T-year flows, and does the same the other way
 * round. The count over the number due should be 1. Its arguments are files of daily flows, one network each.
 */
public final class HeldOutLevels {
    static final List<Double> YEARS = List.of(2.0, 10.0, 100.0, 1000.0);

    private final int[] counts = new int[YEARS.size()];
    private int stationYears;

    /** Prints a row per file, and one for all. */
    public static void main(String[] files) {
        Limitset limitset = Limitset.load();
        HeldOutLevels all = new HeldOutLevels();
        System.out.println("| network | station-years | 2 years | 10 | 100 | 1,000 |\n|---" + "|--:".repeat(5) + "|");
        for (String file : files) {
            HeldOutLevels one =
                    of(limitset, limitset.read(List.of(Path.of(file)), Map.of()).flows());
            one.print(file);
            all.stationYears += one.stationYears;
            Arrays.setAll(all.counts, k -> all.counts[k] + one.counts[k]);
        }
        all.print("all");
    }

    static HeldOutLevels of(Limitset limitset, Flows flows) {
        HeldOutLevels test = new HeldOutLevels();
        for (int parity = 0; parity < 2; parity++) {
            Model model = limitset.fit(Study.builder().learnTree().build(), Halves.of(flows, parity));
            Map<String, double[]> maxima = Halves.annualMaxima(Halves.of(flows, 1 - parity));
            for (ReturnLevel level : model.returnLevels(YEARS)) {
                double[] unseen = Objects.requireNonNull(maxima.get(level.station()));
                int k = YEARS.indexOf(level.years());
                test.counts[k] += (int) Arrays.stream(unseen)
                        .filter(flow -> flow > level.flow())
                        .count();
                test.stationYears += k == 0 ? unseen.length : 0;
            }
        }
        return test;
    }

    /** Returns the count over the number due, at the k-th return period. */
    double ratio(int k) {
        return counts[k] * YEARS.get(k) / stationYears;
    }

    private void print(String label) {
        System.out.println("| " + label + " | " + stationYears + " | "
                + IntStream.range(0, counts.length)
                        .mapToObj(k -> String.format(Locale.ROOT, "%.2f (%d)", ratio(k), counts[k]))
                        .collect(Collectors.joining(" | "))
                + " |");
    }
}
