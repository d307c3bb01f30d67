package org.limitset.engine.internal.network.checks;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.limitset.engine.internal.Randomness;
import org.limitset.engine.internal.diagnostics.JointCount;
import org.limitset.engine.internal.graph.BlockGraph;
import org.limitset.engine.internal.model.FittedModel;
import org.limitset.engine.internal.network.vine.Observations;

/** Modelled against observed χ, for every pair of a small network and a sample of a large one's. */
final class PairChi {
    private static final int MOST_PAIRS = 1800;

    private PairChi() {}

    /** Returns the comparisons, labelled by the two stations, the steps between them on the graph, u and their count. */
    static List<Comparison> of(FittedModel model, Observations events, Copies copies) {
        int size = model.stations().size();
        List<List<Integer>> neighbours =
                Stream.<List<Integer>>generate(ArrayList::new).limit(size).toList();
        model.graph().cliques().stream().flatMap(BlockGraph::pairs).forEach(pair -> {
            neighbours.get(pair[0]).add(pair[1]);
            neighbours.get(pair[1]).add(pair[0]);
        });
        boolean all = size * (size - 1) / 2 <= MOST_PAIRS;
        int each = Math.max(1, MOST_PAIRS / size);
        RandomGenerator random = Randomness.CHECKS.stream(model.study().seed(), -2);
        List<Comparison> found = new ArrayList<>();
        for (int a = 0; a < size; a++) {
            Map<Integer, Integer> steps = steps(neighbours, a);
            List<Integer> nearestFirst = List.copyOf(steps.keySet());
            // Near pairs are few and matter most, so the sample is even in the log of a partner's rank by distance.
            int[] partners = all
                    ? IntStream.range(a + 1, size).toArray()
                    : random.doubles(steps.size() > 1 ? each : 0)
                            .mapToInt(share -> nearestFirst.get((int) Math.pow(nearestFirst.size(), share)))
                            .distinct()
                            .toArray();
            for (int b : partners) {
                double u = Copies.LEVELS[0];
                JointCount count = JointCount.of(events.survivals()[a], events.survivals()[b], u);
                double chi = copies.chi(0, a, b);
                if (count.single() > 0) {
                    found.add(new Comparison(
                            List.of(
                                    model.stations().name(a),
                                    model.stations().name(b),
                                    steps.containsKey(b) ? (Object) steps.get(b) : (Object) Double.NaN,
                                    u,
                                    count.chi(),
                                    chi),
                            count.both(),
                            chi * count.single(),
                            chi * (1 - chi) * count.single() * (1 + 1.0 / copies.count())));
                }
            }
        }
        return found;
    }

    private static Map<Integer, Integer> steps(List<List<Integer>> neighbours, int from) {
        Map<Integer, Integer> steps = new LinkedHashMap<>(Map.of(from, 0));
        for (Deque<Integer> queue = new ArrayDeque<>(List.of(from)); !queue.isEmpty(); ) {
            int station = queue.remove();
            int next = steps.getOrDefault(station, 0) + 1;
            for (int neighbour : neighbours.get(station)) {
                if (steps.putIfAbsent(neighbour, next) == null) {
                    queue.add(neighbour);
                }
            }
        }
        return steps;
    }
}
