package org.limitset.engine.result;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.limitset.engine.study.Uplift;

/**
 * What a model says of change over time, and the conditions that its answers are for.
 *
 * @param test the whole network's change in floods; nothing for under ten years
 * @param effects those of the study's trend: the network's first, if they are pooled, and then each station's
 * @param when the year and the covariates' values that answers are for; empty without a trend
 * @param averaged the covariates that swing from year to year, and are averaged over
 * @param uplift the climate allowance
 * @param warnings the reasons to doubt answers for these conditions
 */
public record Change(
        Optional<Test> test,
        List<Effect> effects,
        Map<String, Double> when,
        List<String> averaged,
        Uplift uplift,
        List<String> warnings) {
    /**
     * The change of all stations' floods together: their annual peaks, or the mean of each year's three highest months.
     * Stations share their floods, so a year counts once.
     *
     * @param perDecade the change in ten years, as a fraction: 0.06 is a rise of 6%
     * @param lower the lower end of its 95% interval
     * @param upper the upper end
     * @param p the chance of so clear a change without any
     * @param from the first year
     * @param to the last
     */
    public record Test(double perDecade, double lower, double upper, double p, int from, int to) {}

    /**
     * How floods change with one unit of a covariate: in their logarithm, or in the data's unit for a shift.
     *
     * @param station its name, or an empty text for the network
     * @param covariate its name
     * @param estimate what answers use, which is shrunk toward no change
     * @param lower the lower end of the effect's 95% interval
     * @param upper the upper end
     */
    public record Effect(String station, String covariate, double estimate, double lower, double upper) {}

    /** Returns the conditions in words, or an empty text if there is neither a trend nor an allowance. */
    public String conditions() {
        List<String> parts = new ArrayList<>();
        when.forEach((name, value) -> parts.add(name + " " + plain(value)));
        averaged.forEach(name -> parts.add("any " + name));
        uplift.stations().forEach((station, factor) -> parts.add("floods at " + station + " × " + plain(factor)));
        if (uplift.all() != 1) {
            parts.add((uplift.stations().isEmpty() ? "" : "other ") + "floods × " + plain(uplift.all()));
        }
        return String.join(", ", parts);
    }

    private static String plain(double value) {
        return BigDecimal.valueOf(value).stripTrailingZeros().toPlainString();
    }
}
