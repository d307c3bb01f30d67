package org.limitset.examples.heldout;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.function.IntPredicate;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.limitset.engine.Limitset;
import org.limitset.engine.Model;
import org.limitset.engine.result.Draws;
import org.limitset.engine.result.ReturnLevel;
import org.limitset.engine.study.BootstrapPlan;
import org.limitset.engine.study.GaugeChoice;
import org.limitset.engine.study.Keys;
import org.limitset.engine.study.Records;
import org.limitset.engine.study.Study;
import org.limitset.engine.study.Targets;

/**
 * Fits to some years, and counts the other years' annual maxima above the T-year flows. The count over the number due should be 1.
 * It does so for alternate years, both ways round, and for the early years against the late. Its arguments are files of daily
 * flows or of peaks, one network each.
 */
public final class HeldOutLevels {
    private static final List<IntPredicate> ALTERNATE = List.of(year -> year % 2 == 0, year -> year % 2 != 0);
    private static final int REPLICATES = 100;

    /** Curves do not depend on the gauge, so the quickest will do. */
    private static final Study STUDY =
            Study.builder().learnTree().gauge(GaugeChoice.of("gaussian")).build();

    private HeldOutLevels() {}

    /** Prints a table for each test, with a row per file. */
    public static void main(String[] files) {
        Limitset limitset = Limitset.load();
        List<Network> networks = Arrays.stream(files)
                .map(file -> Network.read(limitset, Path.of(file)))
                .toList();
        System.out.println(
                "| alternate years | station-years | 2 years | 10 | 100 | 1,000 | 2-year flows 1.5 times off | stations at 10 years | loss over GEV | over log-Pearson III |\n|---"
                        + "|--:".repeat(9) + "|");
        for (Network network : networks) {
            Tally tally = alternate(limitset, network);
            System.out.printf(
                    Locale.ROOT,
                    "| %s | %,d | %s | %s | %.2f | %.2f |%n",
                    network.name(),
                    tally.stationYears(),
                    tally.ratios(4),
                    tally.spread(),
                    tally.loss(2) / alternate(network, Textbook::gev).loss(2),
                    tally.loss(2) / alternate(network, Textbook::logPearson).loss(2));
        }
        System.out.println(
                "\n| early against late | from | 2 years | 10 | 100 | with a trend: 2 | 10 | 100 | its loss at 10 | eras agree | alternate years agree |\n|---"
                        + "|--:".repeat(10) + "|");
        for (Network network : networks) {
            int middle = network.middle();
            IntPredicate early = year -> year < middle;
            Tally still = new Tally().add(network, early, limitset.fit(STUDY, network.in(early)));
            Tally moving = new Tally()
                    .add(
                            network,
                            early,
                            limitset.fit(
                                    STUDY.toBuilder()
                                            .set(Keys.TREND, List.of("year"))
                                            .build(),
                                    network.in(early)));
            System.out.printf(
                    Locale.ROOT,
                    "| %s | %d | %s | %s | %.2f | %.0f%% | %.0f%% |%n",
                    network.name(),
                    middle,
                    still.ratios(3),
                    moving.ratios(3),
                    moving.loss(1) / still.loss(1),
                    100 * agreement(limitset, network, early),
                    100 * agreement(limitset, network, ALTERNATE.get(0)));
        }
    }

    static Tally alternate(Limitset limitset, Network network) {
        Tally tally = new Tally();
        ALTERNATE.forEach(years -> tally.add(network, years, limitset.fit(STUDY, network.in(years))));
        return tally;
    }

    static Tally alternate(Network network, ToDoubleBiFunction<double[], Double> fit) {
        Tally tally = new Tally();
        ALTERNATE.forEach(years -> tally.add(
                network,
                years,
                network.maxima().keySet(),
                (station, period) -> fit.applyAsDouble(network.maxima(station, years), period)));
        return tally;
    }

    /** Returns the share of stations whose 10-year flows from two sets of years differ by no more than their 95% intervals allow. */
    private static double agreement(Limitset limitset, Network network, IntPredicate years) {
        Map<String, double[]> first = tenYears(limitset, network.maximaIn(years));
        Map<String, double[]> second = tenYears(limitset, network.maximaIn(years.negate()));
        return first.keySet().stream()
                .filter(second::containsKey)
                .mapToDouble(station -> {
                    double[] one = Objects.requireNonNull(first.get(station));
                    double[] other = Objects.requireNonNull(second.get(station));
                    return Math.abs(one[0] - other[0]) <= Math.hypot(one[1], other[1]) ? 1 : 0;
                })
                .average()
                .orElse(Double.NaN);
    }

    /** Returns each station's log flow, and half the width of its interval. */
    private static Map<String, double[]> tenYears(Limitset limitset, Records records) {
        Model model = limitset.fit(STUDY, records);
        List<ReturnLevel> levels = model.returnLevels(List.of(10.0));
        List<Draws> draws = model.bootstrap(
                        BootstrapPlan.NONE.withReplicates(REPLICATES),
                        Targets.NONE.withReturnLevels(List.of(10.0)),
                        () -> {})
                .returnLevels();
        return IntStream.range(0, levels.size())
                .boxed()
                .collect(Collectors.toMap(j -> levels.get(j).station(), j -> new double[] {
                    Math.log(levels.get(j).flow()),
                    Math.log(draws.get(j).upper() / draws.get(j).lower()) / 2
                }));
    }
}
