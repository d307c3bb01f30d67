package org.limitset.engine.internal.network;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.BiConsumer;
import java.util.stream.IntStream;
import org.limitset.engine.internal.Workers;
import org.limitset.engine.internal.graph.BlockGraph;
import org.limitset.engine.internal.network.edges.CliqueEdges;
import org.limitset.engine.internal.network.edges.EdgeFitter;
import org.limitset.engine.internal.network.edges.ScoredClique;
import org.limitset.engine.internal.network.vine.VineLearning;
import org.limitset.engine.study.GaugeChoice;

/**
 * Other gauges in a fitted model's place, on the same events.
 *
 * @param model the model
 */
public record FamilyTrials(NetworkModel model) {

    /** Scores the model's own gauges. */
    public List<ScoredClique> own() {
        return model.fitting().fitter().scored();
    }

    /** Fits and scores gauges on some cliques, by their numbers. Those that fail are told of and left out. */
    public Map<Integer, ScoredClique> fit(Map<Integer, GaugeChoice> choices, BiConsumer<Integer, Throwable> failures) {
        try {
            return together(choices);
        } catch (RuntimeException | LinkageError someFail) {
            // The cliques share a tail shape, so those that can be fitted alone are then fitted together again.
            Map<Integer, GaugeChoice> sound = new TreeMap<>();
            choices.forEach((clique, choice) -> {
                try {
                    together(Map.of(clique, choice));
                    sound.put(clique, choice);
                } catch (RuntimeException | LinkageError e) {
                    failures.accept(clique, e);
                }
            });
            return together(sound);
        }
    }

    /** Returns the model with other cliques. The vine keeps its structure, and its correlations are fitted again. */
    public NetworkModel with(List<CliqueEdges> cliques) {
        NetworkFitting fitting = model.fitting();
        return new NetworkModel(
                fitting,
                model.tree(),
                EdgeFitter.Fit.of(cliques),
                VineLearning.refit(
                        fitting.events(),
                        model.vine(),
                        model.tree().densities(cliques, Workers.SERIAL),
                        new StatedLinks(cliques)));
    }

    private Map<Integer, ScoredClique> together(Map<Integer, GaugeChoice> choices) {
        NetworkFitting fitting = model.fitting();
        List<Integer> numbers = List.copyOf(choices.keySet());
        BlockGraph part = new BlockGraph(
                fitting.graph().size(),
                numbers.stream().map(fitting.graph().cliques()::get).toList());
        List<ScoredClique> scored =
                fitting.fitterOf(part, List.copyOf(choices.values())).scored();
        Map<Integer, ScoredClique> found = new TreeMap<>();
        IntStream.range(0, numbers.size()).forEach(k -> found.put(numbers.get(k), scored.get(k)));
        return found;
    }
}
