package org.limitset.plugins.classic;

import java.util.List;
import org.limitset.api.Gauge;

/**
 * The cheapest partition of the stations, where a part s inside a group C costs min<sub>C</sub> x + Σ<sub>s</sub> (x −
 * min<sub>C</sub> x)/γ<sub>C</sub>. Sets of stations are bit masks. A marginal has the same groups, cut down to its
 * stations.
 */
final class AsymmetricLogisticGauge implements Gauge {
    private final int size;
    private final List<Group> groups;
    private final double[] rates;

    /** Takes 1/γ for each group. */
    AsymmetricLogisticGauge(int size, List<Group> groups, double[] rates) {
        this.size = size;
        this.groups = groups;
        this.rates = rates;
    }

    @Override
    public int size() {
        return size;
    }

    @Override
    public double value(double[] x) {
        double[] cost = costsOfParts(x);
        for (int set = 1; set < cost.length; set++) {
            for (int part = (set - 1) & set; part > (set ^ part); part = (part - 1) & set) {
                cost[set] = Math.min(cost[set], cost[part] + cost[set ^ part]);
            }
        }
        return cost[cost.length - 1];
    }

    @Override
    public Gauge marginal(int... stations) {
        return new AsymmetricLogisticGauge(
                stations.length,
                groups.stream().map(group -> group.among(stations)).toList(),
                rates);
    }

    private double[] costsOfParts(double[] x) {
        double[] sum = new double[1 << size];
        double[] min = new double[1 << size];
        double[] cost = new double[1 << size];
        min[0] = Double.POSITIVE_INFINITY;
        for (int set = 1; set < cost.length; set++) {
            double first = x[Integer.numberOfTrailingZeros(set)];
            sum[set] = sum[set & (set - 1)] + first;
            min[set] = Math.min(min[set & (set - 1)], first);
            cost[set] = Double.POSITIVE_INFINITY;
        }
        for (int c = 0; c < rates.length; c++) {
            int group = groups.get(c).members();
            for (int part = group; part > 0; part = (part - 1) & group) {
                double excess = sum[part] - Integer.bitCount(part) * min[group];
                cost[part] = Math.min(cost[part], min[group] + rates[c] * excess);
            }
        }
        return cost;
    }
}
