package org.limitset.plugins.expgaussian;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.ServiceLoader;
import java.util.function.Supplier;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import org.junit.jupiter.api.Test;
import org.limitset.api.GaugeContext;
import org.limitset.api.GaugeFamily;
import org.limitset.api.GaugeForm;
import org.limitset.api.PluginSpec;

class PairFormTest {
    private static final List<GaugeFamily> FAMILIES =
            ServiceLoader.load(GaugeFamily.class).stream().map(Supplier::get).toList();
    private static final GaugeForm CLOSED = GaugeContext.form(FAMILIES, PluginSpec.of("exp-gaussian"), 2);
    private static final GaugeForm SEARCHED = GaugeContext.form(FAMILIES, PluginSpec.of("exp"), 2);

    @Property(seed = "1")
    void theClosedFormEqualsTheSearch(
            @ForAll @DoubleRange(min = 0.4, max = 4) double gamma,
            @ForAll @DoubleRange(min = 0, max = 0.99) double rho,
            @ForAll @DoubleRange(min = 0, max = 3) double other) {
        double[] parameters = {gamma, rho};
        double[] x = {1, other};
        double expected = SEARCHED.at(parameters).value(x);
        assertEquals(expected, CLOSED.at(parameters).value(x), 1e-10 * expected);
    }

    @Test
    void gammaIsNotIdentifiedBelowHalfOfOnePlusRho() {
        assertEquals(List.of("gamma"), CLOSED.unidentified(new double[] {0.899, 0.8}));
        assertEquals(List.of(), CLOSED.unidentified(new double[] {0.901, 0.8}));
    }
}
