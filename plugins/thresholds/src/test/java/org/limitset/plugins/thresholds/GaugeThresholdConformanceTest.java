package org.limitset.plugins.thresholds;

import org.limitset.spi.ThresholdConformance;

class GaugeThresholdConformanceTest extends ThresholdConformance {
    GaugeThresholdConformanceTest() {
        super(new GaugeEstimator());
    }
}
