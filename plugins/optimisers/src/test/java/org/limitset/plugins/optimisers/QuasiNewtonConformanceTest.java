package org.limitset.plugins.optimisers;

import org.limitset.spi.OptimiserConformance;

class QuasiNewtonConformanceTest extends OptimiserConformance {
    QuasiNewtonConformanceTest() {
        super(new QuasiNewton());
    }
}
