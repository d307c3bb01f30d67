package org.limitset.plugins.expgaussian;

import org.limitset.spi.GaugeConformance;

class ExpGaussianConformanceTest extends GaugeConformance {
    ExpGaussianConformanceTest() {
        super(new ExpGaussianFamily());
    }
}
