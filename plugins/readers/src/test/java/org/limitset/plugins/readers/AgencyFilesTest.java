package org.limitset.plugins.readers;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.limitset.api.InputException;

/** The files here are synthetic, in the layouts of the three archives. */
class AgencyFilesTest {
    static final String NRFA = """
            file,timestamp,2020-05-01T10:00:00
            database,id,nrfa-public
            station,id,53001
            station,descriptionSummary,"Weir, 5 m wide.
            Drowns at high flows."
            dataType,parameter,Flow
            dataType,units,m3/s
            data,last,2020-01-15
            2020-01-12,5.748
            2020-01-13,5.465,E
            2020-01-14,,M
            2020-01-15
            """;
    static final String GRDC = """
            # Title:                 GRDC STATION DATA FILE\r
            # Field delimiter:       ;\r
            # GRDC-No.:              6435060\r
            # Unit of measure:       m³/s\r
            # Data lines: 2\r
            YYYY-MM-DD;hh:mm; Value\r
            2020-01-12;--:--;    123.000\r
            2020-01-13;--:--;   -999.000\r
            """;
    static final String USGS = """
            # Two "sites
            agency_cd\tsite_no\tdatetime\t7_00065_00003\t7_00065_00003_cd\t01_00060_00003\t01_00060_00003_cd
            5s\t15s\t20d\t14n\t10s\t14n\t10s
            USGS\t02177000\t2020-01-12\t3.1\tA\t191\tA
            USGS\t02177000\t2020-01-13\t3.2\tA\tIce\tP
            #
            agency_cd\tsite_no\tdatetime\t02_00060_00003\t02_00060_00003_cd
            5s\t15s\t20d\t14n\t10s
            USGS\t02178400\t2020-01-13\t7.25\tA:e
            """;

    @TempDir
    Path folder;

    @Test
    void readsNrfa() throws IOException {
        Sample sample = Sample.of(folder, NRFA, null);
        assertEquals(
                "53001[m3/s] / 2020-01-12 5.748 / 2020-01-13 5.465 / 2020-01-14 NaN / 2020-01-15 NaN", sample.table());
        assertEquals(List.of(), sample.warnings());
    }

    @Test
    void readsNrfaThatASpreadsheetSavedAgain() throws IOException {
        String saved = "station;id;53001¶dataType;units;m3/s¶12/01/2020;5,75;¶13/01/2020;5;";
        assertEquals(
                "53001[m3/s] / 2020-01-12 5.75 / 2020-01-13 5",
                Sample.of(folder, saved, null).table());
    }

    @Test
    void readsGrdcInLatin1() throws IOException {
        Sample sample = Sample.of(Files.writeString(folder.resolve("q.txt"), GRDC, StandardCharsets.ISO_8859_1), null);
        assertEquals("6435060[m3/s] / 2020-01-12 123 / 2020-01-13 NaN", sample.table());
        assertEquals(List.of(), sample.warnings());
    }

    @Test
    void prefersTheCalculatedFlowOfAnOlderGrdcFile() throws IOException {
        String older = "# GRDC-No.: 1¶# Unit: m³/s¶YYYY-MM-DD;hh:mm; Original; Calculated; Flag¶"
                + "2020-01-12;--:--; 5.000; -999.000; -999¶2020-01-13;--:--; 60.000; 6.000; 1";
        assertEquals(
                "1[m3/s] / 2020-01-12 5 / 2020-01-13 6",
                Sample.of(folder, older, null).table());
    }

    @Test
    void readsEachUsgsSiteByItsOwnHeader() throws IOException {
        Sample sample = Sample.of(folder, USGS, null);
        assertEquals("02177000[ft3/s] 02178400[ft3/s] / 2020-01-12 191 NaN / 2020-01-13 NaN 7.25", sample.table());
        assertEquals(List.of("words in place of flows are taken as missing: 'Ice' (1)"), sample.warnings());
    }

    @Test
    void findsUsgsRowsAfterLongComments() throws IOException {
        assertEquals(
                "usgs",
                Sample.of(folder, "#    USGS 02177000 A RIVER NEAR A TOWN¶".repeat(5000) + USGS, null)
                        .reader());
    }

    @Test
    void readsARealUsgsDownload() throws IOException {
        Path file = Path.of(System.getProperty("limitset.shared"), "data/formats/usgs-02177000.rdb");
        assumeTrue(Files.exists(file), "the reference data are absent");
        Sample sample = Sample.of(file, null);
        assertEquals(31, sample.flows().rows());
        assertTrue(sample.table().matches("02177000\\[ft3/s] / 2012-09-01 191 .* 2012-09-18 1470 .* 2012-10-01 365"));
    }

    @Test
    void warnsOfADownloadCutShort() throws IOException {
        for (String text : List.of(NRFA, GRDC)) {
            List<String> warnings = Sample.of(folder, text.substring(0, text.indexOf("2020-01-13")), null)
                    .warnings();
            assertTrue(warnings.get(0).endsWith("the download may be cut short"), warnings.toString());
        }
    }

    @Test
    void namesWhatIsNotDailyDischarge() {
        assertRefused(NRFA.replaceAll("2020-01-1(\\d)", "2020-0$1"), "monthly");
        assertRefused(NRFA.replace("5.748", "5,748"), "line 9: there is a second number");
        assertRefused(NRFA.replace("station,id", "site,id"), "no 'station,id' line");
        assertRefused("# Data Set Content: MEAN MONTHLY DISCHARGE¶" + GRDC, "monthly");
        assertRefused(USGS.replace("_00060_00003", "_00060").replace("-12\t", "-13 00:15\t"), "every 15 minutes");
        assertRefused(USGS.replace("_00060", "_00010"), "no rows of daily mean discharge");
        assertRefused(USGS.replace("7_00065", "7_00060"), "line 2: this site has several series");
    }

    private void assertRefused(String text, String cause) {
        String message = assertThrows(InputException.class, () -> Sample.of(folder, text, null))
                .getMessage();
        assertTrue(message.contains(cause), message);
    }
}
