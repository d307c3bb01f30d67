package org.limitset.engine.internal.graph;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.limitset.api.InputException;
import org.limitset.engine.SyntheticChain;
import org.limitset.engine.internal.Stations;

class BlockGraphTest {

    /** Two stations share a block if they are joined, or if no third station's removal separates them. */
    @Property(tries = 400, seed = "1")
    void recognitionAgreesWithBruteForce(@ForAll long seed, @ForAll @IntRange(min = 2, max = 7) int size) {
        Random random = new Random(seed);
        boolean[][] joined = new boolean[size][size];
        List<List<String>> edges = new ArrayList<>();
        for (int a = 0; a < size; a++) {
            for (int k = random.nextInt(4) / 3; k >= 0; k--) {
                int b = (a + 1 + random.nextInt(size - 1)) % size;
                joined[a][b] = true;
                joined[b][a] = true;
                edges.add(List.of(SyntheticChain.name(a), SyntheticChain.name(b)));
            }
        }
        boolean isBlockGraph = IntStream.range(0, size * size)
                .allMatch(pair -> pair / size == pair % size
                        || joined[pair / size][pair % size]
                        || separable(joined, pair / size, pair % size));
        if (!isBlockGraph) {
            assertThrows(InputException.class, () -> graph(size, edges));
            return;
        }
        int[][] shared = new int[size][size];
        List<int[]> cliques = graph(size, edges).cliques();
        cliques.forEach(clique ->
                Arrays.stream(clique).forEach(a -> Arrays.stream(clique).forEach(b -> shared[a][b]++)));
        for (int a = 0; a < size; a++) {
            for (int b = 0; b < a; b++) {
                assertEquals(joined[a][b] ? 1 : 0, shared[a][b]);
            }
        }
        for (int[] clique : cliques) {
            assertTrue(
                    IntStream.range(0, size)
                            .noneMatch(other -> Arrays.stream(clique).allMatch(a -> joined[a][other])),
                    "not maximal");
        }
    }

    @Test
    void aCycleIsNamedWithTheEdgesThatWouldCompleteIt() {
        List<List<String>> edges =
                List.of(List.of("a", "b"), List.of("b", "c"), List.of("c", "d"), List.of("d", "a"), List.of("d", "e"));
        assertEquals(
                "graph: stations a, b, c, d lie on a cycle but are no clique; remove an edge of the cycle, or add [a, c], [b, d]",
                assertThrows(InputException.class, () -> graph(5, edges)).getMessage());
    }

    private static BlockGraph graph(int size, List<List<String>> edges) {
        return BlockGraph.of(new Stations(SyntheticChain.table(new double[size][1], List.of())), edges);
    }

    private static boolean separable(boolean[][] joined, int a, int b) {
        return IntStream.range(-1, joined.length).anyMatch(cut -> {
            Set<Integer> seen = new HashSet<>(Set.of(cut));
            return cut != a && cut != b && !reaches(joined, a, b, seen);
        });
    }

    private static boolean reaches(boolean[][] joined, int from, int to, Set<Integer> seen) {
        return from == to
                || (seen.add(from)
                        && IntStream.range(0, joined.length)
                                .anyMatch(next -> joined[from][next] && reaches(joined, next, to, seen)));
    }
}
