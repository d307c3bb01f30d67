package org.limitset.engine.internal.design;

import java.util.List;
import org.limitset.engine.internal.model.FittedModel;
import org.limitset.engine.result.ReturnLevel;
import org.limitset.engine.study.Level;

/** Every station's T-year flows. */
public final class ReturnLevels {
    private ReturnLevels() {}

    /** Returns them station by station. */
    public static List<ReturnLevel> of(FittedModel model, List<Double> years) {
        return model.events().stations().stream()
                .flatMap(station -> years.stream()
                        .map(period -> model.stated("return-levels", station, Level.returnPeriod(period))))
                .toList();
    }
}
