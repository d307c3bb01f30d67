package org.limitset.plugins.thresholds;

import org.limitset.spi.ThresholdConformance;

class KdeConformanceTest extends ThresholdConformance {
    KdeConformanceTest() {
        super(new KdeEstimator());
    }
}
