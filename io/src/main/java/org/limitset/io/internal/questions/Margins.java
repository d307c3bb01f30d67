package org.limitset.io.internal.questions;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import java.util.function.Function;
import org.limitset.engine.Model;
import org.limitset.engine.result.MarginFit;
import org.limitset.engine.study.Study;
import org.limitset.io.internal.results.Found;
import org.limitset.io.internal.results.Question;
import org.limitset.io.internal.results.Result;
import org.limitset.io.internal.results.Section;
import org.limitset.io.internal.results.Sheet;
import org.limitset.io.internal.results.Type;
import org.limitset.io.internal.results.Unit;
import org.limitset.io.internal.text.Json;

/** Each station's tail. */
public final class Margins implements Question<Study, List<MarginFit>> {
    @Override
    public String name() {
        return "margins";
    }

    @Override
    public List<Study> requests(Model model, Study study) {
        return List.of(study);
    }

    @Override
    public List<MarginFit> answer(Model model, Study study) {
        return model.margins();
    }

    @Override
    public boolean hasIntervals() {
        return false;
    }

    @Override
    public Result describe(Model model, List<Found<Study, List<MarginFit>>> found) {
        Function<String, Unit> units = Unit.at(model);
        Sheet<MarginFit> sheet = Sheet.of(
                        name(),
                        found.stream().flatMap(each -> each.answer().stream()).toList())
                .with("station", "Station", Type.STATION, MarginFit::station)
                .with("unit", "Unit", Type.UNIT, margin -> units.apply(margin.station()))
                .with("threshold", "Tail begins at", Type.NUMBER, MarginFit::threshold)
                .with("scale", "Scale σ", Type.NUMBER, MarginFit::scale)
                .with("shape", "Shape ξ", Type.PARAMETER, MarginFit::shape)
                .with("tail_count", "Events in tail", Type.COUNT, MarginFit::tailCount);
        ObjectNode byStation = Json.object();
        sheet.rows()
                .forEach(margin ->
                        byStation.set(margin.station(), sheet.json(margin).without(List.of("station", "unit"))));
        Result result = Result.of("Margins", sheet).writtenAs("margins", byStation);
        return result.shownAs(result.sections().stream().map(Section::asDetail).toList());
    }
}
