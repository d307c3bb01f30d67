package org.limitset.plugins.classic;

import java.util.Map;
import org.limitset.spi.GaugeConformance;

class ExpConformanceTest extends GaugeConformance {
    ExpConformanceTest() {
        super(new ExpFamily(), Map.of("of", "inverted-clayton"));
    }
}
