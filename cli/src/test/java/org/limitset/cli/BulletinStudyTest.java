package org.limitset.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Bulletin 17C's fourth example, the Arkansas River at Pueblo, from a study file to its levels. */
class BulletinStudyTest {
    @Test
    void peaksAndHistoryGiveTheBulletinsFlows(@TempDir Path folder) throws IOException {
        StringBuilder peaks = new StringBuilder("station,year,flow\n");
        StringBuilder history = new StringBuilder();
        for (String[] row : rows("floods")) {
            if (row[3].equals(row[4])) {
                peaks.append("pueblo,%s,%s\n".formatted(row[1], row[3]));
            } else {
                boolean quiet = row[3].equals("0");
                history.append("    - {station: pueblo, from: %s, to: %s, above: %s, floods: {%s}}\n"
                        .formatted(
                                row[1],
                                row[2],
                                quiet ? row[4] : row[3],
                                quiet ? "" : "%s: [%s, %s]".formatted(row[1], row[3], row[4])));
            }
        }
        Files.writeString(folder.resolve("peaks.csv"), peaks);
        SmallStudy study = new SmallStudy(folder)
                .fitted("margins: {type: log-pearson3}\nreturn-levels: [10, 100, 500]\n"
                        + "data:\n  peaks: [peaks.csv]\n  history:\n" + history);
        JsonNode levels = study.results().get("returnLevels");
        for (int k = 0; k < 3; k++) {
            double expected = Double.parseDouble(rows("fits").get(0)[6 + k]);
            assertEquals(expected, levels.get(k).at("/flow/estimate").asDouble(), 1e-3 * expected);
            assertEquals("peak", levels.get(k).get("of").asText());
        }
    }

    private static List<String[]> rows(String table) throws IOException {
        return Files.readAllLines(Cli.shared("reference/bulletin17c-" + table + ".csv")).stream()
                .filter(line -> line.startsWith("4,"))
                .map(line -> line.split(",", -1))
                .toList();
    }
}
