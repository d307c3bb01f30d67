package org.limitset.engine.gauges;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.limitset.api.GaugeForm;
import org.limitset.api.Points;
import org.limitset.engine.Danube;

/** Every family against values from the R package geometricMVE. */
class GaugeValuesTest {

    @Test
    void everyReferenceValueHolds() {
        // The one comma inside a cell is followed by a space.
        List<List<String>> rows = Danube.table("reference/gauge-values.csv").stream()
                .map(cells -> List.of(String.join(",", cells).split(",(?! )")))
                .toList();
        assertEquals(440, rows.size());
        for (List<String> row : rows) {
            double[] x = Families.numbers(row.get(2));
            GaugeForm form = Families.form(Families.spec(row.get(0)), x.length);
            assertEquals(row.get(1).replaceAll("=\\S+", ""), String.join(" ", Families.names(form)));
            double expected = Double.parseDouble(row.get(3));
            double[] parameters = Families.numbers(row.get(1));
            assertEquals(expected, form.at(parameters).value(x), 1e-7 * expected, row.toString());
            double[] bound = new double[1];
            form.bind(Points.ofRows(x)).values(parameters, bound);
            assertEquals(expected, bound[0], 1e-7 * expected, "bound: " + row);
        }
    }
}
