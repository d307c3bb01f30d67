package org.limitset.plugins.readers;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.limitset.api.Flows;
import org.limitset.api.InputException;

/** Files from outside the project, which are read in place. */
class RealFilesTest {
    static Path shared(String path) {
        Path file = Path.of(System.getProperty("limitset.shared"), path);
        assumeTrue(Files.exists(file), "the reference data are absent");
        return file;
    }

    @Test
    void readsEachCaseAsItsListSays() throws IOException {
        List<String> lines = Files.readAllLines(shared("cases/files/expected.csv"));
        assertTrue(lines.size() > 1);
        for (String line : lines.subList(1, lines.size())) {
            String[] cells = line.split(",", -1);
            Flows flows = Sample.of(shared("cases/files/" + cells[0]), null).flows();

            assertEquals(List.of(new Flows.Station(cells[1], cells[6])), flows.stations(), line);
            assertRecord(cells, flows, 0);
        }
    }

    @Test
    void readsOrRefusesEachHardCaseAsItsListSays() throws IOException {
        List<String> lines = Files.readAllLines(shared("cases/readers/expected.csv"));
        assertTrue(lines.size() > 1);
        for (String line : lines.subList(1, lines.size())) {
            String[] cells = line.split(",", -1);
            Path file = shared("cases/readers/" + cells[0]);
            if (!cells[6].isEmpty()) {
                String message = assertThrows(InputException.class, () -> Sample.of(file, null), line)
                        .getMessage();
                assertTrue(message.contains(cells[6]), message);
                continue;
            }
            Flows flows = Sample.of(file, null).flows();
            List<String> names =
                    flows.stations().stream().map(Flows.Station::name).toList();
            assertEquals(
                    lines.stream()
                            .filter(other -> other.startsWith(cells[0]))
                            .map(other -> other.split(",", -1)[1])
                            .toList(),
                    names,
                    line);
            assertRecord(cells, flows, names.indexOf(cells[1]));
        }
    }

    private static void assertRecord(String[] cells, Flows flows, int station) {
        double[] column = flows.column(station);
        int[] rows = IntStream.range(0, column.length)
                .filter(i -> !Double.isNaN(column[i]))
                .toArray();
        assertEquals(
                List.of(cells[2], cells[3], Integer.parseInt(cells[4]), Double.parseDouble(cells[5])),
                List.of(
                        flows.dates().get(rows[0]).toString(),
                        flows.dates().get(rows[rows.length - 1]).toString(),
                        rows.length,
                        Arrays.stream(rows).mapToDouble(i -> column[i]).max().orElseThrow()),
                cells[0]);
    }

    @ParameterizedTest
    @CsvSource(textBlock = """
            rr_japan_301011281104010_kind7_2004.dat, , 1, 301011281104010, '', 366, 88.62
            rr_japan_301011281104010_kind6_200401.dat, sub-daily=max, 1, 301011281104010, '', 31, 0.59
            rr_lithuania_aunuvenu-vms_2024-01.json, , 1, aunuvenu-vms, '', 31, 2.51
            Qobs_Matapedia_01BD009.nc, , 1, Qobs_Matapedia_01BD009, m3/s, 8881, 730.6
            test_caravan_file.nc, , 2, camels_01022500, '', 732, 27.42
            WaterML2Example.xml, , 1, 01646500, ft3/s, 8, 3180
            """)
    void readsADownloadUpToItsLargestFlow(
            String file, @Nullable String options, int stations, String first, String unit, int count, double largest)
            throws IOException {
        Flows flows = Sample.of(shared("data/downloads/" + file), options).flows();
        DoubleSummaryStatistics values = IntStream.range(0, flows.stations().size())
                .mapToObj(flows::column)
                .flatMapToDouble(Arrays::stream)
                .filter(Double::isFinite)
                .summaryStatistics();
        assertEquals(
                List.of(stations, new Flows.Station(first, unit), (long) count, largest),
                List.of(flows.stations().size(), flows.stations().get(0), values.getCount(), values.getMax()));
    }

    /** The counts and sums are of the numbers that a regular expression for each file picks out. */
    @ParameterizedTest
    @CsvSource(textBlock = """
        01013500_streamflow_qc.txt, 01013500, ft3/s, 12692, 19612603.000
        2068_Abfluss_Tagesmittel.txt, 2068, m3/s, 10759, 765743.513
        2135_Abfluss_Tagesmittel.txt, 2135, m3/s, 14976, 1845905.608
        2282_Abfluss_Tagesmittel.txt, 2282, l/s, 14975, 241731.628
        410730_daily_ts.csv, 410730, ML/day, 17990, 2136751.055
        410730_daily_ts_201510.csv, 410730, ML/day, 18808, 2195278.733
        6435060_Q_Day.Cmd.txt, 6435060, m3/s, 43830, 96728099.000
        Daily__05JG006.csv, 05JG006, m3/s, 22280, 56804.405
        WSC_example.csv, 05BB001, m3/s, 10592, 398815.690
        Q-Tagesmittel-207373.csv, 207373, m3/s, 6210, 11813365.443
        hzb_fwf_Q_daymean_Zwettl.dat, 207936, m3/s, 837, 1853.503
        gkd_abfluss_15325004.csv, 15325004, m3/s, 13427, 5613.710
        lfu_oberammergau.dat, 16610709, '', 32202, 119464.564
        vardat2_2200022.txt, 22.22.0, '', 15032, 123164.125
        nrfa_39065_gdf.csv, 39065, m3/s, 14424, 665.077
        uk_nrfa_1001_discharge_20220101.json, 1001, m3/s, 31, 71.061
        france_hubeau_sample.json, Y1220010, l/s, 3, 46500.700
        vazoes_C_58110002.csv, 58110002, m3/s, 7437, 555822.469
        waterservices_dv.json, 01491000, ft3/s, 2, 828.000
        site_08068500_daily.xml, 08068500, ft3/s, 1, 11.000
        SALEM.xlsx, 14191000, '', 25568, 615216310.000
        """)
    void readsADownload(String file, String station, String unit, int count, double sum) throws IOException {
        Flows flows = Sample.of(shared("data/downloads/" + file), null).flows();
        double[] values =
                Arrays.stream(flows.column(0)).filter(Double::isFinite).toArray();
        assertEquals(new Flows.Station(station, unit), flows.stations().get(0));
        assertEquals(count, values.length);
        assertEquals(sum, Arrays.stream(values).sum(), 0.001);
    }

    @ParameterizedTest
    @CsvSource({
        "hzb_csv_AbflAltschlaining.csv, sub-daily (hourly)",
        "hzb_csv_tempTagesmittel-338715.csv, it holds temperatures",
        "multi_ts.zrx, it holds forecasts in mm",
        "usgs_stats.txt, it holds statistics",
        "rr_japan_301011281104010_kind6_200401.dat, sub-daily (hourly)",
        "GRDC-Monthly.nc, the flows are monthly"
    })
    void refusesADownloadWithNoDailyFlows(String name, String cause) {
        Path file = shared("data/downloads/" + name);
        String message =
                assertThrows(InputException.class, () -> Sample.of(file, null)).getMessage();
        assertTrue(message.contains(cause), message);
    }
}
