package org.limitset.plugins.classic;

import org.limitset.spi.GaugeConformance;

class MixtureConformanceTest extends GaugeConformance {
    MixtureConformanceTest() {
        super(new MixtureFamily());
    }
}
