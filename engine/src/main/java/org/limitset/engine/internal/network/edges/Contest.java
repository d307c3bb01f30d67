package org.limitset.engine.internal.network.edges;

import java.util.Arrays;
import java.util.List;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.limitset.engine.internal.WeightedChoice;
import org.limitset.engine.internal.Workers;

/**
 * Some cliques that share a family. Each family is fitted as if it were the only one, and the one whose likelihood is highest,
 * averaged over its tail shapes, is taken. A replicate draws the family and the shapes by their weights, so that intervals cover
 * what the record cannot tell.
 */
final class Contest {
    /** A log-likelihood ratio D has a standard error of about √(2D), so no replicate makes up for this. */
    private static final double HOPELESS = 50;

    private final List<Integer> cliques;
    private final int[] regions;
    private final List<Entrant> entrants;
    private final Entrant winner;
    private final int[] shapes;

    /**
     * One family on the cliques.
     *
     * @param family as the first clique has it
     * @param fitters one for each clique
     * @param parameters how many the cliques have of their own
     */
    record Entrant(EdgeFamily family, List<CliqueFitter> fitters, int parameters) {}

    /**
     * Holds the contest on the original events.
     *
     * @param cliques their numbers in the graph
     * @param regionOf the region of every clique of the graph
     * @param counts the tables of every clique of the graph
     */
    Contest(List<Integer> cliques, int[] regionOf, List<Entrant> all, List<List<Counts>> counts, Workers workers) {
        List<Integer> present =
                cliques.stream().map(c -> regionOf[c]).distinct().toList();
        this.cliques = cliques;
        this.regions =
                cliques.stream().mapToInt(c -> present.indexOf(regionOf[c])).toArray();
        List<ShapeWeights> weights =
                workers.map(all.size(), f -> weigh(all.get(f), counts, all.size() == 1 ? workers : Workers.SERIAL));
        double[] scores = scores(all, weights);
        int best = ShapeWeights.heaviest(scores);
        this.winner = all.get(best);
        this.shapes = weights.get(best).likeliest();
        this.entrants = IntStream.range(0, all.size())
                .filter(f -> scores[f] > scores[best] - HOPELESS)
                .mapToObj(all::get)
                .toList();
    }

    List<Integer> cliques() {
        return cliques;
    }

    /** Returns what was chosen for each clique. */
    List<Candidate> chosen() {
        return candidates(winner, shapes);
    }

    /** Returns how many parameters the tail shapes stand for. */
    int sharedParameters() {
        return winner.family.sharedParameters()
                * (int) Arrays.stream(shapes).distinct().count();
    }

    /**
     * A replicate's choice for each clique.
     *
     * @param drawn in the family that was drawn
     * @param shown in the family whose parameters are reported
     */
    record Draw(List<Candidate> drawn, List<Candidate> shown) {}

    Draw draw(List<List<Counts>> counts, EdgeFamily reported, RandomGenerator random) {
        List<ShapeWeights> weights = entrants.stream()
                .map(entrant -> weigh(entrant, counts, Workers.SERIAL))
                .toList();
        double[] chances = scores(entrants, weights);
        ShapeWeights.normalise(chances);
        int drawn = new WeightedChoice(chances).draw(random);
        int shown = entrants.indexOf(entrants.stream()
                .filter(entrant -> entrant.family.isLike(reported))
                .findFirst()
                .orElse(winner));
        List<Candidate> found =
                candidates(entrants.get(drawn), weights.get(drawn).draw(random));
        return new Draw(
                found,
                shown == drawn
                        ? found
                        : candidates(entrants.get(shown), weights.get(shown).draw(random)));
    }

    private List<Candidate> candidates(Entrant entrant, int[] byRegion) {
        return IntStream.range(0, regions.length)
                .mapToObj(k -> entrant.fitters.get(k).under(byRegion[regions[k]]))
                .toList();
    }

    /** A parameter gains a half by chance, and costs as much again in new events: Akaike's correction. */
    private static double[] scores(List<Entrant> entrants, List<ShapeWeights> weights) {
        return IntStream.range(0, entrants.size())
                .mapToDouble(f -> weights.get(f).evidence() - entrants.get(f).parameters)
                .toArray();
    }

    private ShapeWeights weigh(Entrant entrant, List<List<Counts>> counts, Workers workers) {
        int count = Arrays.stream(regions).max().orElseThrow() + 1;
        return new ShapeWeights(entrant.family, ShapeSearch.of(entrant.family, count, shape -> {
            List<Double> each = workers.map(
                    regions.length,
                    k -> entrant.fitters
                            .get(k)
                            .under(shape)
                            .fit(counts.get(cliques.get(k)))
                            .logLikelihood());
            double[] sums = new double[count];
            for (int k = 0; k < regions.length; k++) {
                sums[regions[k]] += each.get(k);
            }
            return sums;
        }));
    }
}
