package org.limitset.plugins.classic;

import org.limitset.spi.GaugeConformance;

class InvertedBb1ConformanceTest extends GaugeConformance {
    InvertedBb1ConformanceTest() {
        super(new InvertedBb1Family());
    }
}
