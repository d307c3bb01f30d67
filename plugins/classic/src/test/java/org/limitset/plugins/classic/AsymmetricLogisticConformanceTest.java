package org.limitset.plugins.classic;

import org.limitset.spi.GaugeConformance;

class AsymmetricLogisticConformanceTest extends GaugeConformance {
    AsymmetricLogisticConformanceTest() {
        super(new AsymmetricLogisticFamily());
    }
}
