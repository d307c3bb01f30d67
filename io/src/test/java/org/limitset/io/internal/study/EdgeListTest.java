package org.limitset.io.internal.study;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.limitset.api.InputException;

class EdgeListTest {
    @TempDir
    Path folder;

    private List<List<String>> read(String text, String... stations) throws IOException {
        return EdgeList.read(
                Files.writeString(folder.resolve("edges.csv"), text.replace('¶', '\n')), List.of(stations));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "a,007¶007,c",
                "upstream,downstream¶a,007¶007,c¶",
                "\ufeffOberlieger;Unterlieger\r\na;007\r\n;\r\n007;c",
                "The Avon, as surveyed¶¶# a, b¶From\tTo\tkm¶a\t007\t1,5¶007\tc\t2",
                "a   007¶007 c",
                "\"\",\"V1\",\"V2\"¶\"1\",\"a\",\"007\"¶\"2\", \"007\" , c",
            })
    void readsTheSameEdgesWithOrWithoutAHeader(String text) throws IOException {
        assertEquals(List.of(List.of("a", "007"), List.of("007", "c")), read(text));
        assertEquals(read(text), read(text, "a", "007", "c"));
    }

    @Test
    void keepsAFirstEdgeThatTouchesNoOther() throws IOException {
        assertEquals(1, read("a,b").size());
        assertEquals(3, read("s1,s2¶s3,s4¶s4,s5").size());
        assertEquals(3, read("x,y¶a,b¶b,c", "a", "b", "c", "x", "y").size());
        assertEquals(List.of(List.of("up", "down")), read("up,down", "up", "down"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '§', textBlock = """
        a,b¶b¶b,c   § line 2: an edge needs two stations
        a¶a,b¶b,c   § line 1: an edge needs two stations
        a,b,c¶c,d   § line 1: an edge has only two stations
        from,to     § there is no edge
        """)
    void refusesWhatIsNoEdge(String text, String expected) {
        String message = assertThrows(InputException.class, () -> read(text, "a", "b", "c", "d"))
                .getMessage();
        assertTrue(message.contains("edges.csv: " + expected), message);
    }

    @Property(seed = "6", tries = 500)
    void aDamagedListGivesEdgesOrANamedError(@ForAll long seed) throws IOException {
        Mutation.check(
                ",from,to\n1,\"a\",b\n2,b,c\n3,c,d\n",
                seed,
                file -> EdgeList.read(file, List.of()).forEach(edge -> assertEquals(2, edge.size())));
    }
}
