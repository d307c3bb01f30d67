package org.limitset.cli.synth;

import java.util.stream.IntStream;
import org.apache.commons.math3.distribution.GammaDistribution;
import org.apache.commons.math3.random.RandomGenerator;
import org.apache.commons.math3.special.Beta;
import org.apache.commons.math3.special.Erf;
import org.apache.commons.math3.util.FastMath;

/**
 * A Student t pair copula on every edge of a tree. Given the score y of the station downstream, a station's score is
 *
 * <pre>ρ y + √((1 − ρ²)(ν + y²)/(ν + 1)) · T<sub>ν+1</sub></pre>
 *
 * Its floods stay joint however rare they are. With ν = ∞ the copula is Gaussian, and they do not.
 */
public final class MarkovTree implements Copula {
    private final RiverTree tree;
    private final double degrees;
    private final double[] correlations;

    private MarkovTree(RiverTree tree, double degrees, double[] correlations) {
        this.tree = tree;
        this.degrees = degrees;
        this.correlations = correlations;
    }

    /** Draws each edge's correlation uniformly from a range. Infinite degrees of freedom give the Gaussian copula. */
    public static MarkovTree random(RiverTree tree, double degrees, double low, double high, RandomGenerator random) {
        return new MarkovTree(
                tree,
                degrees,
                IntStream.range(0, tree.size())
                        .mapToDouble(j -> j == 0 ? 0 : low + (high - low) * random.nextDouble())
                        .toArray());
    }

    /** Returns the tree. */
    public RiverTree tree() {
        return tree;
    }

    /** Returns the degrees of freedom ν. */
    public double degrees() {
        return degrees;
    }

    /** Returns ρ on the edge from a station to the one downstream. */
    public double correlation(int station) {
        return correlations[station];
    }

    @Override
    public double[] draw(RandomGenerator random) {
        double[] scores = new double[tree.size()];
        double[] event = new double[tree.size()];
        scores[0] = random.nextGaussian() * spread(degrees, degrees, random);
        for (int j = 1; j < scores.length; j++) {
            double y = scores[tree.downstream(j)];
            double rho = correlations[j];
            double noise = random.nextGaussian() * spread(degrees + y * y, degrees + 1, random);
            scores[j] = rho * y + Math.sqrt(1 - rho * rho) * noise;
        }
        for (int j = 0; j < scores.length; j++) {
            double beyond = tail(Math.abs(scores[j]));
            event[j] = scores[j] > 0 ? -FastMath.log(beyond) : -FastMath.log1p(-beyond);
        }
        return event;
    }

    /** Draws √(scale / χ²), which turns a normal variable into a Student t one. */
    private static double spread(double scale, double freedom, RandomGenerator random) {
        return Double.isInfinite(freedom)
                ? 1
                : Math.sqrt(scale / new GammaDistribution(random, freedom / 2, 2).sample());
    }

    private double tail(double score) {
        return Double.isInfinite(degrees)
                ? Erf.erfc(score / Math.sqrt(2)) / 2
                : Beta.regularizedBeta(degrees / (degrees + score * score), degrees / 2, 0.5) / 2;
    }
}
