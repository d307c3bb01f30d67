package org.limitset.plugins.margins;

import org.limitset.spi.MarginConformance;

class LogPearsonConformanceTest extends MarginConformance {
    LogPearsonConformanceTest() {
        super(new LogPearsonFamily());
    }
}
