package org.limitset.engine.internal.flows;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.ServiceLoader;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.limitset.api.FlowReader;
import org.limitset.api.Flows;
import org.limitset.api.InputException;
import org.limitset.api.Peaks;
import org.limitset.engine.result.Holdings;

class PeakJoinTest {
    private static final List<FlowReader> READERS = ServiceLoader.load(FlowReader.class).stream()
            .map(ServiceLoader.Provider::get)
            .toList();
    private static final String SURVEY =
            "agency_cd,site_no,peak_dt,peak_va¶USGS,09990001,1989-11-13,1000¶USGS,09990001,1991-03-13,2000";

    @TempDir
    Path folder;

    private List<Path> files(String... texts) throws IOException {
        List<Path> files = new ArrayList<>();
        for (String text : texts) {
            files.add(Files.writeString(folder.resolve("f" + files.size() + ".csv"), text.replace('¶', '\n')));
        }
        return files;
    }

    @Test
    void joinsATableOfYearsToAnAgencysFileAndConvertsBoth() throws IOException {
        Peaks peaks = FlowFiles.readPeaks(
                        READERS,
                        files("station,year,flow¶9990001,1989,500¶9990001,1990,1000", SURVEY),
                        Map.of("known-stations", List.of("USGS-09990001"), "unit", "cfs", "convert-to", "l/s"))
                .peaks();
        assertEquals(List.of(new Flows.Station("USGS-09990001", "l/s")), peaks.stations());
        List<Peaks.Peak> found = peaks.of("USGS-09990001");
        assertArrayEquals(
                new double[] {28316.846592, 14158.423296, 56633.693184},
                found.stream().mapToDouble(Peaks.Peak::lower).toArray(),
                1e-6);
        assertEquals(Optional.of(LocalDate.of(1989, 11, 13)), found.get(0).date());
    }

    @Test
    void refusesTwoPeaksInOneWaterYear() throws IOException {
        for (String rival : List.of("1990", "1990-02-20")) {
            List<Path> files = files(
                    SURVEY, "station," + (rival.length() == 4 ? "year" : "date") + ",flow¶09990001," + rival + ",1100");
            String message = assertThrows(InputException.class, () -> FlowFiles.readPeaks(READERS, files, Map.of()))
                    .getMessage();
            assertTrue(message.contains("two peaks in 1990: 1000.0 in"), message);
        }
    }

    @Test
    void sortsFilesIntoFlowsAndPeaks() throws IOException {
        List<Path> files = files(
                "date,USGS-09990001¶2020-01-01,1¶2020-01-02,2",
                SURVEY,
                "year,a,b¶1990,1,2¶1991,3,4",
                "date,09990001¶2020-01-03,1");
        Holdings holdings = FlowFiles.readAny(READERS, files, Map.of());
        assertEquals(
                List.of(new Flows.Station("USGS-09990001", "")),
                holdings.flows().orElseThrow().flows().stations());
        assertEquals(
                List.of("USGS-09990001", "a", "b"),
                holdings.peaks().orElseThrow().peaks().stations().stream()
                        .map(Flows.Station::name)
                        .toList());
        assertEquals(List.of(), holdings.warnings());
        String warnings = FlowFiles.read(READERS, files.subList(0, 2), Map.of())
                .warnings()
                .toString();
        assertTrue(warnings.contains("list it under data.peaks"), warnings);
    }
}
