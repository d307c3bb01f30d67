package org.limitset.engine.internal.design;

import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.limitset.api.InputException;
import org.limitset.engine.internal.model.FittedModel;
import org.limitset.engine.study.Conditions;

/**
 * The years of a structure's life, each under its own conditions.
 *
 * @param years the model under each of those conditions, with how many years have them
 */
public record Life(Map<FittedModel, Integer> years) {
    /** Follows the covariates' path from a model's conditions on. */
    public static Life of(FittedModel model, int length) {
        if (length < 1 || length > 10_000) {
            throw new InputException("a life must be from 1 to 10000 years, not " + length);
        }
        model.requireYears("life");
        Map<Conditions, Integer> counts = new LinkedHashMap<>();
        IntStream.range(0, length).forEach(year -> counts.merge(model.margins().later(year), 1, Integer::sum));
        Map<FittedModel, Integer> years = new LinkedHashMap<>();
        counts.forEach((conditions, count) -> years.put(counts.size() == 1 ? model : model.under(conditions), count));
        return new Life(years);
    }

    /** Returns the chance of at least one flood in them, given a year's. */
    public double chance(ToDoubleFunction<FittedModel> annual) {
        return -Math.expm1(years.entrySet().stream()
                .mapToDouble(each -> each.getValue() * Math.log1p(-annual.applyAsDouble(each.getKey())))
                .sum());
    }

    /** Returns the flow that a station passes in them with some chance. It lies between those of the years taken alone. */
    public double flow(int station, double risk) {
        if (!(risk > 0 && risk < 1)) {
            throw new InputException("a risk must be between 0 and 1, such as 0.1, not " + risk);
        }
        double floods = -Math.log1p(-risk)
                / years.values().stream().mapToInt(count -> count).sum();
        DoubleSummaryStatistics alone = years.keySet().stream()
                .mapToDouble(year -> year.margins()
                        .of(station)
                        .toFlow(year.margins().law(station).level(floods)))
                .summaryStatistics();
        double low = alone.getMin();
        double high = alone.getMax();
        while (high - low > 1e-7 * Math.abs(high)) {
            double middle = (low + high) / 2;
            boolean likelier = chance(year ->
                            year.annual(station, year.margins().of(station).toExponential(middle)))
                    > risk;
            low = likelier ? middle : low;
            high = likelier ? high : middle;
        }
        return high;
    }
}
