package org.limitset.engine.internal.diagnostics;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import org.limitset.api.Flows;
import org.limitset.engine.internal.design.ReturnLevels;
import org.limitset.engine.internal.events.StationYears;
import org.limitset.engine.internal.model.FittedModel;
import org.limitset.engine.result.Table;

/** Each station's annual maxima, and its fitted return levels to lay over them. */
public final class AnnualMaxima {
    private static final List<Double> PERIODS =
            List.of(1.05, 1.1, 1.25, 1.5, 2.0, 3.0, 5.0, 10.0, 20.0, 50.0, 100.0, 200.0, 500.0, 1000.0);

    private AnnualMaxima() {}

    /** Returns the maxima of the calendar years that are nearly whole, each at Gringorten's plotting position. */
    public static Table observed(FittedModel model) {
        Flows events = model.events().flows();
        StationYears years = new StationYears(events);
        List<List<Object>> rows = new ArrayList<>();
        for (int j = 0; j < model.stations().size(); j++) {
            List<Map.Entry<Integer, Double>> maxima = years.maxima(j).entrySet().stream()
                    .sorted(Map.Entry.comparingByValue(Comparator.reverseOrder()))
                    .toList();
            for (int rank = 1; rank <= maxima.size(); rank++) {
                Map.Entry<Integer, Double> maximum = maxima.get(rank - 1);
                rows.add(List.of(
                        model.stations().name(j),
                        maximum.getKey(),
                        maximum.getValue(),
                        (maxima.size() + 0.12) / (rank - 0.44)));
            }
        }
        return new Table("annual-maxima", List.of("station", "year", "flow", "years"), rows);
    }

    /** Returns the fitted flows from about 1 to 1,000 years; none without a yearly rate. */
    public static Table fitted(FittedModel model) {
        List<Double> periods = Double.isNaN(model.events().eventsPerYear()) ? List.of() : PERIODS;
        return new Table(
                "return-curves",
                List.of("station", "years", "flow"),
                ReturnLevels.of(model, periods).stream()
                        .map(level -> List.<Object>of(level.station(), level.years(), level.flow()))
                        .toList());
    }
}
