package org.limitset.engine.internal.fit;

import org.apache.commons.numbers.gamma.Digamma;
import org.apache.commons.numbers.gamma.LogGamma;

/**
 * The gamma distribution of shape α and rate 1, beyond a point z. All follows from f = z<sup>α</sup> e<sup>−z</sup> /
 * Γ(α, z), which is z times the hazard. It stays near z far in the tail, where Q(α, z) = Γ(α, z) / Γ(α) underflows.
 * Libraries offer neither its logarithm there nor its derivative in α, and this is the likelihood's inner loop.
 */
public final class TruncatedGamma {
    private static final double EPSILON = 1e-15;
    private static final double HUGE = 1e50;
    /** Beyond this, squares in the continued fraction would overflow, and f is z to every digit. */
    private static final double FAR = 1e25;

    private final double shape;
    private final double logGamma;
    private final double digamma;

    /** f at one point, reused to avoid allocation. */
    public static final class Ratio {
        public double value;
        public double log;
        /** ∂ log f / ∂α. */
        public double slope;
    }

    public TruncatedGamma(double shape) {
        this.shape = shape;
        this.logGamma = LogGamma.value(shape);
        this.digamma = Digamma.value(shape);
    }

    public double shape() {
        return shape;
    }

    /** Returns log Q(α, z). */
    public double logSurvival(double z) {
        if (z <= 0 || z == Double.POSITIVE_INFINITY) {
            return z <= 0 ? 0 : Double.NEGATIVE_INFINITY;
        }
        return logSurvival(z, new Ratio());
    }

    /** Returns the density over the survival function, which is −d log Q / dz. */
    public double hazard(double z) {
        Ratio ratio = new Ratio();
        evaluate(z, ratio);
        return ratio.value / z;
    }

    /** Returns the z beyond {@code from} at which log Q has fallen to {@code logSurvival}. */
    public double quantile(double from, double logSurvival) {
        // log Q is concave for α ≥ 1 and convex otherwise, so from here Newton's method closes in from one side.
        double z = shape >= 1 ? Math.max(from, shape) : from;
        Ratio ratio = new Ratio();
        for (int iteration = 0; iteration < 2000; iteration++) {
            double step = (logSurvival(z, ratio) - logSurvival) * z / ratio.value;
            z = z + step > from ? z + step : from;
            if (!(Math.abs(step) > 1e-7 * z) || z == from) {
                break;
            }
        }
        return z;
    }

    private double logSurvival(double z, Ratio ratio) {
        evaluate(z, ratio);
        return Math.min(0, shape * Math.log(z) - z - logGamma - ratio.log);
    }

    public void evaluate(double z, Ratio ratio) {
        if (z < shape + 2) {
            series(z, ratio);
        } else if (z < FAR) {
            continuedFraction(z, ratio);
        } else {
            ratio.value = z;
            ratio.log = Math.log(z);
            ratio.slope = 0;
        }
    }

    /** 1 − Q = z^α e^−z / Γ(α) × Σ z^n / (α (α + 1) … (α + n)). */
    private void series(double z, Ratio ratio) {
        double term = 1 / shape;
        double harmonic = term;
        double sum = term;
        double sumSlope = -term * harmonic;
        for (double next = shape + 1; term > EPSILON * sum; next++) {
            double inverse = 1 / next;
            term *= z * inverse;
            harmonic += inverse;
            sum += term;
            sumSlope -= term * harmonic;
        }
        double logZ = Math.log(z);
        double logFront = shape * logZ - z - logGamma;
        double front = Math.exp(logFront);
        double survival = 1 - front * sum;
        ratio.value = front / survival;
        ratio.log = logFront - Math.log(survival);
        ratio.slope = (logZ - digamma) / survival + ratio.value * sumSlope;
    }

    /** Legendre's f = z + 1 − α + 1 (α − 1) / (z + 3 − α + 2 (α − 2) / …), as a ratio p / q with derivatives in α. */
    private void continuedFraction(double z, Ratio ratio) {
        double b = z + 1 - shape;
        double p = b;
        double q = 1;
        double dp = -1;
        double dq = 0;
        double lastP = 1;
        double lastQ = 0;
        double lastDp = 0;
        double lastDq = 0;
        // Bounds the change in p / q times q lastQ, and that of its derivative when α is nearly whole.
        double error = 1;
        for (double n = 1; error > EPSILON * p * lastQ; n++) {
            double a = n * (shape - n);
            b += 2;
            double nextP = b * p + a * lastP;
            double nextQ = b * q + a * lastQ;
            double nextDp = b * dp - p + a * lastDp + n * lastP;
            double nextDq = b * dq - q + a * lastDq + n * lastQ;
            double scale = nextP > HUGE ? 1 / HUGE : 1;
            lastP = p * scale;
            lastQ = q * scale;
            lastDp = dp * scale;
            lastDq = dq * scale;
            p = nextP * scale;
            q = nextQ * scale;
            dp = nextDp * scale;
            dq = nextDq * scale;
            error *= (Math.abs(a) > n ? Math.abs(a) : n) * scale * scale;
        }
        ratio.value = p / q;
        ratio.log = Math.log(ratio.value);
        ratio.slope = dp / p - dq / q;
    }
}
