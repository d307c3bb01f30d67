package org.limitset.plugins.classic;

import org.limitset.spi.GaugeConformance;

class ExpSquareConformanceTest extends GaugeConformance {
    ExpSquareConformanceTest() {
        super(new ExpSquareFamily());
    }
}
