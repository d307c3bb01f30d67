package org.limitset.plugins.classic;

import java.util.List;
import java.util.Map;
import org.limitset.spi.GaugeConformance;

class KinkedMixtureConformanceTest extends GaugeConformance {
    KinkedMixtureConformanceTest() {
        super(new MixtureFamily(), Map.of("of", List.of("square", "inverted-clayton")));
    }
}
