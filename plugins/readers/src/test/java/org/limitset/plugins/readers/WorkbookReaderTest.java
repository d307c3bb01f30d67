package org.limitset.plugins.readers;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.dhatim.fastexcel.Worksheet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.limitset.api.InputException;

class WorkbookReaderTest {
    private static final LocalDate DAY = LocalDate.of(2020, 1, 12);
    private static final Object[][] WIDE = {
        {"Synthetic flows"}, {}, {"Date", 71001, "b (m³/s)"}, {DAY, 1.234, "2,5"}, {DAY.plusDays(1), 1e-7}
    };

    @TempDir
    Path folder;

    /** Returns a workbook whose sheets are named A, B and so on. */
    static byte[] workbook(Object[][]... sheets) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (var book = new org.dhatim.fastexcel.Workbook(bytes, "limitset", "1.0")) {
            for (int i = 0; i < sheets.length; i++) {
                Worksheet sheet = book.newWorksheet(Character.toString('A' + i));
                for (int row = 0; row < sheets[i].length; row++) {
                    for (int column = 0; column < sheets[i][row].length; column++) {
                        put(sheet, row, column, sheets[i][row][column]);
                    }
                }
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return bytes.toByteArray();
    }

    static byte[] wide() {
        return workbook(WIDE);
    }

    private static void put(Worksheet sheet, int row, int column, Object value) {
        if (value instanceof LocalDate date) {
            sheet.value(row, column, date);
            sheet.style(row, column).format("dd/mm/yyyy").set();
        } else if (value instanceof Number number) {
            sheet.value(row, column, number);
            sheet.style(row, column)
                    .format(value instanceof Long ? "00000000" : "0.0 \"m3/day\"")
                    .set();
        } else {
            sheet.value(row, column, value.toString());
        }
    }

    private Sample read(byte[] bytes, String options) throws IOException {
        return Sample.of(Files.write(folder.resolve("avon.xlsx"), bytes), options);
    }

    private String refusal(byte[] bytes, String options) {
        return assertThrows(InputException.class, () -> read(bytes, options)).getMessage();
    }

    @Test
    void readsStoredNumbersExactlyBesideTextOnes() throws IOException {
        assertEquals(
                "71001 b[m3/s] / 2020-01-12 1.234 2.5 / 2020-01-13 1.0E-7 NaN",
                read(wide(), null).table());
    }

    @Test
    void findsTheSheetWithFlowsAndKeepsLeadingZeros() throws IOException {
        Object[][] stations = {{"station", "area"}, {"a", 120}};
        Object[][] flows = {{"site", "date", "flow"}, {2177000L, DAY, 5}};
        assertEquals(
                "02177000 / 2020-01-12 5",
                read(workbook(new Object[][] {}, stations, flows), null).table());
    }

    @Test
    void severalSheetsOfFlowsNeedAChoice() throws IOException {
        byte[] book =
                workbook(new Object[][] {{"date", "flow"}, {DAY, 5}}, new Object[][] {{"date", "flow"}, {DAY, 6}});
        assertTrue(refusal(book, null).contains("('A', 'B'); set sheet"));
        assertTrue(refusal(book, "sheet=C").contains("unknown sheet 'C'"));
        assertEquals("avon / 2020-01-12 6", read(book, "sheet=2").table());
        assertEquals("A B / 2020-01-12 5 6", read(book, "sheet=all").table());
    }

    @Test
    void namesTheSheetAndRowOfAFault() {
        byte[] book = workbook(new Object[][] {{"date", "a"}, {DAY, 5}, {DAY.plusDays(1), "dry"}});
        assertTrue(refusal(book, null).startsWith("sheet 'A': line 3: 'dry' is not a number"));
    }

    @Test
    void refusesOldAndDamagedWorkbooks() {
        assertTrue(refusal(HexFormat.of().parseHex("d0cf11e0a1b11ae1"), null).contains("old .xls"));
        assertTrue(refusal(Arrays.copyOf(wide(), 900), null).contains("damaged or cut short"));
    }

    @Test
    void refusesAWorkbookThatExpandsWithoutReason() throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
            zip.putNextEntry(new ZipEntry("xl/worksheets/sheet1.xml"));
            zip.write(new byte[20 << 20]);
        }
        assertTrue(refusal(bytes.toByteArray(), null).contains("expands beyond the limit"));
    }
}
