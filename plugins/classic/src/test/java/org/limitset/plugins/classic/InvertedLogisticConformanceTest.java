package org.limitset.plugins.classic;

import org.limitset.spi.GaugeConformance;

class InvertedLogisticConformanceTest extends GaugeConformance {
    InvertedLogisticConformanceTest() {
        super(new InvertedLogisticFamily());
    }
}
