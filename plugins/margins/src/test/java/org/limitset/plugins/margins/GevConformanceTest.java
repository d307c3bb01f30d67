package org.limitset.plugins.margins;

import org.limitset.spi.MarginConformance;

class GevConformanceTest extends MarginConformance {
    GevConformanceTest() {
        super(new GevFamily());
    }
}
