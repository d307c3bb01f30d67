package org.limitset.plugins.classic;

import org.limitset.spi.GaugeConformance;

class InvertedClaytonConformanceTest extends GaugeConformance {
    InvertedClaytonConformanceTest() {
        super(new InvertedClaytonFamily());
    }
}
