package org.limitset.io.internal.study;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;

class StudyKeysTest {
    @Test
    void theManualHasARowForEveryKeyWithItsDefault() throws IOException {
        List<String[]> rows =
                Files.readAllLines(Path.of(System.getProperty("limitset.root"), "docs/study-file.md")).stream()
                        .filter(line -> line.startsWith("| `"))
                        .map(line -> line.split("\\|", -1))
                        .toList();
        for (Spelling key : StudyKeys.ALL) {
            List<String[]> own = rows.stream()
                    .filter(row -> row[1].contains("`" + key.name() + "`"))
                    .toList();
            assertEquals(1, own.size(), "rows for " + key.name());
            key.byDefault()
                    .map(value -> value.isObject() ? value.get("type") : value)
                    .filter(JsonNode::isValueNode)
                    .ifPresent(
                            value -> assertTrue(own.get(0)[2].contains(value.asText()), key.name() + " is " + value));
        }
    }
}
