package org.limitset.plugins.formula;

import java.util.List;
import java.util.Map;
import org.limitset.spi.GaugeConformance;

class FormulaConformanceTest extends GaugeConformance {
    FormulaConformanceTest() {
        super(new FormulaFamily(), Map.of("g", "(x^(1/t) + y^(1/t))^t", "parameters", Map.of("t", List.of(0.01, 1))));
    }
}
