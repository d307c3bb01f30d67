package org.limitset.plugins.piecewiselinear;

import java.util.Map;
import org.limitset.spi.GaugeConformance;

class UnboundedConformanceTest extends GaugeConformance {
    UnboundedConformanceTest() {
        super(new PiecewiseLinearFamily(), Map.of("bounded", false, "nodes", 3));
    }

    @Override
    protected boolean claimsStandardMargins() {
        return false;
    }
}
