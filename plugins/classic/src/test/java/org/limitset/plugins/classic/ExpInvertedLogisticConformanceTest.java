package org.limitset.plugins.classic;

import org.limitset.spi.GaugeConformance;

class ExpInvertedLogisticConformanceTest extends GaugeConformance {
    ExpInvertedLogisticConformanceTest() {
        super(new ExpInvertedLogisticFamily());
    }
}
