package org.limitset.engine.internal.network.vine;

import com.google.common.primitives.Ints;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.numbers.gamma.LogGamma;
import org.limitset.api.internal.Student;

/** Chooses the degrees of freedom of the higher trees, by the likelihood of the second tree's links. */
final class Degrees {
    /** 0 is Gaussian. The others are about even in 1/ν. */
    private static final int[] CANDIDATES = {0, 40, 20, 13, 10, 8, 6, 5, 4, 3};

    /** A standardised residual is taken for no more than this, so that one wild value cannot decide. */
    private static final double WILDEST = 4;

    private Degrees() {}

    /** Takes each link's residuals and its correlation, and climbs from some degrees to the best, first toward fewer. */
    static int of(List<LinkSample> links, double[] correlations, int start) {
        List<double[]> tails = links.stream().map(Degrees::tails).toList();
        IntToDoubleFunction fit = k -> IntStream.range(0, links.size())
                .mapToDouble(e -> logLikelihood(links.get(e), tails.get(e), correlations[e], CANDIDATES[k]))
                .sum();
        int first = Math.max(0, Ints.indexOf(CANDIDATES, start));
        int best = first;
        double highest = fit.applyAsDouble(best);
        for (int step = 1; step >= -1 && best == first; step -= 2) {
            for (int k = best + step; k >= 0 && k < CANDIDATES.length; k += step) {
                double found = fit.applyAsDouble(k);
                if (!(found > highest)) {
                    break;
                }
                best = k;
                highest = found;
            }
        }
        return CANDIDATES[best];
    }

    /** Returns the chances of higher residuals, two for each event. */
    private static double[] tails(LinkSample sample) {
        double[] tails = new double[2 * sample.count()];
        for (int i = 0; i < tails.length; i++) {
            double score = i % 2 == 0 ? sample.first(i / 2) : sample.second(i / 2);
            tails[i] = Student.NORMAL.tail(score < -WILDEST ? -WILDEST : score > WILDEST ? WILDEST : score);
        }
        return tails;
    }

    /** Returns the log of the copula's density, but for its factor in ρ alone. */
    private static double logLikelihood(LinkSample sample, double[] tails, double rho, int degrees) {
        Student scale = Student.of(degrees);
        double perVariance = 1 / (1 - rho * rho);
        double inverse = 1.0 / degrees;
        double sum = 0;
        for (int i = 0; i < sample.count(); i++) {
            double a = scale.score(tails[2 * i]);
            double b = scale.score(tails[2 * i + 1]);
            double distance = (a * a - 2 * rho * a * b + b * b) * perVariance;
            sum += sample.weight(i)
                    * (degrees == 0
                            ? a * a + b * b - distance
                            : (degrees + 1) * Logarithm.size((1 + a * a * inverse) * (1 + b * b * inverse))
                                    - (degrees + 2) * Logarithm.size(1 + distance * inverse));
        }
        double constant = degrees == 0
                ? 0
                : LogGamma.value(degrees / 2.0 + 1)
                        + LogGamma.value(degrees / 2.0)
                        - 2 * LogGamma.value((degrees + 1) / 2.0);
        return sum / 2 + sample.weight() * constant;
    }
}
