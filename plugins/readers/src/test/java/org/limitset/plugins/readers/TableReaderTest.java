package org.limitset.plugins.readers;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.limitset.api.Flows;
import org.limitset.api.InputException;

class TableReaderTest {
    private static final String CLEAN = "a b / 2020-01-12 1.5 1200 / 2020-01-13 2.25 NaN";

    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(
            strings = {
                "date,a,b¶2020-01-12,1.5,1200¶2020-01-13,2.25,¶",
                "date,a,b\r\n2020-01-12,1.5,1200\r\n2020-01-13,2.25,NA",
                "date,a,b\r2020-01-12,1.5,1200\r2020-01-13,2.25,nan\r",
                "Datum;a;b¶12.01.2020;1,5;1.200¶13.01.2020;2,25;-999,0",
                "Datum;b;x;a¶12.01.2020;1.200;;1,5¶13.01.2020;-9999;;2,25 ~columns=a+b",
                "date\ta\tb¶12/01/2020\t1.5\t1,200¶13/01/2020\t2.25\t-999.000",
                "date|a|b¶1/12/2020|1.5|1 200¶1/13/2020|2.25|",
                "date   a     b¶2020-01-12  1.5  1200¶2020-01-13  2.25 NA",
                "\"DATE\" , \"a\" , \"b\"¶ 2020-01-12 , 1.5 , \"1,200.0\"¶2020-01-13, 2.25, NA",
                "date,a,b¶2020-01-12,\"1,5\",1'200¶2020-01-13,\"2,25\",",
                "Daily flows, Avon,¶Exported,2024-05-01,¶,,¶# it's \"odd¶date,a,b¶¶2020-01-12,1.5,1200¶,,¶# note¶2020-01-13,2.25,¶Source: made up",
                "sep=;¶date;a;b;¶2020-01-12;1.5;1.2E+03;¶2020-01-13;+2.25;;",
                "# date,a,b¶2020-01-12,1.5,1200¶2020-01-13,2.25,",
                "date,a,b¶13-Jan-2020,2.25,¶12-Jan-2020,1.5,1200",
                "date,a,b¶\"Sunday, January 12th, 2020\",1.5,1200¶13 janv. 2020,2.25,",
                "date,a,b¶12/01/20,1.5,1200¶13/01/20,2.25,",
                "date,a,b¶20-01-12,1.5,1200¶20-01-13,2.25, ~date-format=yy-mm-dd",
                "date,a,b¶20200112,1.5,1200¶20200113,2.25,",
                "date,a,b¶43842,1.5,1200¶43843,2.25,",
                "date,a,b¶2020-01-12T09:00:00+01:00,1.5,1200¶2020-01-13T09:00:00Z,2.25,",
                "date,time,a,b¶2020/1/12,9:00 AM,1.5,1200¶2020/1/13,9:00 AM,2.25,",
                "year,doy,a,b¶2020,12,1.5,1200¶2020,013,2.25,",
                ",a,b¶Date,Q,Q¶2020-01-12,1.5,1200¶2020-01-13,2.25,",
                "year,month,day,a,b¶2020,1,12,1.5,1200¶2020,1,13,2.25,",
                "\"\",\"date\",\"a\",\"b\"¶\"1\",2020-01-12,1.5,1200¶\"2\",2020-01-13,2.25,NA",
                "\"date\" \"a\" \"b\"¶\"1\" 2020-01-12 1.5 1200¶\"2\" 2020-01-13 2.25 NA",
                "a,b¶2020-01-12,1.5,1200¶2020-01-13,2.25,NA",
                ",a,b¶2020-01-12,1.5,1200¶2020-01-13,2.25,",
                "a,b,when¶1.5,1200,2020-01-12¶2.25,,2020-01-13",
                "date,a,a_flag,b,b quality¶2020-01-12,1.5,E,1200,1¶2020-01-13,2.25,,,3",
                "date,a,b¶2020-01-12,1.5,1200¶date,a,b¶2020-01-12,1.5,¶2020-01-13,2.25,",
                "date,a,b¶2020-01-12,1.5,1200¶2020-01-13,2.25,Ice ~missing-values=ice",
                "date,a,b¶2020-01-12,1.5,1200¶2020-01-13,2.25,-1.0 ~missing-values=-1",
                "date,a,b¶2020-01-12,1.5,1200¶2020-01-13,2.25,¶Mean,1.875,1200",
                "date,a,b¶2020-01-12 00:00,1,1000¶2020-01-12 12:00,2,1400¶2020-01-13 00:00,2.25, ~sub-daily=mean",
                "date,a,b¶2020-01-12 00:00,1,1200¶2020-01-12 24:00,1.5,¶2020-01-13 00:00,2.25, ~sub-daily=max",
                "date,station,flow¶2020-01-12,a,1.5¶2020-01-12,b,1200¶2020-01-13,a,2.25",
                "Site ID;Site name;Date;Q;Quality¶a;Avon;13.1.2020;2,25;good¶a;Avon;12.1.2020;1,5;good¶b;Bure;12.1.2020;1200;poor",
                "date,variable,value¶2020-01-12,a,1.5¶2020-01-13,a,2.25¶2020-01-12,b,1200",
                "when,where,x,y¶2020-01-12,a,7,1.5¶2020-01-13,a,7,2.25¶2020-01-12,b,7,1200 ~station-column=where columns=4",
            })
    void readsEveryFormAsTheCleanFile(String text) throws IOException {
        String[] parts = text.split(" ~");
        assertEquals(
                CLEAN,
                Sample.of(folder, parts[0], parts.length > 1 ? parts[1] : null).table());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '§', quoteCharacter = '`', textBlock = """
        date,flow¶2020-01-12,1.5                                   §§ avon / 2020-01-12 1.5
        2020-01-12,1.5¶2020-01-13,2                                §§ avon / 2020-01-12 1.5 / 2020-01-13 2
        date,Passau¶2020-01-12,1.5                                 § unit=cumecs § Passau[m3/s] / 2020-01-12 1.5
        date,Discharge (m³/s),stage,flag¶2020-01-12,1.5,0.3,A      §§ avon[m3/s] / 2020-01-12 1.5
        date,Inn (Passau),b [cfs],c_m3s¶2020-01-12,1,2,3           §§ Inn (Passau) b[ft3/s] c[m3/s] / 2020-01-12 1 2 3
        date,a,b¶yyyy-mm-dd,m3/s,l/s¶2020-01-12,1,2                §§ a[m3/s] b[l/s] / 2020-01-12 1 2
        date,site,value,unit¶2020-01-12,007,1,m^3/s                §§ 007[m3/s] / 2020-01-12 1
        date,nr,value¶2020-01-12,71001,1¶2020-01-12,71002,2        §§ 71001 71002 / 2020-01-12 1 2
        id,date,q¶1,2020-01-12,5¶2,2020-01-12,6                    §§ 1 2 / 2020-01-12 5 6
        date,02177000,NO,1e3,Q¶2020-01-12,1,2,3,4                  §§ 02177000 NO 1e3 Q / 2020-01-12 1 2 3 4
        ,71001,71002¶2020-01-12,1,2                                §§ 71001 71002 / 2020-01-12 1 2
        date,'=a,'-b,'c¶2020-01-12,1,2,3                           §§ =a -b 'c / 2020-01-12 1 2 3
        date,AB,CD,HH,Unit¶2020-01-12,1,2,30,4                     §§ AB CD HH Unit / 2020-01-12 1 2 30 4
        a,b¶-,-¶#N/A,2¶3,4                                         § missing-values=#N/A § a b / NaN 2 / 3 4
        station,Avon¶lat,51.5¶2020-01-12,5                         §§ Avon / 2020-01-12 5
        Datum;Mittelwert;Maximum;Prüfstatus¶2020-01-12;1,5;2;roh   §§ avon / 2020-01-12 1.5
        date,station,value¶2020-01-12,NA,1                         §§ NA / 2020-01-12 1
        date,a,flow¶2020-01-12,0,1¶2020-01-13,0,1                  §§ avon / 2020-01-12 1 / 2020-01-13 1
        date,a,b,radius,threshold¶2020-01-12,1,2,3,4               §§ a b / 2020-01-12 1 2
        a,b¶1.5,2¶3,NA                                             §§ a b / 1.5 2 / 3 NaN
        Synthetic events¶"","a","b"¶"1",1.5,2¶"2",3,4              §§ a b / 1.5 2 / 3 4
        71001,71002¶1.5,2¶3,4                                      §§ 71001 71002 / 1.5 2 / 3 4
        1,2,3¶5,6,7                                                §§ 1 2 3 / 5 6 7
        x,y¶5,6¶7,8                                                §§ x y / 5 6 / 7 8
        year,event,a,b¶1,1,5,6¶1,2,7,8                             §§ a b / 5 6 / 7 8
        7,30¶5,6                                                   § header-line=1 § 7 30 / 5 6
        date,a¶2020-01,5¶2020-02,6                                 § date-column=none § a / 5 / 6
        date,a¶01/02/2020,5¶02/02/2020,6                           § date-format=%m/%d/%Y § a / 2020-01-02 5 / 2020-02-02 6
        date,a¶01.02.2020,5¶02.02.2020,6                           §§ a / 2020-02-01 5 / 2020-02-02 6
        date;a¶2020-01-12;1.234                                    § decimal-mark=comma § a / 2020-01-12 1234
        date,a¶2020-01-12,1.234                                    §§ a / 2020-01-12 1.234
        date,a¶2020-01-12,951¶2020-01-13,"1,020"                   §§ a / 2020-01-12 951 / 2020-01-13 1020
        date,a¶1850-01-12,0.30000000000000004¶1850-01-13,−.5       §§ a / 1850-01-12 0.30000000000000004 / 1850-01-13 -0.5
        """)
    void findsNamesUnitsAndLayout(String text, String options, String expected) throws IOException {
        assertEquals(expected, Sample.of(folder, text, options).table());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '§', quoteCharacter = '`', textBlock = """
        date,a,b¶2020-01-12,1,2¶2020-01-13,abc,2           § line 3: 'abc' is not a number (station 'a') § missing-values
        date,a,b¶2020-01-12,x,2¶2020-01-13,3,2             § line 2: 'x' is not a number § missing-values
        a,b¶1,x¶2,3¶4,5                                    § line 2: 'x' is not a number § columns
        date,a¶2020-01-12,1d                               § line 2: '1d' is not a number § correct
        date,a¶2020-01-12,Inf                              § line 2: 'Inf' is not a number § correct
        date,a¶2020-01-12,1e999                            § line 2: '1e999' is too large § correct
        date,a¶2020-01-12,1¶2020-01-12,2                   § line 3: the date 2020-01-12 is repeated § line 2
        date,a¶01/02/2020,1¶02/02/2020,2                   § line 2: '01/02/2020' could have the day or § date-format
        date,a¶13/02/2020,1¶02/14/2020,2                   § line 3: '02/14/2020' does not have the order § line 2
        date,a¶20-01-12,1¶20-01-13,2¶20-01-14,2¶20-01-15,2 § line 2: '20-01-12' has no four-digit year § date-format
        date;a¶2020-01-12;1,234¶2020-01-13;2,345           § line 2: '1,234' could be a decimal or § decimal-mark
        date;a¶2020-01-12;1.234¶2020-01-13;2.345           § line 2: '1.234' could be a decimal or § decimal-mark
        date;a¶2020-01-12;1,5¶2020-01-13;2.5               § line 3: '2.5' needs a decimal point § line 2
        date,a¶2020-01-12,1,5¶2020-01-13,2,5               § line 2: there are 3 cells but 2 headings § quotes
        date,a¶2020-02-30,1¶2020-03-01,1                   § line 2: '2020-02-30' is no date § correct
        date,a¶2O20-01-12,1¶2020-01-13,1                   § line 2: '2O20-01-12' § correct
        2O20-01-12,1¶2020-01-13,1                          § line 1: '2O20-01-12' § correct
        date,a¶soon,1¶2020-01-13,1¶2020-01-14,1            § line 2: 'soon' is not a date § correct
        date,a¶2020-01-12,1¶soon,1¶2020-01-14,1            § line 3: 'soon' is not a date § correct
        date,a¶2020-01-12,1¶,1                             § line 3: the date is missing § correct
        date,a¶2020-01-12,1¶2020-0                         § line 3: '2020-0' § correct
        date,a¶2020-01-12 00:00,1¶2020-01-12 01:00,1       § line 3: station 'a' has several flows § hourly
        date,time,a¶2020-01-12,00:00,1¶2020-01-12,00:15,1  § line 3: station 'a' has several flows § every 15 minutes
        date,a¶2020-01-31,1¶2020-02-29,1¶2020-03-31,1      § line 3: station 'a' has no daily step § monthly
        date,a¶2020-01-01,1¶2021-01-01,1¶2022-01-01,1      § line 3: station 'a' has no daily step § yearly
        date,a¶2020-01-05,1¶2020-01-12,1¶2020-01-19,1      § line 3: station 'a' has no daily step § weekly
        site,2020-01-12,2020-01-13¶a,1,2¶b,3,4             § line 1: the dates run across § transpose
        year,doy,a¶2021,366,1                              § line 2: '2021, day 366' is not a date § correct
        month,a¶Jan 2020,1¶Feb 2020,1                      § line 2: 'Jan 2020' is a month § monthly
        year,month,a¶2020,1,5¶2020,2,6                     § line 1: there are columns for the year § monthly
        date,a,a¶2020-01-12,1,2                            § line 1: two columns are both named 'a' § rename
        date,a,,b¶2020-01-12,1,2,3                         § line 1: column 3 has no heading § columns
        2020-01-12,1,2¶2020-01-13,1,2                      § line 1: the data start here, with no header § header-line
        951,524¶916,543                                    § line 1: the data start here, with no header § header-line
        date,station,x,y¶2020-01-12,a,1,2                  § line 1: a long table has one column § columns
        date,a,note¶2020-01-12,1,"oh¶2020-01-13,2,¶        § line 2: a quote is not closed § close
        date,a,b¶                                          § there are no rows of flows § check
        station,river,lat¶a,Avon,51.5                      § not recognised § not
        """)
    void namesTheLineTheCauseAndTheRemedy(String text, String start, String remedy) {
        String message = assertThrows(InputException.class, () -> Sample.of(folder, text, null))
                .getMessage();
        assertTrue(message.startsWith(start) && message.contains(remedy), message);
    }

    @ParameterizedTest
    @CsvSource({
        "UTF-8,true",
        "UTF-8,false",
        "UTF-16LE,true",
        "UTF-16LE,false",
        "UTF-16BE,true",
        "UTF-16BE,false",
        "UTF-32LE,true",
        "windows-1252,false"
    })
    void decodes(String encoding, boolean marked) throws IOException {
        String text = (marked ? "\ufeff" : "") + "date,Mühldorf – Inn (m³/s)\r\n2020-01-12,1.5\r\n";
        Path file = Files.write(folder.resolve("f.csv"), text.getBytes(Charset.forName(encoding)));
        assertEquals(
                "Mühldorf – Inn[m3/s] / 2020-01-12 1.5", Sample.of(file, null).table());
    }

    @Test
    void aLateRowSettlesTheDatesAndNumbersBeforeIt() throws IOException {
        StringBuilder text = new StringBuilder("date;a¶");
        for (int i = 0; i < 2000; i++) {
            text.append("1/%d/%d;1.234¶".formatted(2 + i % 10, 1800 + i / 10));
        }
        Flows flows = Sample.of(folder, text + "1/13/2020;0,5¶1/14/2020;0,6¶1/15/2020;0,7", null)
                .flows();
        assertEquals(LocalDate.of(1800, 1, 2), flows.dates().get(0));
        assertEquals(1234, flows.value(0, 0));
        assertEquals(0.5, flows.value(2000, 0));
    }

    @Test
    void warnsOfWhatItLeavesOut() throws IOException {
        List<String> warnings = Sample.of(
                        folder, "date,year,a,b¶2020-01-12,2020,1¶2020-01-13,2020,1,2¶Total,,2,2", null)
                .warnings();
        assertEquals(3, warnings.size(), warnings.toString());
        assertTrue(warnings.get(0).contains("'year'")
                && warnings.get(1).contains("line 4")
                && warnings.get(2).contains("line 2"));
    }

    @Test
    void warnsOfFlowsBehindACommentMark() throws IOException {
        Sample sample = Sample.of(folder, "station,date,flow¶a,2020-01-12,1¶#2,2020-01-12,2¶\"#3\",2020-01-12,3", null);
        assertEquals("a #3 / 2020-01-12 1 3", sample.table());
        assertTrue(sample.warnings().get(0).startsWith("line 3 is the first with flows that starts with #"));
    }

    @Test
    void refusesWhatIsOverALimit() {
        String longLine = "date,a¶2020-01-12,1¶" + "1,".repeat(600_000);
        String manyStations = IntStream.range(0, 10_001)
                .mapToObj(i -> "2020-01-12,s" + i + ",1¶")
                .collect(Collectors.joining("", "date,station,flow¶", ""));
        for (String text : List.of(longLine, manyStations, "x".repeat(2_000_000))) {
            String message = assertThrows(InputException.class, () -> Sample.of(folder, text, null))
                    .getMessage();
            assertTrue(message.contains("limit"), message);
        }
    }

    @Test
    void readsTheDanubeAsAPlainSplitDoes() throws IOException {
        Path file = Path.of(System.getProperty("limitset.shared"), "data/danube/flows.csv");
        assumeTrue(Files.exists(file), "the reference data are absent");
        Sample sample = Sample.of(file, null);
        List<String> lines = Files.readAllLines(file);
        assertEquals(List.of(), sample.warnings());
        assertEquals(lines.size() - 1, sample.flows().rows());
        for (int row = 0; row < sample.flows().rows(); row++) {
            String[] cells = lines.get(row + 1).split(",", -1);
            assertEquals(LocalDate.parse(cells[0]), sample.flows().dates().get(row));
            for (int j = 1; j < cells.length; j++) {
                assertEquals(
                        cells[j].isEmpty() ? Double.NaN : Double.parseDouble(cells[j]),
                        sample.flows().value(row, j - 1));
            }
        }
    }
}
