package org.limitset.engine.internal.graph;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.limitset.engine.internal.Stations;

/** What the user should know about fitted gauges, whichever likelihood they were fitted by. One line for each kind. */
public final class GaugeWarnings {
    private final Map<String, String> faults = new LinkedHashMap<>();
    private final List<String> onBounds = new ArrayList<>();

    private final List<String> unidentified = new ArrayList<>();

    /** Looks at every clique of a form. */
    public static void of(GraphicalForm form, double[] values, Stations stations, Consumer<String> warnings) {
        GaugeWarnings found = new GaugeWarnings();
        for (int c = 0; c < form.cliques(); c++) {
            found.add(form.clique(c), stations.names(form.graph().cliques().get(c)), form.part(values, c));
        }
        found.report(warnings);
    }

    /** Looks at one clique, with the values of its free parameters. */
    public void add(CliqueForm clique, List<String> stations, double[] values) {
        clique.fault().ifPresent(fault -> faults.putIfAbsent(clique.name(), fault));
        clique.onBounds(values).forEach((name, bound) -> onBounds.add(name + " = " + bound + " on " + stations));
        clique.describe(stations, values).unidentified().forEach(name -> unidentified.add(name + " on " + stations));
    }

    public void report(Consumer<String> warnings) {
        faults.forEach((gauge, fault) -> warnings.accept("gauge " + gauge + " is at fault: " + fault
                + "; the fit used its plain values and differences instead, which is slower; correct the plugin"));
        if (!onBounds.isEmpty()) {
            warnings.accept("estimated on a bound of its range, so another family or wider bounds may fit better: "
                    + Stations.listed(onBounds));
        }
        if (!unidentified.isEmpty()) {
            warnings.accept("not identified, since the likelihood is flat there and the value shown is arbitrary: "
                    + Stations.listed(unidentified));
        }
    }
}
