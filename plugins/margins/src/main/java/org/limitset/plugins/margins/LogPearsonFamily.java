package org.limitset.plugins.margins;

import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import org.limitset.api.Draw;
import org.limitset.api.FloodCurve;
import org.limitset.api.FloodRecord;
import org.limitset.api.InputException;
import org.limitset.api.MarginFamily;
import org.limitset.api.Option;
import org.limitset.api.Options;
import org.limitset.api.State;
import org.limitset.api.internal.margins.Maxima;

/**
 * Log-Pearson III by Bulletin 17C, for each station alone.
 *
 * <p>A replicate refits the moments. It keeps the record's low-outlier threshold, since the test's p-values do not hold for
 * repeated years, and the record's weight on a regional skew, which it moves by that skew's own error.
 */
public final class LogPearsonFamily implements MarginFamily {
    /** The shortest record for which the Bulletin is meant. */
    private static final int FEWEST_YEARS = 10;

    private static final String TEST = "test";
    private static final String NONE = "none";

    private static final Option<String> LOW_OUTLIERS = Option.text(
            "low-outliers",
            TEST,
            "test (Multiple Grubbs-Beck), none, or the flow below which a year counts only as being below it");
    private static final Option<String> REGIONAL_SKEW =
            Option.text("regional-skew", NONE, "a regional skew of the logs, to be weighted with the station's");
    private static final Option<String> REGIONAL_ERROR =
            Option.text("regional-skew-mse", NONE, "that skew's mean square error; 0 uses the regional skew alone");

    @Override
    public String name() {
        return "log-pearson3";
    }

    @Override
    public String description() {
        return "Log-Pearson III of annual maxima, by Bulletin 17C's expected moments and low-outlier test.";
    }

    @Override
    public List<Option<?>> options() {
        return List.of(LOW_OUTLIERS, REGIONAL_SKEW, REGIONAL_ERROR);
    }

    @Override
    public Fitter bind(List<FloodRecord> records, Options options, Tasks tasks) {
        Settings settings = Settings.of(options);
        List<Station> stations = tasks.map(records.size(), j -> new Station(records.get(j), settings));
        return draw -> stations.stream().map(station -> station.fit(draw)).toList();
    }

    @Override
    public FloodCurve restore(FloodRecord record, State state, Options options) {
        return new LogPearsonCurve(state);
    }

    /** The options as numbers. A threshold is absent if it is to be tested for. */
    private record Settings(OptionalDouble threshold, OptionalDouble skew, double error) {
        static Settings of(Options options) {
            OptionalDouble skew = number(options, REGIONAL_SKEW, -3, 3, "a number from -3 to 3");
            OptionalDouble error = number(options, REGIONAL_ERROR, 0, 100, "a number from 0 to 100");
            if (skew.isPresent() != error.isPresent()) {
                throw new InputException(
                        "log-pearson3: give both 'regional-skew' and 'regional-skew-mse', since the error sets the skew's weight");
            }
            return new Settings(
                    options.get(LOW_OUTLIERS).equals(NONE)
                            ? OptionalDouble.of(0)
                            : number(options, LOW_OUTLIERS, 0, Double.MAX_VALUE, "test, none or a flow"),
                    skew,
                    error.orElse(0));
        }

        private static OptionalDouble number(
                Options options, Option<String> option, double least, double most, String expected) {
            String text = options.get(option);
            if (text.equals(option.defaultValue())) {
                return OptionalDouble.empty();
            }
            double value =
                    text.matches("[-+]?(\\d+\\.?\\d*|\\.\\d+)([eE][-+]?\\d+)?") ? Double.parseDouble(text) : Double.NaN;
            if (!(value >= least && value <= most)) {
                throw new InputException(
                        "log-pearson3: option '" + option.name() + "' must be " + expected + ", not '" + text + "'");
            }
            return OptionalDouble.of(value);
        }
    }

    private static final class Station {
        private final String name;
        private final List<FloodRecord.Year> years;
        private final Settings settings;
        private final double threshold;
        private final double skewError;

        Station(FloodRecord record, Settings settings) {
            double[] floods = Maxima.sorted(record.maxima());
            this.name = record.station();
            this.years = record.years().stream()
                    .filter(year -> year.isWhole() && (year.lower() > 0 || Double.isFinite(year.upper())))
                    .toList();
            this.settings = settings;
            if (floods.length < FEWEST_YEARS) {
                throw new InputException("margin 'log-pearson3' needs " + FEWEST_YEARS
                        + " whole, gauged years, and station '" + name + "' has " + floods.length
                        + (record.years().isEmpty() ? ", since its rows have no dates" : "")
                        + "; give it 'auto' under margins.stations");
            }
            double chosen = settings.threshold.orElseGet(() -> LowOutliers.threshold(record));
            // A dry year has no logarithm, so it is always a low outlier.
            this.threshold = chosen == 0 && years.stream().anyMatch(year -> year.upper() <= 0)
                    ? Arrays.stream(floods).filter(flood -> flood > 0).min().orElse(1)
                    : chosen;
            ExpectedMoments moments = new ExpectedMoments(name, years, threshold, Draw.RECORD);
            if (!moments.canBeFitted()) {
                throw new InputException("margin 'log-pearson3' needs 3 different floods, and station '" + name
                        + "' has fewer" + (chosen > 0 ? " from its low-outlier threshold of " + chosen + " up" : ""));
            }
            this.skewError =
                    settings.skew.isPresent() ? SkewError.of(years, threshold, moments.fit(OptionalDouble.empty())) : 0;
        }

        /** A replicate that drew too few of a short record's floods takes the record as it is. */
        FloodCurve fit(Draw draw) {
            ExpectedMoments drawn = new ExpectedMoments(name, years, threshold, draw);
            ExpectedMoments moments =
                    drawn.canBeFitted() ? drawn : new ExpectedMoments(name, years, threshold, Draw.RECORD);
            ExpectedMoments.Moments own = moments.fit(OptionalDouble.empty());
            if (settings.skew.isEmpty()) {
                return new LogPearsonCurve(LogPearsonCurve.stateOf(own, threshold));
            }
            double regional = settings.skew.getAsDouble() + Math.sqrt(settings.error) * draw.deviate();
            double weighted = (settings.error * own.skew() + skewError * regional) / (settings.error + skewError);
            return new LogPearsonCurve(LogPearsonCurve.stateOf(moments.fit(OptionalDouble.of(weighted)), threshold)
                    .with("station-skew", own.skew())
                    .with("station-skew-mse", skewError));
        }
    }
}
