package org.limitset.plugins.classic;

import java.util.List;
import java.util.Map;
import org.limitset.spi.GaugeConformance;

class ChosenGroupsConformanceTest extends GaugeConformance {
    ChosenGroupsConformanceTest() {
        super(new AsymmetricLogisticFamily(), Map.of("groups", List.of("12", "23", "134")));
    }
}
