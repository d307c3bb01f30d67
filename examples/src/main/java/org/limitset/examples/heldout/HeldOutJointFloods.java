package org.limitset.examples.heldout;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.limitset.api.Flows;
import org.limitset.engine.Limitset;
import org.limitset.engine.Model;
import org.limitset.engine.result.Events;

/**
 * Compares how often sets of 2, 4 and 8 neighbours share their five largest events with how often the model says: on the
 * events fitted, and on alternate years that were held out. Its arguments come in twos: a file of daily flows, and one of
 * the river's edges or the stations' coordinates.
 */
public final class HeldOutJointFloods {
    private static final List<Integer> SIZES = List.of(2, 4, 8);

    private HeldOutJointFloods() {}

    /** Prints a row per network and size. The gain is the model's log score less the check's, per set. */
    public static void main(String[] files) throws IOException {
        Limitset limitset = Limitset.load();
        System.out.println("| network | neighbours | observed | modelled / observed | check's | held out: observed | "
                + "modelled / observed | check's | gain |\n|---" + "|--:".repeat(8) + "|");
        for (int f = 0; f + 1 < files.length; f += 2) {
            Flows flows = limitset.read(List.of(Path.of(files[f])), Map.of()).flows();
            Neighbours neighbours = Neighbours.read(Path.of(files[f + 1]));
            Model whole = limitset.fit(neighbours.study(), flows);
            Model even = limitset.fit(neighbours.study(), Halves.of(flows, 0));
            Model odd = limitset.fit(neighbours.study(), Halves.of(flows, 1));
            for (int size : SIZES) {
                List<SharedFloods> unseen = Stream.concat(
                                count(even, odd.events(), neighbours, size).stream(),
                                count(odd, even.events(), neighbours, size).stream())
                        .toList();
                System.out.printf(
                        Locale.ROOT,
                        "| %s | %d | %s | %s | %+.3f |%n",
                        files[f],
                        size,
                        cells(count(whole, whole.events(), neighbours, size)),
                        cells(unseen),
                        unseen.stream()
                                .mapToDouble(each -> each.loss(each.checked()) - each.loss(each.modelled()))
                                .average()
                                .orElse(Double.NaN));
            }
        }
    }

    static List<SharedFloods> count(Model model, Events events, Neighbours neighbours, int size) {
        List<String> stations = model.events().stations().stream()
                .filter(events.stations()::contains)
                .toList();
        return neighbours.sets(stations, size).parallelStream()
                .flatMap(set -> SharedFloods.of(model, events, set).stream())
                .toList();
    }

    /** Returns an expected count over the observed one, each summed over the sets. */
    static double ratio(List<SharedFloods> sets, ToDoubleFunction<SharedFloods> expected) {
        return sets.stream().mapToDouble(expected).sum()
                / sets.stream().mapToInt(SharedFloods::observed).sum();
    }

    private static String cells(List<SharedFloods> sets) {
        return String.format(
                Locale.ROOT,
                "%d | %.2f | %.2f",
                sets.stream().mapToInt(SharedFloods::observed).sum(),
                ratio(sets, SharedFloods::modelled),
                ratio(sets, SharedFloods::checked));
    }
}
