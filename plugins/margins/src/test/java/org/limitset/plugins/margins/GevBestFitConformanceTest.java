package org.limitset.plugins.margins;

import java.util.Map;
import org.limitset.spi.MarginConformance;

class GevBestFitConformanceTest extends MarginConformance {
    GevBestFitConformanceTest() {
        super(new GevFamily(), Map.of("estimator", "maximum-likelihood"));
    }
}
