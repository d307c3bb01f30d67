package org.limitset.plugins.classic;

import org.limitset.spi.GaugeConformance;

class SquareConformanceTest extends GaugeConformance {
    SquareConformanceTest() {
        super(new SquareFamily());
    }
}
