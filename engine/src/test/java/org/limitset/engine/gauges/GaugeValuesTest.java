package org.limitset.engine.gauges;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.limitset.api.GaugeForm;
import org.limitset.api.PluginSpec;
import org.limitset.api.Points;

/** Every family against values from the R package geometricMVE. */
class GaugeValuesTest {

    @Test
    void everyReferenceValueHolds() throws IOException {
        List<List<String>> rows = Families.reference("gauge-values.csv");
        assertEquals(440, rows.size());
        for (List<String> row : rows) {
            double[] x = Families.numbers(row.get(2));
            GaugeForm form = Families.form(spec(row.get(0)), x.length);
            assertEquals(row.get(1).replaceAll("=\\S+", ""), String.join(" ", Families.names(form)));
            double expected = Double.parseDouble(row.get(3));
            double[] parameters = Families.numbers(row.get(1));
            assertEquals(expected, form.at(parameters).value(x), 1e-7 * expected, row.toString());
            double[] bound = new double[1];
            form.bind(Points.ofRows(x)).values(parameters, bound);
            assertEquals(expected, bound[0], 1e-7 * expected, "bound: " + row);
        }
    }

    /** Reads a label such as "mixture(square+logistic)". */
    private static PluginSpec spec(String label) {
        List<String> words = List.of(label.split("[()+|]"));
        PluginSpec spec = PluginSpec.of(words.get(0));
        List<String> details = words.subList(1, words.size());
        return switch (spec.type()) {
            case "mixture" -> spec.with("of", details);
            case "asymmetric-logistic" -> spec.with("groups", details);
            case "piecewise-linear" ->
                spec.with("nodes", details.get(0).replaceFirst(" .*", "")).with("bounded", false);
            default -> spec;
        };
    }
}
