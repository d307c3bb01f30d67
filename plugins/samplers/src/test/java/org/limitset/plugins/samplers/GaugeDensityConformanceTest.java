package org.limitset.plugins.samplers;

import java.util.Map;
import org.limitset.spi.SamplerConformance;

class GaugeDensityConformanceTest extends SamplerConformance {
    GaugeDensityConformanceTest() {
        super(new GaugeDensitySampler(1000), Map.of("angles", 2000));
    }
}
