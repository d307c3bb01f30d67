package org.limitset.engine.internal.screening;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.limitset.engine.result.Screening;

/**
 * Finds runs of one value that a stuck gauge, or a gap that was filled, would leave.
 *
 * <p>Rounding and dry weather make runs too, so each is judged by how often the station's other flows of about that size
 * repeat. If they do so with chance p, a run of k days in a record of n has a chance of at most n p<sup>k−1</sup>.
 * Only runs that can move an answer are tested: those among the floods, and those long enough to hide some.
 */
final class ConstantRuns {

    private static final int SHORTEST_HIGH = 5;
    private static final int SHORTEST_LOW = 30;

    /**
     * Agencies fill in a frozen river's flow for weeks, which hides no flood. So a low run must be several times the
     * station's own tenth longest. The factor was chosen on 674 US stations, to pass over their ice.
     */
    private static final int UNUSUAL = 4;

    private static final int USUAL_RANK = 10;

    private record Run(int from, int days, double flow) {}

    private ConstantRuns() {}

    static List<Screening.Suspect> in(Series series) {
        double[] flows = series.flows;
        double high = series.quantile(0.98);
        List<Run> runs = new ArrayList<>();
        for (int from = 0, end; from < flows.length; from = end) {
            end = from + 1;
            while (end < flows.length && flows[end] == flows[from]) {
                end++;
            }
            if (end - from >= SHORTEST_HIGH) {
                runs.add(new Run(from, end - from, flows[from]));
            }
        }
        runs.sort(Comparator.comparingInt(Run::days).reversed());
        int usual = runs.stream()
                .filter(run -> run.flow > 0)
                .skip(USUAL_RANK - 1)
                .mapToInt(Run::days)
                .findFirst()
                .orElse(SHORTEST_HIGH);
        boolean perennial = !runs.isEmpty() && neverNearlyDry(series);
        return runs.stream()
                .filter(run -> run.flow == 0 || run.flow >= high || run.days >= Math.max(SHORTEST_LOW, UNUSUAL * usual))
                .filter(run -> run.flow == 0 ? perennial : unexplained(series, run))
                .map(run -> series.suspect(
                        Screening.Kind.CONSTANT_RUN,
                        run.from,
                        run.from + run.days - 1,
                        Series.rounded(run.flow, 7) + " for " + run.days + " days"))
                .toList();
    }

    /** A stream that dries up passes through small flows on its way; zeros that stand for gaps do not. */
    private static boolean neverNearlyDry(Series series) {
        double small = series.mean / 50;
        int zeros = 0;
        for (double flow : series.flows) {
            if (flow > 0 && flow < small) {
                return false;
            }
            zeros += flow == 0 ? 1 : 0;
        }
        // Where flows are coarsely rounded, the least of them is a common value.
        double share = (double) zeros / series.size;
        return share < 0.5 && series.quantile(share + 0.005) < series.quantile(share + 0.02);
    }

    private static boolean unexplained(Series series, Run run) {
        double[] flows = series.flows;
        int alike = 0;
        int repeated = 0;
        boolean recurs = false;
        for (int day = 0; day + 1 < flows.length; day++) {
            boolean outside = day < run.from || day >= run.from + run.days;
            if (outside && flows[day] > run.flow / 1.25 && flows[day] < run.flow * 1.25) {
                alike++;
                recurs |= flows[day] == run.flow;
                repeated += flows[day + 1] == flows[day] ? 1 : 0;
            }
        }
        // In every dry spell a river may settle at its lowest flow.
        if (recurs && run.flow <= series.quantile(0)) {
            return false;
        }
        // The chance of so many repeats, averaged over what those days leave unknown of p.
        double chance = series.size;
        for (int k = 0; k < run.days - 1; k++) {
            chance *= (repeated + 1.0 + k) / (alike + 2.0 + k);
        }
        return chance < Series.FALSE_ALARM || alike == 0;
    }
}
