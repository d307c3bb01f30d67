package org.limitset.plugins.margins;

import org.limitset.spi.MarginConformance;

class GeneralisedNormalConformanceTest extends MarginConformance {
    GeneralisedNormalConformanceTest() {
        super(new GeneralisedNormalFamily());
    }
}
