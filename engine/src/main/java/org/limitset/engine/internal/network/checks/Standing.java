package org.limitset.engine.internal.network.checks;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.util.MathArrays;
import org.limitset.engine.internal.diagnostics.FamilyTables;
import org.limitset.engine.internal.network.edges.ScoredClique;

/**
 * How a family does on one clique or on all.
 *
 * @param family its name
 * @param cliques its fits
 * @param shapes how many parameters of tail shapes count as its own
 */
record Standing(String family, List<ScoredClique> cliques, int shapes) {
    static final Comparator<Standing> BEST_FIRST = Comparator.comparingDouble(standing -> -standing.score());

    /** Returns its line in a ranking that another heads. */
    FamilyTables.Entry entry(Standing best, String estimates, String note) {
        int own = cliques.stream()
                .mapToInt(clique -> clique.edges().ownParameters())
                .sum();
        double nll = cliques.stream().mapToDouble(ScoredClique::nll).sum();
        return new FamilyTables.Entry(
                family, shapes + own, nll, Double.NaN, estimates, note, score(), errorAgainst(best));
    }

    double score() {
        return Arrays.stream(runs()).sum();
    }

    /**
     * Returns the standard error of the difference from another's score. The differences are taken run by run, and summed
     * over the cliques first, since neighbouring edges share their floods.
     */
    private double errorAgainst(Standing other) {
        double[] differences = MathArrays.ebeSubtract(runs(), other.runs());
        return Math.sqrt(differences.length * StatUtils.variance(differences));
    }

    private double[] runs() {
        return cliques.stream()
                .map(ScoredClique::runs)
                .reduce(MathArrays::ebeAdd)
                .orElseThrow();
    }
}
