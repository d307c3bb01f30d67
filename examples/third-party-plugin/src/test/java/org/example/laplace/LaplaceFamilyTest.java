package org.example.laplace;

import org.limitset.spi.GaugeConformance;

class LaplaceFamilyTest extends GaugeConformance {
    LaplaceFamilyTest() {
        super(new LaplaceFamily());
    }
}
