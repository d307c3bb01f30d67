package org.limitset.plugins.samplers;

import org.limitset.spi.SamplerConformance;

class KernelConformanceTest extends SamplerConformance {
    KernelConformanceTest() {
        super(new KernelSampler());
    }
}
