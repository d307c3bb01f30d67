package org.limitset.engine.internal.flows;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.ServiceLoader;
import java.util.zip.GZIPOutputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.limitset.api.FlowReader;
import org.limitset.api.Flows;
import org.limitset.api.InputException;
import org.limitset.api.internal.Archive;
import org.limitset.engine.result.Reading;

class ArchivesTest {
    private static final List<FlowReader> READERS = ServiceLoader.load(FlowReader.class).stream()
            .map(ServiceLoader.Provider::get)
            .toList();
    private static final byte[] TABLE = "date,flow\n2020-01-01,1.5\n2020-01-02,27\n".getBytes(UTF_8);

    @TempDir
    Path folder;

    private static byte[] gzip(byte[] content) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (OutputStream out = new GZIPOutputStream(bytes)) {
            out.write(content);
        }
        return bytes.toByteArray();
    }

    private static byte[] zip(Map<String, byte[]> files) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipOutputStream out = new ZipOutputStream(bytes)) {
            for (Map.Entry<String, byte[]> file : files.entrySet()) {
                out.putNextEntry(new ZipEntry(file.getKey()));
                out.write(file.getValue());
            }
        }
        return bytes.toByteArray();
    }

    private Reading read(String name, byte[] content) throws IOException {
        return FlowFiles.read(READERS, List.of(Files.write(folder.resolve(name), content)), Map.of());
    }

    private static List<String> names(Reading reading) {
        return reading.flows().stations().stream().map(Flows.Station::name).toList();
    }

    private void assertRefused(String cause, String name, byte[] content) {
        String message =
                assertThrows(InputException.class, () -> read(name, content)).getMessage();
        assertTrue(message.contains(cause), message);
    }

    @Test
    void readsAGzipAsTheFileInIt() throws IOException {
        Reading reading = read("avon.csv.gz", gzip(TABLE));
        assertEquals(List.of("avon"), names(reading));
        assertArrayEquals(new double[] {1.5, 27}, reading.flows().column(0));
        assertEquals(List.of(new Reading.Source(folder.resolve("avon.csv.gz"), "table")), reading.sources());
    }

    @Test
    void readsAZipAsAFolder() throws IOException {
        Reading reading = read(
                "all.zip",
                zip(Map.of(
                        "a/avon.csv",
                        TABLE,
                        "b.zip",
                        zip(Map.of("brue.csv.gz", gzip(TABLE))),
                        "__MACOSX/._avon.csv",
                        new byte[] {0, 5, 22, 7},
                        "README.txt",
                        TABLE,
                        "stations.csv",
                        "id,name\na,Avon\n".getBytes(UTF_8))));
        assertEquals(List.of("avon", "brue"), names(reading));
        assertEquals(1, reading.sources().size());
        assertEquals(1, reading.warnings().size());
        assertTrue(reading.warnings().get(0).contains("all.zip/stations.csv: left out"));
    }

    @Test
    void keepsItsCopiesToItselfAndRemovesThem() throws IOException {
        Path file = Files.write(folder.resolve("up.zip"), zip(Map.of("../../avon.csv", TABLE)));
        Path copy;
        try (Archive archive = Archive.unpack(file)) {
            copy = archive.members().get(0).copy();
            assertTrue(copy.toString().matches(".*limitset-\\d+.1.avon.csv"), copy.toString());
            assertArrayEquals(TABLE, Files.readAllBytes(copy));
        }
        assertFalse(Files.exists(copy.resolve("../..").normalize()));
    }

    @Test
    void namesWhatIsWrong() throws IOException {
        assertRefused("a.zip/b.csv: line 2", "a.zip", zip(Map.of("b.csv", "date,a\n2020-01-01,x1\n".getBytes(UTF_8))));
        assertRefused("damaged, cut short", "a.gz", Arrays.copyOf(gzip(TABLE), 30));
        assertRefused("damaged, cut short", "a.zip", Arrays.copyOf(zip(Map.of("b.csv", TABLE)), 60));
        assertRefused("expands beyond the limit", "a.gz", gzip(new byte[17 << 20]));
        assertRefused("nested more than 3 deep", "a.gz", gzip(gzip(gzip(gzip(TABLE)))));
        assertRefused("no table of flows", "a.zip", zip(Map.of("notes.pdf", TABLE)));
    }

    /** Checksums leave a damaged archive no way to give other flows. */
    @Test
    void aDamagedArchiveGivesItsFlowsOrANamedError() throws IOException {
        Random random = new Random(6);
        List<byte[]> archives = List.of(gzip(TABLE), zip(Map.of("a.csv", TABLE)), zip(Map.of("a.csv.gz", gzip(TABLE))));
        for (int trial = 0; trial < 900; trial++) {
            byte[] whole = archives.get(trial % archives.size());
            byte[] damaged =
                    Arrays.copyOf(whole, whole.length - (random.nextInt(5) == 0 ? random.nextInt(whole.length) : 0));
            damaged[random.nextInt(damaged.length)] = (byte) random.nextInt(256);
            try {
                assertArrayEquals(
                        new double[] {1.5, 27}, read("a", damaged).flows().column(0));
            } catch (InputException e) {
                assertTrue(
                        String.valueOf(e.getMessage())
                                .startsWith(folder.resolve("a").toString()),
                        e::getMessage);
            }
        }
    }

    @Test
    void filesThatOnlySayFlowAreNamedByTheirFolders() throws IOException {
        Reading reading = read("all.zip", zip(Map.of("avon/daily/flow.csv", TABLE, "brue/daily/flow.csv", TABLE)));
        assertEquals(List.of("avon", "brue"), names(reading));
        assertEquals(List.of("flow"), names(read("flow.csv", TABLE)));
        assertRefused("nothing names its station", "a.zip", zip(Map.of("flow.csv", TABLE, "flow.txt", TABLE)));
    }
}
