package org.limitset.plugins.samplers;

import org.limitset.spi.SamplerConformance;

class GaugeDensityConformanceTest extends SamplerConformance {
    GaugeDensityConformanceTest() {
        super(new GaugeDensitySampler());
    }
}
