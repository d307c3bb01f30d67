package org.limitset.io.internal.study;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.limitset.api.InputException;
import org.limitset.engine.study.Covariates;

class CovariateTableTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(
            strings = {
                "year,warming,nao\n1990,-0.25,1\n1991,,2\n1992,1.5,NA",
                "Climate indices\n\nNAO;Year;Warming\n1;1990;-0,25\n2;1991;-99,9\n;1992;1,5\n",
                "# a comment\nyear  warming  nao\n1990  -.25  1\n1991  NA  2\n1992  15e-1  -999"
            })
    void readsTheNamedColumnsWithTheirGaps(String text) throws IOException {
        assertEquals(
                Map.of("warming", Map.of(1990, -0.25, 1992, 1.5), "nao", Map.of(1990, 1.0, 1991, 2.0)),
                read(text).columns());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        year warming nao/1990 1         | line 2: there are 2 cells under 3 headings
        year,warming,nao/1990,0,25,1    | line 2: there are 4 cells under 3 headings
        year,warming,nao/1990,1,1/1990,2,2 | line 3: the year 1990 comes twice
        year,warming,nao/1990-01,1,1    | is not a year
        year,warming,nao/1990,warm,1    | is not a number
        year,warmin,nao/1990,1,1        | did you mean 'warmin'
        date,warming,nao/1990,1,1       | no column is headed 'year'
        """)
    void refusesWhatCouldBeMisread(String text, String message) {
        String found = assertThrows(InputException.class, () -> read(text.replace('/', '\n')))
                .getMessage();
        assertTrue(found.contains(message), found);
    }

    private Covariates read(String text) throws IOException {
        return CovariateTable.read(
                Files.writeString(folder.resolve("indices.csv"), text), List.of("year", "warming", "nao"));
    }
}
