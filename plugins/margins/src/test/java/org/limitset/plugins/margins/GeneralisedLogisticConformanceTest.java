package org.limitset.plugins.margins;

import org.limitset.spi.MarginConformance;

class GeneralisedLogisticConformanceTest extends MarginConformance {
    GeneralisedLogisticConformanceTest() {
        super(new GeneralisedLogisticFamily());
    }
}
