package org.limitset.io.internal.results;

import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.limitset.engine.Model;
import org.limitset.io.internal.text.Keyword;

/**
 * What a flow is measured in, and what it measures.
 *
 * @param name such as m³/s; empty if it is not known
 * @param of {@code peak} or {@code daily}; empty if it is not known
 */
public record Unit(String name, String of) {
    /** Returns the unit of each station's answers. */
    public static Function<String, Unit> at(Model model) {
        Map<String, String> names = Words.units(model.events().flows());
        boolean known = !model.margins().isEmpty();
        return station -> new Unit(names.getOrDefault(station, ""), known ? Keyword.of(model.flowKind(station)) : "");
    }

    /** Returns the unit of a sum of some stations' flows. */
    public static Unit ofSum(String name, List<Unit> parts) {
        return new Unit(name, parts.stream().map(Unit::of).distinct().sorted().collect(Collectors.joining("+")));
    }

    /** Returns it as it follows a flow, as in "m³/s daily mean". */
    public String text() {
        return (name + " " + of.replace("daily", "daily mean").replace("+", " and ")).strip();
    }
}
