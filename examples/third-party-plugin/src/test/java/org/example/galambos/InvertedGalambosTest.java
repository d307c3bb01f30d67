package org.example.galambos;

import org.limitset.spi.GaugeConformance;

class InvertedGalambosTest extends GaugeConformance {
    InvertedGalambosTest() {
        super(new InvertedGalambos());
    }
}
