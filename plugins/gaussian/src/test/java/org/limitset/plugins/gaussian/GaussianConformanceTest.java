package org.limitset.plugins.gaussian;

import org.limitset.spi.GaugeConformance;

class GaussianConformanceTest extends GaugeConformance {
    GaussianConformanceTest() {
        super(new GaussianFamily());
    }
}
