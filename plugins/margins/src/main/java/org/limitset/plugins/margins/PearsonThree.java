package org.limitset.plugins.margins;

import org.apache.commons.numbers.gamma.Erfc;
import org.apache.commons.numbers.gamma.InverseErfc;
import org.apache.commons.numbers.gamma.LogGamma;
import org.apache.commons.numbers.gamma.RegularizedGamma;

/**
 * The Pearson type III distribution with mean 0 and variance 1: α(1 + γk/2) is gamma with the shape α = 4/γ².
 *
 * @param skew γ, which is 0 for the normal distribution
 */
record PearsonThree(double skew) {
    static final PearsonThree NORMAL = new PearsonThree(0);

    /** Nearer to 0 the gamma function is slow, and Wilson and Hilferty's cube root is right to within about γ². */
    private static final double NEARLY_NORMAL = 1e-3;

    private static final double ROOT_TWO = Math.sqrt(2);

    double below(double k) {
        return new PearsonThree(-skew).above(-k);
    }

    double above(double k) {
        if (!isInside(k)) {
            return k < 0 ? 1 : 0;
        }
        if (isNearlyNormal()) {
            return Erfc.value(deviate(k) / ROOT_TWO) / 2;
        }
        double x = shape() * base(k);
        return skew > 0 ? RegularizedGamma.Q.value(shape(), x) : RegularizedGamma.P.value(shape(), x);
    }

    /** Returns −log P(K &gt; k). */
    double hazard(double k) {
        return k < 0 ? -Math.log1p(-below(k)) : 0 - Math.log(above(k));
    }

    /** Returns the k that has this hazard. */
    double at(double hazard) {
        return hazard < Math.log(2)
                ? -new PearsonThree(-skew).passedWith(-Math.expm1(-hazard))
                : passedWith(Math.exp(-hazard));
    }

    /**
     * Returns the integrals of k<sup>j</sup> f(k) between two limits, for j from 0 to {@code order}. They follow from each
     * other by parts, since (1 + γk/2) f(k) has the slope −k f(k).
     */
    double[] partialMoments(double from, double to, int order) {
        double[] moments = new double[order + 1];
        moments[0] = from > 0 ? above(from) - above(to) : below(to) - below(from);
        double first = kernel(from);
        double last = kernel(to);
        for (int j = 1; j <= order; j++) {
            moments[j] = first - last + (j == 1 ? 0 : (j - 1) * (moments[j - 2] + skew / 2 * moments[j - 1]));
            first *= first == 0 ? 0 : from;
            last *= last == 0 ? 0 : to;
        }
        return moments;
    }

    /** Returns E[K<sup>j</sup>] within a range. A range that has no chance counts as its limit nearest to the mean. */
    double[] momentsWithin(double from, double to, int order) {
        double[] moments = partialMoments(from, to, order);
        double chance = moments[0];
        boolean resolved = chance > 1e-250 && to - from > 1e-6;
        for (int j = 0; j <= order; j++) {
            moments[j] = resolved ? moments[j] / chance : Math.pow(Math.max(from, Math.min(to, 0)), j);
        }
        return moments;
    }

    /** Both tails of the gamma distribution are log-concave in log x, so Newton's method needs no bracket there. */
    private double passedWith(double chance) {
        if (chance < Double.MIN_NORMAL) {
            return skew < 0 ? -2 / skew : Double.POSITIVE_INFINITY;
        }
        double shifted = ROOT_TWO * InverseErfc.value(2 * chance) - skew / 6;
        double root = 1 + skew * shifted / 6;
        if (isNearlyNormal()) {
            return shifted * (root * root + root + 1) / 3;
        }
        double shape = shape();
        double least = Math.exp((Math.log(skew > 0 ? 1 - chance : chance) + LogGamma.value(shape + 1)) / shape);
        double x = Math.max(least, shape * root * root * root);
        double step = 1;
        for (int round = 0; round < 100 && x > 0 && Math.abs(step) > 1e-9 * Math.abs(skew); round++) {
            double tail = skew > 0 ? RegularizedGamma.Q.value(shape, x) : RegularizedGamma.P.value(shape, x);
            double slope = -Math.signum(skew) * x * RegularizedGamma.P.derivative(shape, x) / tail;
            step = tail > 0 ? Math.min(1, Math.log(chance / tail) / slope) : -skew / 4;
            x *= Math.exp(step);
        }
        return (x / shape - 1) * 2 / skew;
    }

    /** Returns (1 + γk/2) f(k). */
    private double kernel(double k) {
        if (!isInside(k)) {
            return 0;
        }
        if (isNearlyNormal()) {
            double z = deviate(k);
            return Math.cbrt(base(k)) * Math.exp(-z * z / 2) / Math.sqrt(2 * Math.PI);
        }
        return base(k) * Math.sqrt(shape()) * RegularizedGamma.P.derivative(shape(), shape() * base(k));
    }

    private double deviate(double k) {
        double root = skew == 0 ? 1 : Math.cbrt(base(k));
        return 3 * k / (root * root + root + 1) + skew / 6;
    }

    private boolean isInside(double k) {
        return Double.isFinite(k) && base(k) > 0;
    }

    private boolean isNearlyNormal() {
        return Math.abs(skew) < NEARLY_NORMAL;
    }

    private double base(double k) {
        return 1 + skew * k / 2;
    }

    private double shape() {
        return 4 / (skew * skew);
    }
}
