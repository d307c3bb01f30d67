package org.limitset.plugins.formula;

import java.util.List;
import java.util.Map;
import org.limitset.spi.GaugeConformance;

class RescaledConformanceTest extends GaugeConformance {
    RescaledConformanceTest() {
        super(
                new FormulaFamily(),
                Map.of(
                        "g",
                        "w * abs(x - 2*y) + sqrt(x^2 - x*y + y^2)",
                        "parameters",
                        Map.of("w", List.of(0, 3)),
                        "rescale",
                        true));
    }
}
