package org.limitset.plugins.readers;

import net.jqwik.api.Group;
import org.limitset.spi.ReaderConformance;

class ConformanceTest {
    @Group
    class Tables extends ReaderConformance {
        Tables() {
            super(new TableReader(), "date,a,b\n2020-01-12,1.5,1200\n2020-01-13,2.25,\n");
        }
    }

    @Group
    class Workbooks extends ReaderConformance {
        Workbooks() {
            super(new WorkbookReader(), WorkbookReaderTest.wide());
        }
    }

    @Group
    class Nrfa extends ReaderConformance {
        Nrfa() {
            super(new NrfaReader(), AgencyFilesTest.NRFA);
        }
    }

    @Group
    class Grdc extends ReaderConformance {
        Grdc() {
            super(new GrdcReader(), AgencyFilesTest.GRDC);
        }
    }

    @Group
    class Usgs extends ReaderConformance {
        Usgs() {
            super(new UsgsReader(), AgencyFilesTest.USGS);
        }
    }

    @Group
    class Zrxp extends ReaderConformance {
        Zrxp() {
            super(new ZrxpReader(), Layout.textOf("ZRXP"));
        }
    }

    @Group
    class WaterMl extends ReaderConformance {
        WaterMl() {
            super(new WaterMlReader(), Layout.textOf("USGS, WaterML"));
        }
    }

    @Group
    class Json extends ReaderConformance {
        Json() {
            super(new JsonReader(), Layout.textOf("Hub'Eau, JSON"));
        }
    }

    @Group
    class ClassicNetCdf extends ReaderConformance {
        ClassicNetCdf() {
            super(new NetCdfReader(), NetCdfReaderTest.bytes("records"));
        }
    }

    @Group
    class NetCdf4 extends ReaderConformance {
        NetCdf4() {
            super(new NetCdfReader(), NetCdfReaderTest.bytes("chunks"));
        }
    }

    @Group
    class WaterMl2 extends ReaderConformance {
        WaterMl2() {
            super(new WaterMlReader(), Layout.textOf("WaterML 2"));
        }
    }

    @Group
    class Watstore extends ReaderConformance {
        Watstore() {
            super(new UsgsReader(), Layout.textOf("USGS, WATSTORE"));
        }
    }

    @Group
    class AnnualMaxima extends ReaderConformance {
        AnnualMaxima() {
            super(new NrfaReader(), Layout.textOf("NRFA, annual maxima"));
        }
    }

    @Group
    class OverThreshold extends ReaderConformance {
        OverThreshold() {
            super(new NrfaReader(), Layout.textOf("NRFA, peaks over a threshold"));
        }
    }

    @Group
    class TablesOfPeaks extends ReaderConformance {
        TablesOfPeaks() {
            super(new TableReader(), Layout.textOf("USGS, RDB of peaks"));
        }
    }
}
