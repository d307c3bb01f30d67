package org.limitset.plugins.optimisers;

import org.limitset.spi.OptimiserConformance;

class BobyqaConformanceTest extends OptimiserConformance {
    BobyqaConformanceTest() {
        super(new Bobyqa());
    }
}
