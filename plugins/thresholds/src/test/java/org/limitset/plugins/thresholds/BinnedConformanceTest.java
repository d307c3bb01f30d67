package org.limitset.plugins.thresholds;

import org.limitset.spi.ThresholdConformance;

class BinnedConformanceTest extends ThresholdConformance {
    BinnedConformanceTest() {
        super(new BinnedEstimator());
    }
}
