package org.limitset.plugins.gaussian;

import org.limitset.spi.GaugeConformance;

class StudentConformanceTest extends GaugeConformance {
    StudentConformanceTest() {
        super(new StudentFamily());
    }
}
