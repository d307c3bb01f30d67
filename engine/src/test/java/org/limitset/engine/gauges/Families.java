package org.limitset.engine.gauges;

import java.util.List;
import java.util.ServiceLoader;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.limitset.api.Flows;
import org.limitset.api.GaugeContext;
import org.limitset.api.GaugeFamily;
import org.limitset.api.GaugeForm;
import org.limitset.api.Parameter;
import org.limitset.api.PluginSpec;
import org.limitset.api.Points;
import org.limitset.engine.Danube;
import org.limitset.engine.Model;
import org.limitset.engine.result.GaugeFit;
import org.limitset.engine.study.Study;

/** The bundled gauge families, and ways to name and fit them in a test. */
final class Families {
    private static final List<GaugeFamily> ALL =
            ServiceLoader.load(GaugeFamily.class).stream().map(Supplier::get).toList();

    private Families() {}

    static GaugeForm form(PluginSpec spec, int size) {
        return GaugeContext.form(ALL, spec, size);
    }

    static List<String> names(GaugeForm form) {
        return form.parameters().stream().map(Parameter::name).toList();
    }

    /** Fits one clique of all the stations to events on exponential margins. */
    static GaugeFit fit(Study.Builder study, Points events) {
        List<String> names =
                IntStream.range(0, events.dimension()).mapToObj(j -> "s" + j).toList();
        Flows flows = Flows.of(
                names.stream().map(name -> new Flows.Station(name, "")).toList(),
                List.of(),
                IntStream.range(0, names.size()).mapToObj(events::column).toArray(double[][]::new));
        study.scale(Study.Scale.EXPONENTIAL).clique(names.toArray(String[]::new));
        return Danube.LIMITSET.fit(study.build(), flows).fit();
    }

    /** Returns the events of the ten-station Danube study at some of its stations, on exponential margins. */
    static Points danube(String stations) {
        Model ten = Danube.tenFitted();
        return ten.exponential()
                .stations(Stream.of(stations.split(" "))
                        .mapToInt(ten.study().stations()::indexOf)
                        .toArray());
    }

    /** Reads a label such as "mixture(square+logistic)". */
    static PluginSpec spec(String label) {
        List<String> words = List.of(label.split("[()+|]"));
        PluginSpec spec = PluginSpec.of(words.get(0));
        List<String> details = words.subList(1, words.size());
        return switch (details.isEmpty() ? "" : spec.type()) {
            case "mixture" -> spec.with("of", details);
            case "exp" -> spec.with("of", details.get(0));
            case "asymmetric-logistic" -> spec.with("groups", details);
            case "piecewise-linear" ->
                spec.with("nodes", details.get(0).replaceFirst(" .*", ""))
                        .with("bounded", !label.contains("unbounded"));
            default -> spec;
        };
    }

    static double[] numbers(String text) {
        return Stream.of(text.split(" "))
                .mapToDouble(word -> Double.parseDouble(word.replaceFirst(".*=", "")))
                .toArray();
    }
}
