package org.limitset.engine.internal.network.edges;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.jgrapht.graph.DefaultEdge;
import org.jgrapht.traverse.BreadthFirstIterator;
import org.limitset.engine.internal.graph.BlockGraph;

/** Cuts a large graph into connected regions, each of which may have a tail shape of its own. */
final class Regions {
    /** The fewest cliques that are cut off. On held-out years of the US stations, 15 to 60 do about equally well. */
    private static final int SIZE = 60;

    private Regions() {}

    /** Returns the region of each clique. */
    static int[] of(BlockGraph graph) {
        int[] regions = new int[graph.cliques().size()];
        if (regions.length < SIZE) {
            return regions;
        }
        BreadthFirstIterator<Integer, DefaultEdge> search = new BreadthFirstIterator<>(graph.asGraph());
        List<Integer> order = new ArrayList<>();
        search.forEachRemaining(order::add);
        // Each clique hangs from one of its deepest stations. A branch is cut off once it has gathered enough.
        List<List<Integer>> held = Stream.<List<Integer>>generate(ArrayList::new)
                .limit(graph.size())
                .toList();
        for (int c = 0; c < regions.length; c++) {
            held.get(Arrays.stream(graph.cliques().get(c))
                            .boxed()
                            .max(Comparator.comparing(search::getDepth))
                            .orElseThrow())
                    .add(c);
        }
        List<Integer> rest = new ArrayList<>();
        int count = 0;
        for (int k = order.size() - 1; k >= 0; k--) {
            Integer parent = search.getParent(order.get(k));
            List<Integer> branch = parent == null ? rest : held.get(parent);
            branch.addAll(held.get(order.get(k)));
            if (branch.size() >= SIZE) {
                label(branch, count++, regions);
            }
        }
        label(rest, rest.size() < SIZE / 2 ? count - 1 : count, regions);
        return regions;
    }

    private static void label(List<Integer> cliques, int region, int[] regions) {
        cliques.forEach(c -> regions[c] = region);
        cliques.clear();
    }
}
