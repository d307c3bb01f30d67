package org.limitset.plugins.optimisers;

import org.limitset.spi.OptimiserConformance;

class CmaEsConformanceTest extends OptimiserConformance {
    CmaEsConformanceTest() {
        super(new CmaEs());
    }
}
