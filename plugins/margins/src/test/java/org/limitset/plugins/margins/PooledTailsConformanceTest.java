package org.limitset.plugins.margins;

import org.limitset.spi.MarginConformance;

class PooledTailsConformanceTest extends MarginConformance {
    PooledTailsConformanceTest() {
        super(new PooledTailsFamily());
    }
}
