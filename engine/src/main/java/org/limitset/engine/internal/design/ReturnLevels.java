package org.limitset.engine.internal.design;

import java.util.List;
import java.util.stream.IntStream;
import org.limitset.engine.internal.model.FittedModel;
import org.limitset.engine.result.ReturnLevel;
import org.limitset.engine.study.Level;

/** Every station's T-year flows. */
public final class ReturnLevels {
    private ReturnLevels() {}

    /** Returns them station by station. */
    public static List<ReturnLevel> of(FittedModel model, List<Double> years) {
        return IntStream.range(0, model.stations().size())
                .boxed()
                .flatMap(j -> years.stream()
                        .map(period -> new ReturnLevel(
                                model.stations().name(j),
                                period,
                                model.margins()
                                        .of(j)
                                        .toFlow(model.level(
                                                "return-levels",
                                                j,
                                                Level.returnPeriod(period).value())))))
                .toList();
    }
}
