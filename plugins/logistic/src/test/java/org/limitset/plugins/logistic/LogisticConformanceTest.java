package org.limitset.plugins.logistic;

import org.limitset.spi.GaugeConformance;

class LogisticConformanceTest extends GaugeConformance {
    LogisticConformanceTest() {
        super(new LogisticFamily());
    }
}
