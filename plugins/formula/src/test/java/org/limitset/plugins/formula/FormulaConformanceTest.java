package org.limitset.plugins.formula;

import java.util.List;
import java.util.Map;
import org.limitset.spi.GaugeConformance;

class FormulaConformanceTest extends GaugeConformance {
    FormulaConformanceTest() {
        super(
                new FormulaFamily(),
                Map.of(
                        "g",
                        "(x^(1/t) + y^(1/t))^t",
                        "density",
                        "exp(-(x^(1/t) + y^(1/t))^t) * (x*y)^(1/t - 1) * (x^(1/t) + y^(1/t))^(t - 2) * ((x^(1/t) + y^(1/t))^t + 1/t - 1)",
                        "parameters",
                        Map.of("t", List.of(0.01, 1))));
    }
}
