package org.limitset.engine.internal.network;

import org.limitset.engine.internal.network.pair.Grid;
import org.limitset.engine.internal.network.pair.Kernel;
import org.limitset.engine.internal.network.pair.Limits;
import org.limitset.engine.internal.network.pair.PairDensity;

/**
 * Makes a pair's floods coincide more often, by adding to the κ of its angular factor. That leaves its margins and its
 * limit set alone, as a longer flood does, so that what is matched at one level holds at rarer ones too.
 */
final class Tightening implements Kernel {
    private static final double TOLERANCE = 0.01;
    private static final int MOST_TRIALS = 8;

    /** At least this share of the floods that came alone still do, or the two rivers would be one. */
    private static final double STILL_ALONE = 0.25;

    private final double[][] exponents = new double[Grid.CELLS][Grid.CELLS];
    private final boolean symmetric;

    /** Reads each mass from the side of its higher station, where the table has the most digits. */
    private Tightening(PairDensity density) {
        boolean same = true;
        for (int low = 0; low < Grid.CELLS; low++) {
            for (int high = low; high < Grid.CELLS; high++) {
                double second = density.of(false).within(low, high);
                double first = density.of(true).within(low, high);
                double scale = Math.sqrt(Grid.mass(low) / Grid.mass(high));
                exponents[low][high] = -Math.log(second * scale);
                exponents[high][low] = first == second ? exponents[low][high] : -Math.log(first * scale);
                same &= first == second;
            }
        }
        this.symmetric = same;
    }

    /**
     * Returns a density under which both stations are above a level with about a given chance; or the same one, if they
     * already are.
     *
     * @param alone each station's own chance of that
     */
    static PairDensity of(PairDensity density, double alone, double both) {
        Limits above = new Limits(alone, 0);
        double share = density.probability(above, above) / alone;
        double wanted = Math.min(both / alone, 1 - STILL_ALONE * (1 - share));
        if (!(wanted > share * (1 + TOLERANCE))) {
            return density;
        }
        Kernel kernel = new Tightening(density);
        double before = 0;
        double kappa = 1 + 4 * (tightness(wanted) - tightness(share));
        for (int trial = 1; ; trial++) {
            PairDensity tighter = new PairDensity(kernel, kappa);
            double reached = tighter.probability(above, above) / alone;
            if (Math.abs(reached / wanted - 1) < TOLERANCE || trial == MOST_TRIALS) {
                return tighter;
            }
            double slope = (tightness(reached) - tightness(share)) / (kappa - before);
            double next = slope > 0 ? kappa + (tightness(wanted) - tightness(reached)) / slope : 2 * kappa;
            before = kappa;
            share = reached;
            kappa = Math.max(kappa / 4, Math.min(4 * kappa, next));
        }
    }

    /** A measure of the share of floods that are joint, which grows about in step with κ, as secants need. */
    private static double tightness(double share) {
        return share / ((1 - share) * (1 - share));
    }

    @Override
    public double exponent(int first, int second) {
        return exponents[first][second];
    }

    @Override
    public boolean isSymmetric() {
        return symmetric;
    }
}
