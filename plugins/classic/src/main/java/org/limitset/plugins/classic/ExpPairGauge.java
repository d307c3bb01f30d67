package org.limitset.plugins.classic;

import java.util.List;
import org.limitset.api.Gauge;

/**
 * An {@link ExpGauge} of two stations. Up to scale there is only one {@link Diagonal} on each side of x₁ = x₂, so its dips
 * are found once and serve every point.
 */
final class ExpPairGauge implements Gauge {
    private static final int INTERVALS = 64;
    private static final double FAR = 1e6;

    private final double gamma;
    private final Gauge base;
    private final List<Dip> whereFirstIsLarger;
    private final List<Dip> whereSecondIsLarger;

    ExpPairGauge(double gamma, Gauge base) {
        this.gamma = gamma;
        this.base = base;
        whereFirstIsLarger = new Diagonal(gamma, base, new double[] {FAR + 1, FAR}).dips(INTERVALS);
        whereSecondIsLarger = new Diagonal(gamma, base, new double[] {FAR, FAR + 1}).dips(INTERVALS);
    }

    @Override
    public int size() {
        return 2;
    }

    @Override
    public double value(double[] x) {
        double min = Math.min(x[0], x[1]);
        double spread = Math.abs(x[0] - x[1]);
        double least = base.value(x);
        for (Dip dip : x[0] > x[1] ? whereFirstIsLarger : whereSecondIsLarger) {
            if (dip.rest() * spread <= min) {
                least = Math.min(least, min / gamma + spread * dip.cost());
            }
        }
        return Math.max(1, gamma) * least;
    }

    @Override
    public Gauge marginal(int... stations) {
        return ExpGauge.of(gamma, base.marginal(stations));
    }
}
