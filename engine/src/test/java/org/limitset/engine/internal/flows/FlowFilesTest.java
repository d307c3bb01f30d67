package org.limitset.engine.internal.flows;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.ServiceLoader;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.limitset.api.FlowReader;
import org.limitset.api.Flows;
import org.limitset.api.InputException;
import org.limitset.engine.result.Reading;

class FlowFilesTest {
    private static final List<FlowReader> READERS = ServiceLoader.load(FlowReader.class).stream()
            .map(ServiceLoader.Provider::get)
            .toList();
    private static final double GAP = Double.NaN;

    @TempDir
    Path folder;

    private Reading read(Map<String, Object> options, String... texts) throws IOException {
        List<Path> files = new ArrayList<>();
        for (String text : texts) {
            files.add(Files.writeString(folder.resolve("f" + files.size() + ".csv"), text.replace('¶', '\n')));
        }
        return FlowFiles.read(READERS, files, options);
    }

    private void assertRefused(String pattern, Map<String, Object> options, String... texts) {
        String message =
                assertThrows(InputException.class, () -> read(options, texts)).getMessage();
        assertTrue(message.matches(".*" + pattern + ".*"), message);
    }

    @Test
    void joinsFormatsByDate() throws IOException {
        Reading reading = read(
                Map.of("date-column", "when"),
                "when,a¶1969-12-31,1¶1970-01-01,2",
                "station,id,7¶dataType,units,cumecs¶1970-01-01,5¶1970-01-04,6",
                "when,A (m³/s)¶1970-01-01,2¶1970-01-02,3");
        Flows flows = reading.flows();
        assertEquals(List.of(new Flows.Station("a", "m3/s"), new Flows.Station("7", "m3/s")), flows.stations());
        assertEquals(
                "[1969-12-31, 1970-01-01, 1970-01-02, 1970-01-04]",
                flows.dates().toString());
        assertArrayEquals(new double[] {1, 2, 3, GAP}, flows.column(0));
        assertArrayEquals(new double[] {GAP, 5, GAP, 6}, flows.column(1));
        assertEquals(
                List.of("table", "nrfa", "table"),
                reading.sources().stream().map(Reading.Source::reader).toList());
    }

    @Test
    void saysOnceWhichFilesHoldNoFlows() throws IOException {
        Reading reading = read(Map.of(), "from,to¶a,b", "date,a¶2020-01-01,1", "station,river,lat¶a,Avon,51");
        assertEquals(1, reading.sources().size());
        assertEquals(1, reading.warnings().size());
        assertTrue(reading.warnings().get(0).matches(".*f0.csv, .*f2.csv: left out.*"));
    }

    @Test
    void refusesFilesThatDoNotFitTogether() {
        assertRefused(
                "'a' has two flows on 2020-01-01: 1.0 in .*f0.csv and 2.0 in .*f1.csv",
                Map.of(),
                "date,a¶2020-01-01,1",
                "date,a¶2020-01-01,2");
        assertRefused(
                "m3/s in .*f0.csv but in ft3/s in .*f1.csv",
                Map.of(),
                "date,a [m3/s]¶2020-01-01,1",
                "date,a [cfs]¶2020-01-02,2");
        assertRefused("f1.csv: its rows have no dates", Map.of(), "date,a¶2020-01-01,1", "b,c¶1,2");
    }

    @Test
    void namesTheFileOrOptionAtFault() {
        assertRefused("f1.csv: line 2: 'x'", Map.of(), "date,a¶2020-01-01,1", "date,b¶2020-01-01,x");
        assertRefused("f0.csv: the file is empty", Map.of(), "");
        assertRefused("f0.csv: no table of flows", Map.of(), "<html>Not found</html>");
        assertRefused("did you mean 'sheet'", Map.of("shet", "1"), "date,a¶2020-01-01,1");
    }

    @Test
    void leavesOutLevelsAmongFlowsAndRefusesThemAlone() throws IOException {
        String levels = "date,stage (m)¶2020-01-01,1";
        Reading reading = read(Map.of(), levels, "date,a¶2020-01-01,1");
        assertEquals(1, reading.sources().size());
        assertTrue(reading.warnings().get(0).matches(".*f0.csv: left out, because it holds water levels.*"));
        assertRefused("f0.csv: it holds water levels", Map.of(), levels);
    }

    @Test
    void aHeadingThatOnlySaysFlowJoinsNoFiles() throws IOException {
        Flows flows = read(Map.of(), "date,Flow (ML)¶2020-01-01,1", "date,Flow (ML)¶2020-01-02,2")
                .flows();
        assertEquals(List.of(new Flows.Station("f0", ""), new Flows.Station("f1", "")), flows.stations());
        Reading vague = read(Map.of(), "date,Avon flow¶2020-01-01,1", "date,Avon flow¶2020-01-02,2");
        assertTrue(vague.warnings().get(0).contains("joined as one station, 'Avon flow'"));
    }

    @Test
    void convertsToTheUnitAskedFor() throws IOException {
        Map<String, Object> options = Map.of("convert-to", "cumecs");
        Reading reading =
                read(options, "date,a (l/s),b (ML/day),c¶2020-01-01,1500,86.4,7", "date,a (cfs)¶2020-01-02,1000");
        assertEquals(
                List.of("m3/s", "m3/s", ""),
                reading.flows().stations().stream().map(Flows.Station::unit).toList());
        assertArrayEquals(
                new double[] {1.5, 1000 * Math.pow(0.3048, 3)}, reading.flows().column(0), 1e-12);
        assertEquals(1, reading.flows().value(0, 1), 1e-12);
        assertEquals(7, reading.flows().value(0, 2));
        assertTrue(reading.warnings().get(0).contains("flows of no known unit cannot be converted"));
        assertRefused("'a' is in mm/d, which cannot be converted", options, "date,a (mm/day)¶2020-01-01,1");
        assertRefused("convert-to: unknown unit 'pints'", Map.of("convert-to", "pints"), "date,a¶2020-01-01,1");
    }
}
