package org.limitset.plugins.classic;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.limitset.api.InputException;

class GroupTest {

    @Test
    void listsEveryGroupWithTheSmallOnesFirst() {
        assertEquals(
                "1 2 3 12 13 23 123", Group.all(3).stream().map(Group::label).collect(Collectors.joining(" ")));
    }

    @ParameterizedTest
    @CsvSource({
        "12 21 3, lists 12 twice",
        "12, leaves out position 3",
        "12 34, has '34'",
        "112 3, has '112'",
        "s01 s02, from 1 to 3"
    })
    void explainsGroupsThatDoNotSuitTheClique(String groups, String cause) {
        InputException error = assertThrows(InputException.class, () -> Group.parse(List.of(groups.split(" ")), 3));
        assertTrue(error.getMessage().contains(cause), error.getMessage());
    }
}
