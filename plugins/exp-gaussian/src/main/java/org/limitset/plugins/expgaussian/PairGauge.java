package org.limitset.plugins.expgaussian;

import org.limitset.api.Gauge;

/**
 * For γ ≤ (1 + ρ)/2 the best shift is t = 0 and the gauge is Gaussian. Otherwise, with b = 2 − (1 − ρ²)/γ and q = 2ρ/(b
 * + √(b² − 4ρ²)), it is t = max(0, min x − q² max x)/(1 − q²). Where t is positive, the gauge is the plane that touches
 * the Gaussian one along min x = q² max x.
 */
final class PairGauge implements Gauge {
    private final double gamma;
    private final double rho;
    private final double precision;
    private final double scale;
    private final double q;
    private final double tangent;

    PairGauge(double gamma, double rho) {
        this.gamma = gamma;
        this.rho = rho;
        precision = 1 / (1 - rho * rho);
        scale = Math.max(1, gamma);
        double b = 2 - (1 - rho * rho) / gamma;
        q = b > 2 * rho ? Math.min(1, 2 * rho / (b + Math.sqrt((b - 2 * rho) * (b + 2 * rho)))) : 1;
        tangent = (1 - rho * q) * precision;
    }

    @Override
    public int size() {
        return 2;
    }

    @Override
    public double value(double[] x) {
        return value(Math.min(x[0], x[1]), Math.max(x[0], x[1]), Math.sqrt(x[0]) * Math.sqrt(x[1]));
    }

    @Override
    public Gauge marginal(int... stations) {
        return stations.length == 2 ? this : Gauge.of(1, x -> x[0]);
    }

    /** Returns g from the two coordinates and the square root of their product. */
    double value(double min, double max, double root) {
        return scale * (min > q * q * max ? min / gamma + tangent * (max - min) : gaussian(min + max, root));
    }

    /** Adds factor × (∂g/∂γ, ∂g/∂ρ). The best shift is stationary, so it can be held fixed. */
    void addSlopes(double min, double max, double root, double factor, double[] gradient) {
        double shift = min > q * q * max ? (min - q * q * max) / (1 - q * q) : 0;
        double shiftedRoot = shift > 0 ? q * (max - shift) : root;
        double base = gaussian(min + max - 2 * shift, shiftedRoot);
        gradient[0] += factor * (gamma > 1 ? base : -shift / (gamma * gamma));
        gradient[1] += factor * scale * 2 * (rho * base - shiftedRoot) * precision;
    }

    private double gaussian(double sum, double root) {
        return (sum - 2 * rho * root) * precision;
    }
}
