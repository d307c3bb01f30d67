package org.limitset.plugins.readers;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTimeoutPreemptively;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.text.DecimalFormat;
import java.text.DecimalFormatSymbols;
import java.time.Duration;
import java.time.LocalDate;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.limitset.api.Flows;
import org.limitset.api.InputException;

class DamagedFilesTest {
    private static final List<String> FILES = List.of(
            "Title¶date,a,b (m3/s)¶2020-01-12,1.5,1200¶2020-01-13,2.25,¶2020-01-14,3,\"1,300\"¶",
            "Site;Date;Time;Q;Unit¶a;13.1.2020;09:00;2,25;l/s¶a;12.1.2020;09:00;1,5;l/s¶b;12.1.2020;09:00;1.200;l/s¶",
            "year month day flow¶2020 1 12 5¶2020 1 13 6¶",
            "# 71001,71002¶\"\",71001,71002¶1,1.5,2¶2,3,4¶",
            "12-Jan-20\t5¶13-Jan-20\t6¶",
            AgencyFilesTest.NRFA,
            AgencyFilesTest.GRDC,
            AgencyFilesTest.USGS);
    private static final List<String> INSERTS = List.of(
            "¶",
            "\r",
            ",",
            ";",
            "\t",
            " ",
            "\"",
            "#",
            "-",
            ".",
            ":",
            "/",
            "e9",
            "0",
            "99999999999",
            "date",
            "flow",
            "station",
            "NA",
            "\0",
            "é",
            "Jan",
            "'",
            "m3/s",
            "{",
            "]",
            "<",
            "|*|",
            "(",
            "stage");

    @Property(seed = "6", tries = 1500)
    void aDamagedFileGivesFlowsOrANamedError(@ForAll long seed) throws IOException {
        Random random = new Random(seed);
        StringBuilder text = new StringBuilder(
                random.nextInt(3) == 0
                        ? FILES.get(random.nextInt(FILES.size()))
                        : Layout.ALL.get(random.nextInt(Layout.ALL.size())).text());
        for (int edits = 1 + random.nextInt(5); edits > 0; edits--) {
            int at = random.nextInt(text.length() + 1);
            int end = Math.min(text.length(), at + random.nextInt(random.nextBoolean() ? 3 : 40));
            switch (random.nextInt(3)) {
                case 0 -> text.delete(at, end);
                case 1 -> text.insert(random.nextInt(text.length() + 1), text.substring(at, end));
                default -> text.insert(at, INSERTS.get(random.nextInt(INSERTS.size())));
            }
        }
        try {
            assertTrue(read(text.toString()).rows() > 0, text::toString);
        } catch (InputException e) {
            assertTrue(e.getMessage().contains("; ") || e.getMessage().equals("not recognised"), e::getMessage);
        } catch (RuntimeException e) {
            throw new AssertionError(text.toString(), e);
        }
    }

    /** The JDK's own formats write a month of flows in some country's way, in any order of rows. */
    @Property(seed = "6", tries = 200)
    void anyLocalWayOfWritingGivesTheSameFlows(@ForAll long seed) throws IOException {
        Random random = new Random(seed);
        Locale locale = pick(
                random,
                Locale.UK,
                Locale.GERMANY,
                Locale.FRANCE,
                Locale.ITALY,
                Locale.forLanguageTag("de-CH"),
                Locale.forLanguageTag("es"),
                Locale.forLanguageTag("nl"));
        DateTimeFormatter dates = DateTimeFormatter.ofPattern(
                pick(
                        random,
                        "yyyy-MM-dd",
                        "d/M/yyyy",
                        "M/d/yyyy",
                        "dd.MM.yyyy",
                        "d MMM yyyy",
                        "MMMM d, yyyy",
                        "yyyyMMdd",
                        "dd-MM-yyyy '09:00'"),
                locale);
        DecimalFormat numbers =
                new DecimalFormat(pick(random, "0.##", "#,##0.##", "#,##0.00"), new DecimalFormatSymbols(locale));
        String delimiter = pick(random, ",", ";", "\t");
        LocalDate first = LocalDate.ofEpochDay(random.nextInt(-40_000, 20_000));
        double[] flows = random.ints(31, 0, 500_000)
                .mapToDouble(hundredths -> hundredths / 100.0)
                .toArray();
        List<String> lines = new ArrayList<>();
        for (int day = 0; day < flows.length; day++) {
            lines.add(Stream.of(dates.format(first.plusDays(day)), numbers.format(flows[day]))
                    .map(cell -> cell.contains(delimiter) ? '"' + cell + '"' : cell)
                    .collect(Collectors.joining(delimiter)));
        }
        Collections.shuffle(lines, random);
        Flows read = read("date" + delimiter + "a¶" + String.join("¶", lines));
        assertEquals(first.datesUntil(first.plusDays(flows.length)).toList(), read.dates());
        assertArrayEquals(flows, read.column(0));
    }

    @SafeVarargs
    private static <T> T pick(Random random, T... choices) {
        return choices[random.nextInt(choices.length)];
    }

    private static Flows read(String text) throws IOException {
        Path folder = Files.createTempDirectory("flows");
        try {
            return assertTimeoutPreemptively(Duration.ofMinutes(1), () -> Sample.of(folder, text, null))
                    .flows();
        } finally {
            Files.deleteIfExists(folder.resolve("avon.csv"));
            Files.delete(folder);
        }
    }
}
