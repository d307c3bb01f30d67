package org.limitset.plugins.readers;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.Objects;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.limitset.api.Flows;
import org.limitset.api.InputException;

class LayoutsTest {
    @TempDir
    Path folder;

    static List<Layout> layouts() {
        return Layout.ALL;
    }

    /** Returns a header, and so many rows of a date and what follows it. */
    private static String table(String header, int rows, IntFunction<String> rest) {
        return IntStream.range(0, rows)
                .mapToObj(i -> LocalDate.of(2020, 1, 1).plusDays(i) + "," + rest.apply(i))
                .collect(Collectors.joining("¶", header + "¶", ""));
    }

    private List<String> stations(String text, String options) throws IOException {
        return Sample.of(folder, text, options.isEmpty() ? null : options).flows().stations().stream()
                .map(Flows.Station::name)
                .toList();
    }

    private void assertRefused(String cause, String text) {
        String message =
                assertThrows(InputException.class, () -> stations(text, "")).getMessage();
        assertTrue(message.contains(cause), message);
    }

    @ParameterizedTest
    @MethodSource("layouts")
    void isReadOrRefusedByName(Layout layout) throws IOException {
        if (layout.expected().startsWith("! ")) {
            String message = assertThrows(
                            InputException.class, () -> Sample.of(folder, layout.text(), layout.options()))
                    .getMessage();
            assertTrue(message.contains(layout.expected().substring(2)), message);
            return;
        }
        Sample sample = Sample.of(folder, layout.text(), layout.options());
        assertEquals(layout.expected(), sample.table());
        String warnings = sample.warnings().toString();
        assertTrue(layout.warning() == null || warnings.contains(layout.warning()), warnings);
    }

    static List<Layout> advice() {
        return Layout.load("/advice.txt");
    }

    @ParameterizedTest
    @MethodSource("advice")
    void aRefusalsAdviceWorks(Layout layout) throws IOException {
        String options = Objects.requireNonNull(layout.options());
        String message = assertThrows(InputException.class, () -> Sample.of(folder, layout.text(), null))
                .getMessage();
        assertTrue(
                message.contains(Objects.requireNonNull(layout.warning()))
                        && message.contains(options.split("=", 2)[0]),
                message);
        String table = Sample.of(folder, layout.text(), options).table();
        assertTrue(table.startsWith(layout.expected()), table);
    }

    @Test
    void setsAsideCodesAndCountersByAllTheirValues() throws IOException {
        String text =
                table("date,Avon,Kz,lfd", 60, i -> (1.5 + i % 7) + "," + (i % 4 == 0 ? 20 : 10) + "," + (500 + i));
        assertEquals(List.of("Avon"), stations(text, ""));
        assertEquals(List.of("Avon", "Kz"), stations(text, "columns=Avon+Kz"));
        String dryAtFirst = table("date,Avon,Wadi", 60, i -> (1.5 + i % 7) + "," + (i < 50 ? 0 : 70 - i));
        assertEquals(List.of("Avon", "Wadi"), stations(dryAtFirst, ""));
    }

    @Test
    void aLateSecondStationIsNotMergedWithTheFirst() throws IOException {
        String text = table("date,Punkt,flow,stage", 60, i -> (i < 50 ? "aa" : "bb") + ",1.5,0.5");
        assertRefused("set station-column to 2 if these are stations", text);
        assertEquals(List.of("aa", "bb"), stations(text, "station-column=2"));
    }

    @Test
    void aStationThatStartsWithWordsIsNotLost() throws IOException {
        String text = table("date,a,b", 60, i -> "1.5," + (i < 50 ? "closed" : "2.5"));
        assertRefused("column 'b' has a number here but words above", text);
        assertEquals(List.of("a", "b"), stations(text, "missing-values=closed"));
    }

    @Test
    void aKeyOfEachRowNamesNoStation() throws IOException {
        assertEquals(List.of("avon"), stations(table("date,id,flow", 20, i -> "r" + i + ",1.5"), ""));
    }

    @Test
    void stageUnderAWordForGaugeNamesNoStation() throws IOException {
        assertEquals(List.of("avon"), stations(table("Datum,Pegel,Abfluss", 30, i -> (120 + i / 2 % 6) + ",1.5"), ""));
    }

    @Test
    void readsJsonThatIsOneLongLine() throws IOException {
        String text = IntStream.range(0, 30_000)
                .mapToObj(i -> "{\"date\": \"" + LocalDate.ofEpochDay(i) + "\", \"discharge\": 1.5}")
                .collect(Collectors.joining(", ", "[", "]"));
        assertEquals(30_000, Sample.of(folder, text, null).flows().rows());
        assertRefused("limit of 50 levels", "{\"a\":".repeat(60));
    }

    @ParameterizedTest
    @CsvSource({"windows-31j, 茂志利 流量", "EUC-JP, 茂志利 流量", "GBK, 宜昌 流量", "windows-1251, Волга расход"})
    void knowsACodePageByItsWordForFlow(String page, String heading) throws IOException {
        Path file = Files.writeString(
                folder.resolve("avon.csv"), "date," + heading + "\n2020-01-12,1.5", Charset.forName(page));
        assertEquals(heading + " / 2020-01-12 1.5", Sample.of(file, null).table());
    }
}
