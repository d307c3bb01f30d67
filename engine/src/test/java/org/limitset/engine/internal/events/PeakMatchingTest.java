package org.limitset.engine.internal.events;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.limitset.api.Flows;
import org.limitset.engine.SyntheticChain;
import org.limitset.engine.internal.Workers;

class PeakMatchingTest {

    @Property(tries = 150, seed = "1")
    void agreesWithTheNaiveProcedure(
            @ForAll long seed,
            @ForAll @IntRange(min = 1, max = 4) int window,
            @ForAll @IntRange(min = 1, max = 70) int days) {
        Random random = new Random(seed);
        List<LocalDate> dates = IntStream.range(0, days)
                .filter(day -> day == 0 || random.nextInt(5) > 0)
                .mapToObj(LocalDate::ofEpochDay)
                .toList();
        double[][] columns = Stream.generate(
                        () -> random.ints(dates.size(), 0, 12).asDoubleStream().toArray())
                .limit(3)
                .toArray(double[][]::new);

        Flows events = new PeakMatching(SyntheticChain.table(columns, dates), Workers.SERIAL)
                .match(window, window, new int[3]);

        List<Integer> centres = naiveCentres(columns, dates, window);
        assertEquals(centres.stream().map(dates::get).toList(), events.dates());
        for (int event = 0; event < centres.size(); event++) {
            int centre = centres.get(event);
            for (int j = 0; j < columns.length; j++) {
                double[] column = columns[j];
                double peak = IntStream.range(0, dates.size())
                        .filter(i -> apart(dates, i, centre) <= window)
                        .mapToDouble(i -> column[i])
                        .max()
                        .orElseThrow();
                assertEquals(peak, events.value(event, j));
            }
        }
    }

    private static List<Integer> naiveCentres(double[][] columns, List<LocalDate> dates, int window) {
        List<Integer> left =
                new ArrayList<>(IntStream.range(0, dates.size()).boxed().toList());
        Set<Integer> centres = new TreeSet<>();
        while (!left.isEmpty()) {
            int best = left.stream()
                    .reduce((a, b) -> rank(columns, b) > rank(columns, a) ? b : a)
                    .orElseThrow();
            centres.add(best);
            left.removeIf(i -> apart(dates, i, best) <= 2L * window);
        }
        return List.copyOf(centres);
    }

    private static double rank(double[][] columns, int row) {
        return Arrays.stream(columns)
                .mapToDouble(column -> 0.5
                        + Arrays.stream(column)
                                .map(y -> y < column[row] ? 1 : y == column[row] ? 0.5 : 0)
                                .sum())
                .max()
                .orElseThrow();
    }

    private static long apart(List<LocalDate> dates, int a, int b) {
        return Math.abs(dates.get(a).toEpochDay() - dates.get(b).toEpochDay());
    }
}
