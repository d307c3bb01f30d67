package org.limitset.plugins.samplers;

import org.limitset.spi.SamplerConformance;

class EmpiricalConformanceTest extends SamplerConformance {
    EmpiricalConformanceTest() {
        super(new EmpiricalSampler());
    }
}
