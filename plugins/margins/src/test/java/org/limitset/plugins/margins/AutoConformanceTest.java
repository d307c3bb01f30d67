package org.limitset.plugins.margins;

import org.limitset.spi.MarginConformance;

class AutoConformanceTest extends MarginConformance {
    AutoConformanceTest() {
        super(new AutoFamily());
    }
}
