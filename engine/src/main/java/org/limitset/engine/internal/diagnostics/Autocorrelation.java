package org.limitset.engine.internal.diagnostics;

import java.util.ArrayList;
import java.util.List;
import org.limitset.api.Points;
import org.limitset.engine.internal.Correlation;
import org.limitset.engine.internal.model.FittedModel;
import org.limitset.engine.result.Table;

/** The correlation of each station's events with later ones, on exponential margins, and ±1.96 / √n around zero. */
public final class Autocorrelation {
    private static final int LAGS = 20;

    private Autocorrelation() {}

    public static Table of(FittedModel model) {
        Points events = model.margins().exponential();
        double band = 1.96 / Math.sqrt(events.size());
        List<List<Object>> rows = new ArrayList<>();
        for (int j = 0; j < events.dimension(); j++) {
            double[] series = Correlation.standardised(events.column(j));
            for (int lag = 1; lag <= LAGS; lag++) {
                rows.add(List.of(model.stations().name(j), lag, Correlation.of(series, series, lag), band));
            }
        }
        return new Table("autocorrelation", List.of("station", "lag", "correlation", "band"), rows);
    }
}
