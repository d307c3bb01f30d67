package org.limitset.cli.toy;

import java.util.List;
import org.limitset.engine.Model;
import org.limitset.engine.study.Level;
import org.limitset.engine.study.Study;
import org.limitset.io.internal.results.Found;
import org.limitset.io.internal.results.Question;
import org.limitset.io.internal.results.Result;
import org.limitset.io.internal.results.Sheet;
import org.limitset.io.internal.results.Type;
import org.limitset.io.internal.results.Unit;

/** A result that no main source knows: a tenth of each station's 50-year flow. */
public final class Freeboard implements Question<String, Double> {
    @Override
    public String name() {
        return "toy-freeboard";
    }

    @Override
    public List<String> requests(Model model, Study study) {
        return model.events().stations();
    }

    @Override
    public Double answer(Model model, String station) {
        return model.level(station, Level.returnPeriod(50)).flow() / 10;
    }

    @Override
    public Result describe(Model model, List<Found<String, Double>> found) {
        return Result.of(
                "Toy freeboard",
                Sheet.of(name(), found)
                        .with("station", "Station", Type.STATION, Found::request)
                        .withFigure("spare_flow", "Spare flow", Type.FLOW, each -> each.figure(flow -> flow))
                        .with("unit", "Unit", Type.UNIT, each -> Unit.at(model).apply(each.request())));
    }
}
