package org.limitset.plugins.optimisers;

import org.limitset.spi.OptimiserConformance;

class NelderMeadConformanceTest extends OptimiserConformance {
    NelderMeadConformanceTest() {
        super(new NelderMead());
    }
}
