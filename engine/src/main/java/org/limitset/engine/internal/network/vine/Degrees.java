package org.limitset.engine.internal.network.vine;

import java.util.List;
import org.apache.commons.numbers.gamma.LogGamma;
import org.limitset.engine.internal.network.pair.Student;

/** Chooses the degrees of freedom of the higher trees, by the likelihood of the second tree's links. */
final class Degrees {
    /** 0 is Gaussian. The others are about even in 1/ν. */
    private static final int[] CANDIDATES = {0, 40, 20, 13, 10, 8, 6, 5, 4, 3};

    private Degrees() {}

    /** Takes each link's residuals, standardised, and its correlation. */
    static int of(List<TreeResiduals.Sample> links, double[] correlations) {
        int best = 0;
        double highest = Double.NEGATIVE_INFINITY;
        for (int degrees : CANDIDATES) {
            double sum = 0;
            for (int e = 0; e < links.size(); e++) {
                sum += logLikelihood(links.get(e), correlations[e], degrees);
            }
            if (!(sum > highest)) {
                break;
            }
            best = degrees;
            highest = sum;
        }
        return best;
    }

    /** Returns the log of the copula's density, but for its factor in ρ alone. */
    private static double logLikelihood(TreeResiduals.Sample sample, double rho, int degrees) {
        Student scale = Student.of(degrees);
        double perVariance = 1 / (1 - rho * rho);
        double sum = 0;
        for (int i = 0; i < sample.count(); i++) {
            double a = scale.score(Student.NORMAL.tail(bounded(sample.first()[i])));
            double b = scale.score(Student.NORMAL.tail(bounded(sample.second()[i])));
            double distance = (a * a - 2 * rho * a * b + b * b) * perVariance;
            sum += sample.weights()[i]
                    * (degrees == 0
                            ? a * a + b * b - distance
                            : (degrees + 1) * Math.log((1 + a * a / degrees) * (1 + b * b / degrees))
                                    - (degrees + 2) * Math.log(1 + distance / degrees));
        }
        double constant = degrees == 0
                ? 0
                : LogGamma.value(degrees / 2.0 + 1)
                        + LogGamma.value(degrees / 2.0)
                        - 2 * LogGamma.value((degrees + 1) / 2.0);
        return sum / 2 + sample.weight() * constant;
    }

    private static double bounded(double score) {
        return Math.max(-4, Math.min(4, score));
    }
}
