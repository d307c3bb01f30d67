package org.limitset.engine.internal.trend;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Consumer;
import org.limitset.api.Draw;
import org.limitset.engine.internal.years.AnnualSeries;
import org.limitset.engine.result.Change;

/** Tests whether the large floods of a whole network rise or fall with time. */
public final class ChangeTest {
    private static final int FEWEST_YEARS = 10;

    /** A short record's p is a little too small, so this keeps false alarms under 5%. */
    private static final double CLEAR = 0.04;

    private ChangeTest() {}

    /** Returns the test; nothing for too few years. */
    public static Optional<Change.Test> of(List<AnnualSeries> series) {
        return Regression.of(
                        series.stream().map(AnnualSeries::ofLargeFloods).toList(),
                        true,
                        1,
                        year -> new double[] {year / 10.0},
                        Draw.RECORD)
                .filter(fit -> fit.years().size() >= FEWEST_YEARS)
                .map(fit -> {
                    double slope = fit.shared(0);
                    double error = fit.sharedError(0);
                    double reach = fit.errors().inverseCumulativeProbability(0.975) * error;
                    List<Integer> years = fit.years();
                    return new Change.Test(
                            Math.expm1(slope),
                            Math.expm1(slope - reach),
                            Math.expm1(slope + reach),
                            2 * fit.errors().cumulativeProbability(-Math.abs(slope) / error),
                            years.get(0),
                            years.get(years.size() - 1));
                });
    }

    /** Warns of a clear change, for a study that fits none. */
    public static void warn(Change.Test test, Consumer<String> warnings) {
        if (test.p() < CLEAR) {
            warnings.accept(String.format(
                    Locale.ROOT,
                    "the floods have a trend: from %d to %d they %s by %.1f%% a decade (95%% interval %.1f%% to %.1f%%), so answers for the whole record may be too %s for today; 'trend: {with: year}' fits it",
                    test.from(),
                    test.to(),
                    test.perDecade() > 0 ? "rose" : "fell",
                    100 * Math.abs(test.perDecade()),
                    100 * Math.min(Math.abs(test.lower()), Math.abs(test.upper())),
                    100 * Math.max(Math.abs(test.lower()), Math.abs(test.upper())),
                    test.perDecade() > 0 ? "low" : "high"));
        }
    }
}
