package org.limitset.engine.internal.diagnostics;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import org.limitset.api.FloodRecord;
import org.limitset.api.Flows;
import org.limitset.engine.internal.margins.FloodLaw;
import org.limitset.engine.internal.margins.Margin;
import org.limitset.engine.internal.model.FittedModel;
import org.limitset.engine.result.MarginFit;
import org.limitset.engine.result.Table;

/** What each station's margin was fitted to, against its quantiles: the annual maxima, or the events in its tail. */
public final class MarginQuantiles {
    private MarginQuantiles() {}

    public static Table of(FittedModel model) {
        Flows events = model.margins().events();
        Map<Integer, OrderBands> bandsBySize = new HashMap<>();
        List<List<Object>> rows = new ArrayList<>();
        for (int j = 0; j < model.margins().fits().size(); j++) {
            MarginFit fit = model.margins().fits().get(j);
            Margin margin = model.margins().of(j);
            FloodLaw law = model.margins().law(j);
            boolean ofEvents = model.margins().sharesOneLaw();
            double[] tail = (ofEvents
                            ? Arrays.stream(events.column(j)).filter(flow -> flow > fit.threshold())
                            : model.margins().movedSeries(j).maxima().stream().mapToDouble(FloodRecord.Year::upper))
                    .sorted()
                    .toArray();
            double start = margin.toExponential(Math.nextUp(fit.threshold()));
            DoubleUnaryOperator quantile =
                    p -> margin.toFlow(ofEvents ? start - Math.log1p(-p) : -Math.log(law.perEvent(1 - p)));
            OrderBands bands = bandsBySize.computeIfAbsent(tail.length, OrderBands::new);
            for (int i = 1; i <= tail.length; i++) {
                rows.add(List.of(
                        fit.station(),
                        quantile.applyAsDouble(bands.mean(i)),
                        tail[i - 1],
                        quantile.applyAsDouble(bands.lower(i)),
                        quantile.applyAsDouble(bands.upper(i))));
            }
        }
        return new Table("margin-quantiles", List.of("station", "expected", "observed", "lower", "upper"), rows);
    }
}
