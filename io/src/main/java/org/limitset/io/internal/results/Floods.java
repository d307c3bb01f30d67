package org.limitset.io.internal.results;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.limitset.engine.Model;
import org.limitset.engine.result.Bootstrap;
import org.limitset.engine.result.DesignFlood;
import org.limitset.engine.result.ReturnLevel;
import org.limitset.engine.result.TotalLevel;
import org.limitset.engine.study.Targets;

/**
 * The flows that go with some return periods: at each station, in sums, and in design floods.
 *
 * @param units each station's unit, by its name
 * @param levels station by station
 * @param totals in the order asked for
 * @param designs likewise
 * @param bootstrap the intervals for the same targets, if there are any
 */
public record Floods(
        Map<String, String> units,
        List<ReturnLevel> levels,
        List<TotalLevel> totals,
        List<DesignFlood> designs,
        Optional<Bootstrap> bootstrap) {

    /** Finds the flows of some targets, without intervals. */
    public static Floods of(Model model, Targets targets) {
        return new Floods(
                Words.units(model.events().flows()),
                targets.returnLevels().isEmpty() ? List.of() : model.returnLevels(targets.returnLevels()),
                targets.totals().stream().map(model::total).toList(),
                targets.designs().stream().map(model::design).toList(),
                Optional.empty());
    }

    public Floods with(Bootstrap intervals) {
        return new Floods(units, levels, totals, designs, Optional.of(intervals));
    }

    public Figure level(int index) {
        return Figure.of(
                levels.get(index).flow(),
                bootstrap.map(draws -> draws.returnLevels().get(index)));
    }

    public Figure total(int index) {
        return Figure.of(
                totals.get(index).flow(), bootstrap.map(draws -> draws.totals().get(index)));
    }

    /** Returns a design's most likely point, and then those of its curve. */
    public List<List<ReturnLevel>> points(int design) {
        DesignFlood flood = designs.get(design);
        return Stream.concat(Stream.of(flood.mostLikely()), flood.curve().stream())
                .toList();
    }

    /** Returns one station's flow at one of a design's {@link #points}. */
    public Figure flow(int design, int point, int station) {
        DesignFlood flood = designs.get(design);
        return Figure.of(
                (point == 0 ? flood.mostLikely() : flood.curve().get(point - 1))
                        .get(station)
                        .flow(),
                bootstrap.map(draws -> draws.designs().get(design).get(point).get(station)));
    }

    public String unit(String station) {
        return units.getOrDefault(station, "");
    }

    /** Returns the reasons to doubt the totals and the designs. */
    public List<String> warnings() {
        return Stream.concat(
                        totals.stream().map(TotalLevel::warnings),
                        designs.stream().map(DesignFlood::warnings))
                .flatMap(List::stream)
                .distinct()
                .toList();
    }

    /** Returns the stations whose flows a total adds. */
    public static List<String> stations(TotalLevel total) {
        return total.split().stream().map(ReturnLevel::station).toList();
    }
}
