package org.limitset.plugins.margins;

import java.util.Map;
import org.limitset.spi.MarginConformance;

class RegionalSkewConformanceTest extends MarginConformance {
    RegionalSkewConformanceTest() {
        super(new LogPearsonFamily(), Map.of("regional-skew", 0.4, "regional-skew-mse", 0.3));
    }
}
