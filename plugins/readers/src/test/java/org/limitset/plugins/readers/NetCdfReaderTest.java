package org.limitset.plugins.readers;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.limitset.api.InputException;

/** The files are written by make.py, beside them. */
class NetCdfReaderTest {
    @TempDir
    Path folder;

    static byte[] bytes(String name) {
        try (InputStream in =
                Objects.requireNonNull(NetCdfReaderTest.class.getResourceAsStream("/netcdf/" + name + ".nc"))) {
            return in.readAllBytes();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private String read(String name, @Nullable String options) throws IOException {
        return Sample.of(Files.write(folder.resolve("avon.nc"), bytes(name)), options)
                .table();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"records", "offsets", "wide-counts", "chunks", "contiguous", "indexed", "incomplete", "variables"
            })
    void readsOneTableFromEachLayout(String name) throws IOException {
        assertEquals(
                "ab[m3/s] c[m3/s] / 2020-02-28 1.5 27.42 / 2020-02-29 2.25 0.07 / 2020-03-01 NaN 40", read(name, null));
    }

    @Test
    void passesOverTheLeapDayThatACalendarLacks() throws IOException {
        assertEquals("avon / 2020-02-28 27.42 / 2020-03-01 0.07 / 2020-03-02 40", read("no-leap", null));
    }

    @Test
    void readsTheVariableThatIsNamed() throws IOException {
        assertEquals("avon[m3/s] / 2020-02-28 1.5 / 2020-02-29 2.25 / 2020-03-01 NaN", read("rivals", "columns=flow"));
    }

    @ParameterizedTest
    @CsvSource({
        "grid, model grid",
        "even-months, 360_day",
        "rivals, name one under columns",
        "swollen, expand beyond the limit"
    })
    void refusesByName(String name, String cause) {
        String message =
                assertThrows(InputException.class, () -> read(name, null)).getMessage();
        assertTrue(message.contains(cause), message);
    }
}
