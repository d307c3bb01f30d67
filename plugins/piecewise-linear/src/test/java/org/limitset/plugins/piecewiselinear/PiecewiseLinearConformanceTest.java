package org.limitset.plugins.piecewiselinear;

import org.limitset.spi.GaugeConformance;

class PiecewiseLinearConformanceTest extends GaugeConformance {
    PiecewiseLinearConformanceTest() {
        super(new PiecewiseLinearFamily());
    }
}
