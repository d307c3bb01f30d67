package org.limitset.api.internal.margins;

import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.limitset.api.Draw;
import org.limitset.api.FloodCurve;
import org.limitset.api.FloodRecord;
import org.limitset.api.MarginFamily;
import org.limitset.api.Parameter;
import org.limitset.api.ParametricMargin;

/** Fits a parametric margin to some stations: each by its posterior, under a prior on the shape that they share. */
public final class PredictiveFitter implements MarginFamily.Fitter {
    /**
     * The share of a station's years that count only as small. Dry years say little about floods, and would otherwise
     * bend the curve.
     */
    private static final double SMALL = 0.2;

    private final List<Posterior> posteriors;
    private final List<PredictiveCurve> curves;
    private final double start;
    private final double worth;

    /** Finds each station's posterior. */
    public PredictiveFitter(ParametricMargin family, List<FloodRecord> records, MarginFamily.Tasks tasks) {
        int shape = family.parameters().stream().map(Parameter::name).toList().indexOf("shape");
        List<Likelihood> likelihoods = tasks.map(records.size(), j -> new Likelihood(family, records.get(j), SMALL));
        Likelihood any = likelihoods.get(0);
        this.start = shape < 0 ? 0.5 : any.share(shape, any.start()[shape]);
        ShapeSpread unpooled = ShapeSpread.unpooled(start);
        this.posteriors = tasks.map(records.size(), j -> new Posterior(likelihoods.get(j), shape, unpooled));
        this.worth = worth(records);
        List<double[]> weights = pooled(Draw.RECORD);
        this.curves = tasks.map(records.size(), j -> new PredictiveCurve(posteriors.get(j), weights.get(j)));
    }

    @Override
    public List<FloodCurve> fit(Draw draw) {
        if (draw == Draw.RECORD) {
            return curves.stream().map(PredictiveCurve::ofRecord).toList();
        }
        List<double[]> weights = pooled(draw);
        return IntStream.range(0, curves.size())
                .mapToObj(j -> curves.get(j).under(weights.get(j)))
                .toList();
    }

    /** Resampling cannot show how far a station's true shape is from the network's, so a replicate moves its prior too. */
    private List<double[]> pooled(Draw draw) {
        List<double[]> own =
                posteriors.stream().map(posterior -> posterior.weights(draw)).toList();
        ShapeSpread spread = ShapeSpread.fit(
                IntStream.range(0, own.size())
                        .mapToObj(j -> posteriors.get(j).ofShapes(own.get(j)))
                        .toList(),
                start,
                worth);
        return IntStream.range(0, own.size())
                .mapToObj(j -> posteriors
                        .get(j)
                        .under(own.get(j), spread.moved(draw.deviate()).weights()))
                .toList();
    }

    /**
     * Returns how much of an independent station each is worth. A year at Gumbel's variate z pulls its station's shape by
     * z²(1 − e<sup>−z</sup>)/2 − z; this compares the variance of the summed pulls with the sum of their variances.
     */
    private static double worth(List<FloodRecord> records) {
        Map<Integer, Double> summed = new HashMap<>();
        double separate = 0;
        for (FloodRecord record : records) {
            List<FloodRecord.Year> years = record.maxima().stream()
                    .sorted(Comparator.comparingDouble(FloodRecord.Year::upper))
                    .toList();
            double[] pulls = IntStream.range(0, years.size())
                    .mapToDouble(rank -> -Math.log(-Math.log((rank + 0.5) / years.size())))
                    .map(z -> z * z * -Math.expm1(-z) / 2 - z)
                    .toArray();
            double mean = Arrays.stream(pulls).average().orElse(0);
            for (int rank = 0; rank < pulls.length; rank++) {
                summed.merge(years.get(rank).year(), pulls[rank] - mean, Double::sum);
                separate += Math.pow(pulls[rank] - mean, 2);
            }
        }
        double together =
                summed.values().stream().mapToDouble(pull -> pull * pull).sum();
        return together > separate ? separate / together : 1;
    }
}
