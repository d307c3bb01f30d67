package org.limitset.cli.synth;

import static org.junit.jupiter.api.Assertions.assertEquals;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.apache.commons.math3.random.RandomGenerator;
import org.apache.commons.math3.random.Well19937c;
import org.apache.commons.math3.special.Erf;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.limitset.cli.Cli;
import org.limitset.io.internal.study.EdgeList;

/**
 * Counts the true answers that the Preston example states, in a long run of the model that made its flows. They are from
 * {@code -Dlimitset.prestonYears=1000000}, with which this test also prints them; by default it checks them on fewer.
 */
class PrestonTruthTest {

    private static final Path EXAMPLE = Path.of(System.getProperty("limitset.root"), "examples/preston");
    private static final int YEARS = Integer.getInteger("limitset.prestonYears", 50_000);
    private static final int SPAN = 100;
    private static final int STEPS = 200;
    private static final int WIDEST = 8;

    private final RiverTree tree = RiverTree.of(EdgeList.read(EXAMPLE.resolve("synthetic-tree.csv"), List.of()));
    private final String readme;

    PrestonTruthTest() throws IOException {
        readme = Files.readString(EXAMPLE.resolve("README.md"));
    }

    /** The example's copula, with its normal tail from a table, which is thirty times as quick. */
    private Copula copula() {
        MarkovTree model = MarkovTree.random(tree, Double.POSITIVE_INFINITY, 0.85, 0.97, new Well19937c(3L));
        double[] table = IntStream.rangeClosed(-WIDEST * STEPS, WIDEST * STEPS)
                .mapToDouble(k -> -Math.log(Erf.erfc(k / Math.sqrt(2) / STEPS) / 2))
                .toArray();
        SplittableRandom quick = new SplittableRandom(1);
        return unused -> {
            double[] z = new double[tree.size()];
            for (int j = 0; j < z.length; j++) {
                double rho = model.correlation(j);
                z[j] = (j == 0 ? 0 : rho * z[tree.downstream(j)]) + Math.sqrt(1 - rho * rho) * quick.nextGaussian();
            }
            for (int j = 0; j < z.length; j++) {
                double at = (z[j] + WIDEST) * STEPS;
                z[j] = table[(int) at] + (at - (int) at) * (table[(int) at + 1] - table[(int) at]);
            }
            return z;
        };
    }

    /** Returns the peaks at stations 3 to 7 of the larger events that the study's balance rule keeps. */
    private List<double[]> events() {
        double[] scales = Arrays.stream(tree.catchments())
                .mapToDouble(size -> 10.0 * size)
                .toArray();
        int[] columns = IntStream.rangeClosed(3, 7)
                .map(name -> tree.stations().indexOf("" + name))
                .toArray();
        double[] named = {40, 12, 17, 3, 42};
        IntStream.range(0, 5).forEach(k -> scales[columns[k]] = named[k]);
        LocalDate first = LocalDate.of(1980, 1, 1);
        List<LocalDate> days = first.datesUntil(first.plusYears(SPAN)).toList();
        Copula copula = copula();
        RandomGenerator random = new Well19937c(1);
        List<double[]> events = new ArrayList<>();
        for (int year = 0; year < YEARS; year += SPAN) {
            double[][] flows = DailyFlows.simulate(tree, copula, scales, days, random);
            double[] outlet = flows[columns[4]];
            for (int day = 2; day < days.size() - 2; day++) {
                if (outlet[day] > outlet[day - 1] && outlet[day] > outlet[day + 1]) {
                    double[] peaks = new double[5];
                    for (int k = 0; k < 5; k++) {
                        double[] own = flows[columns[k]];
                        peaks[k] = Math.max(own[day], Math.max(own[day - 1], own[day + 1]));
                    }
                    if ((peaks[1] > 150 || peaks[4] > 700) && 0.8 * (peaks[1] + peaks[2] + peaks[3]) <= peaks[4]) {
                        events.add(peaks);
                    }
                }
            }
        }
        return events;
    }

    /** Returns the numbers in one cell of the row of the example's table that begins with some words. */
    private double[] stated(String row, int cell) {
        String line = readme.lines()
                .filter(text -> text.startsWith("| " + row))
                .findFirst()
                .orElseThrow();
        return Pattern.compile("\\d[\\d,]*")
                .matcher(line.split("\\|")[cell + 1])
                .results()
                .mapToDouble(number -> Double.parseDouble(number.group().replace(",", "")))
                .toArray();
    }

    @Test
    void theStatedEstimatesAreWhatTheStudyGives(@TempDir Path out) throws IOException {
        Cli.succeed("run", EXAMPLE.resolve("study.yaml"), "--replicates", 0, "--out", out);
        JsonNode results = Cli.json(out.resolve("results.json"));
        assertEquals(1, results.at("/queries/0/returnPeriod").asDouble() / stated("`bankfull`", 1)[0], 0.1);
        assertEquals(1, results.at("/returnLevels/26/flow/estimate").asDouble() / stated("the 100-year", 1)[0], 0.02);
        assertEquals(1, results.at("/designs/0/mostLikely/4").asDouble() / stated("design", 1)[0], 0.03);
        assertEquals(1, results.at("/scenarios/0/stations/2/flow/median").asDouble() / stated("scenario", 1)[0], 0.03);
    }

    @Test
    void theStatedTruthsAreTrue() {
        List<double[]> events = events();
        double[] design = stated("design", 1);
        double[] outlet =
                events.stream().mapToDouble(peaks -> -peaks[4]).sorted().toArray();
        double[] given = events.stream()
                .filter(peaks -> peaks[4] > 900)
                .mapToDouble(peaks -> peaks[0])
                .sorted()
                .toArray();
        long bankfull = events.stream()
                .filter(peaks -> peaks[0] > 860 && peaks[1] > 318 && peaks[2] > 580 && peaks[4] > 900)
                .count();
        long together = events.stream()
                .filter(peaks -> peaks[1] > design[0] && peaks[2] > design[1])
                .count();
        double level = -outlet[YEARS / 100];
        double median = given[given.length / 2];
        if (System.getProperty("limitset.prestonYears") != null) {
            System.out.printf(
                    "bankfull %d, design %d times; level %.0f; median %.0f%n", bankfull, together, level, median);
        }
        double due = YEARS / stated("`bankfull`", 2)[0];
        assertEquals(due, bankfull, 3 * Math.sqrt(due));
        due = YEARS / stated("design", 2)[0];
        assertEquals(due, together, 3 * Math.sqrt(due));
        assertEquals(stated("the 100-year", 2)[0], level, 0.03 * level);
        assertEquals(stated("scenario", 2)[0], median, 0.03 * median);
    }
}
