package org.example.gumbel;

import org.limitset.spi.MarginConformance;

class GumbelFamilyTest extends MarginConformance {
    GumbelFamilyTest() {
        super(new GumbelFamily());
    }
}
