package org.limitset.engine.internal.graph;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.limitset.api.GaugeContext;
import org.limitset.api.GaugeFamily;
import org.limitset.api.PluginSpec;
import org.limitset.engine.internal.plugins.Catalogue;

/** Faulty plugins are in cli's PluginFailureTest. */
class BindingCheckTest {
    @Test
    void accusesNoBundledFamily() {
        List<GaugeFamily> families = Catalogue.discover(List.of()).all(GaugeFamily.class);
        for (GaugeFamily family : families) { // A formula is no gauge until it is given its text.
            for (int size = 2; !family.name().equals("formula") && size <= Math.min(4, family.maxSize()); size++) {
                assertEquals(
                        Optional.empty(),
                        BindingCheck.faultOf(GaugeContext.form(families, PluginSpec.of(family.name()), size), size),
                        family.name() + " on " + size);
            }
        }
        List<String> parts = List.of(
                "gaussian",
                "logistic",
                "inverted-logistic",
                "inverted-clayton",
                "square",
                "exp-gaussian",
                "piecewise-linear");
        for (String first : parts) {
            for (String second : parts) {
                PluginSpec spec = first.equals(second)
                        ? PluginSpec.of("exp").with("of", first)
                        : PluginSpec.of("mixture").with("of", List.of(first, second));
                assertEquals(
                        Optional.empty(),
                        BindingCheck.faultOf(GaugeContext.form(families, spec, 2), 2),
                        spec.toString());
            }
        }
    }
}
