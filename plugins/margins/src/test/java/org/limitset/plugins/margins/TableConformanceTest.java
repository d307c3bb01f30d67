package org.limitset.plugins.margins;

import java.util.Map;
import org.limitset.spi.MarginConformance;

class TableConformanceTest extends MarginConformance {
    TableConformanceTest() {
        super(new TableFamily(), Map.of("levels", Map.of(2, 120, 10, 210, 100, 380)));
    }

    @Override
    protected boolean isFitted() {
        return false;
    }
}
