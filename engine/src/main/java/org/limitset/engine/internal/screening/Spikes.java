package org.limitset.engine.internal.screening;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.limitset.engine.result.Screening;

/**
 * Finds high flows that rise and fall far more sharply than the station's other peaks.
 *
 * <p>A peak's sharpness is the logarithm of its flow over the higher of the flows on either side, the station's mean
 * being added to both so that a dry bed gives no infinity. If sharpness has an exponential tail, then the spacings
 * j (s<sub>j</sub> − s<sub>j+1</sub>) of its ordered values are independent and equally distributed (Rényi), and one
 * of them over the sum of the next k exceeds r with chance (1 + r)<sup>−k</sup>. All peaks above too wide a spacing
 * are spikes, so that several do not hide each other.
 */
final class Spikes {

    private static final int LONGEST = 5;
    private static final int SPACINGS = 40;
    private static final int FEWEST_SPACINGS = 10;

    /** Rounding and steady recessions tie many peaks, after which any spacing at all would seem wide. */
    private static final double NARROWEST = Math.log(1.5);

    private record Peak(int from, int to, double highest, double beside, double sharpness) {}

    private Spikes() {}

    /** Returns the spikes, and blanks them so that no other test is misled. */
    static List<Screening.Suspect> removeFrom(Series series) {
        List<Peak> peaks = peaks(series);
        peaks.sort(Comparator.comparingDouble(Peak::sharpness).reversed());
        // A wrong value among the ordinary days changes no answer.
        double high = series.quantile(0.99);
        List<Peak> spikes = peaks.subList(0, outliers(peaks)).stream()
                .filter(peak -> peak.highest >= high)
                .sorted(Comparator.comparingDouble(Peak::highest).reversed().thenComparingInt(Peak::from))
                .toList();
        List<Screening.Suspect> suspects = spikes.stream()
                .map(peak -> series.suspect(
                        Screening.Kind.SPIKE,
                        peak.from,
                        peak.to,
                        Series.rounded(peak.highest, 7) + ", beside " + Series.rounded(peak.beside, 7)))
                .toList();
        spikes.forEach(peak -> series.blank(peak.from, peak.to));
        return suspects;
    }

    /** Returns the sharpest stretch around the highest day of each spell of high flow. */
    private static List<Peak> peaks(Series series) {
        List<Peak> peaks = new ArrayList<>();
        double[] flows = series.flows;
        double high = Math.max(series.mean / 2, series.quantile(0.9));
        for (int day = 0; day < flows.length; day++) {
            if (flows[day] > high && series.crests(day, LONGEST - 1)) {
                Peak peak = sharpest(series, day);
                peaks.add(peak);
                day = peak.to;
            }
        }
        return peaks;
    }

    /** Widens the stretch by its higher neighbour, day by day. */
    private static Peak sharpest(Series series, int day) {
        double highest = series.flows[day];
        double lowest = highest;
        Peak best = new Peak(day, day, highest, highest, 0);
        double bestRatio = 1;
        for (int from = day, to = day; to - from < LONGEST; ) {
            double before = series.on(from - 1);
            // Rivers do rise at once, so a rise with no fall to follow is set against the highest floods.
            double after = Double.isNaN(series.on(to + 1)) ? series.quantile(0.999) : series.on(to + 1);
            boolean backward = before > after;
            double beside = backward ? before : after;
            double ratio = (lowest + series.mean) / (beside + series.mean);
            if (ratio > bestRatio) {
                bestRatio = ratio;
                best = new Peak(from, to, highest, beside, Math.log(ratio));
            }
            if (!backward && Double.isNaN(series.on(to + 1))) {
                break;
            }
            lowest = Math.min(lowest, beside);
            from -= backward ? 1 : 0;
            to += backward ? 0 : 1;
        }
        return best;
    }

    private static int outliers(List<Peak> peaks) {
        int outliers = 0;
        for (int j = 1; 2 * j + FEWEST_SPACINGS < peaks.size(); j++) {
            if (spacing(peaks, j) < j * NARROWEST) {
                continue;
            }
            int spacings = Math.min(SPACINGS, peaks.size() - j - 1);
            double sum = 0;
            for (int i = j + 1; i <= j + spacings; i++) {
                sum += spacing(peaks, i);
            }
            // The levels 1 / (j (j + 1)) add up to 1.
            if (Math.pow(1 + spacing(peaks, j) / sum, -spacings) < Series.FALSE_ALARM / j / (j + 1)) {
                outliers = j;
            }
        }
        return outliers;
    }

    private static double spacing(List<Peak> peaks, int j) {
        return j * (peaks.get(j - 1).sharpness - peaks.get(j).sharpness);
    }
}
