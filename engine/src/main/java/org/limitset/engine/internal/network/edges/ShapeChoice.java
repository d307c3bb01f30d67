package org.limitset.engine.internal.network.edges;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.limitset.engine.internal.WeightedChoice;
import org.limitset.engine.internal.Workers;

/**
 * Chooses the tail shape that some cliques share, in two steps.
 *
 * <p>The likelihood chooses the copula, since it sees how floods scatter about the diagonal. It says little about how fast
 * joint floods thin out, and on real rivers it makes them last too long. So held-out tail scores then choose along a path
 * through that copula: from much of the angular factor to none, and on to the next copulas.
 *
 * <p>Each step weighs its shapes by their scores. The estimate takes the one at their weighted mean, which is steadier than
 * the best. A replicate draws one, so that intervals cover what the record cannot tell.
 *
 * @param replicate the source of a replicate's draws
 * @param workers the threads to use
 */
record ShapeChoice(Optional<RandomGenerator> replicate, Workers workers) {
    private static final int FURTHER_COPULAS = 2;

    /** Edges share their floods, so the sum of their scores overstates the evidence. Tuned on synthetic networks. */
    private static final double EVIDENCE = 0.5;

    /** Takes shapes listed copula by copula, each from its largest angular factor down to none. */
    int of(List<TailShape> shapes, IntToDoubleFunction logLikelihood, IntToDoubleFunction heldOut) {
        int[] plain = IntStream.range(0, shapes.size())
                .filter(s -> shapes.get(s).angular() == 0)
                .toArray();
        int base = plain.length == 1 ? plain[0] : among(plain, logLikelihood);
        int[] path = IntStream.concat(
                        IntStream.rangeClosed(0, base)
                                .filter(s -> shapes.get(s)
                                        .copula()
                                        .equals(shapes.get(base).copula())),
                        Arrays.stream(plain).filter(s -> s > base).limit(FURTHER_COPULAS))
                .toArray();
        // A copula that fits has even odds against all departures from it together.
        double odds = shapes.get(base).copula().isPresent() ? Math.log(path.length - 1.0) : 0;
        return among(path, s -> EVIDENCE * heldOut.applyAsDouble(s) + (s == base ? odds : 0));
    }

    private int among(int[] shapes, IntToDoubleFunction score) {
        List<Double> scores = workers.map(shapes.length, k -> score.applyAsDouble(shapes[k]));
        double best = Collections.max(scores);
        double[] weights =
                scores.stream().mapToDouble(each -> Math.exp(each - best)).toArray();
        WeightedChoice choice = new WeightedChoice(weights);
        double mean = IntStream.range(0, weights.length)
                        .mapToDouble(k -> k * weights[k])
                        .sum()
                / choice.total();
        return shapes[replicate.map(choice::draw).orElse((int) Math.round(mean))];
    }
}
