package org.limitset.plugins.margins;

import org.limitset.spi.MarginConformance;

class SeparateTailsConformanceTest extends MarginConformance {
    SeparateTailsConformanceTest() {
        super(new SeparateTailsFamily());
    }
}
