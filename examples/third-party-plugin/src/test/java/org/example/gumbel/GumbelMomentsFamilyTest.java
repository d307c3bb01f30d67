package org.example.gumbel;

import org.limitset.spi.MarginConformance;

class GumbelMomentsFamilyTest extends MarginConformance {
    GumbelMomentsFamilyTest() {
        super(new GumbelMomentsFamily());
    }
}
