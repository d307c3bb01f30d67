package org.limitset.cli.serve;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import java.util.function.Consumer;
import org.limitset.api.InputException;
import org.limitset.cli.output.EventSetText;
import org.limitset.engine.Model;
import org.limitset.engine.Simulation;
import org.limitset.engine.result.EventSet;
import org.limitset.engine.study.Scenario;
import org.limitset.engine.study.Study;
import org.limitset.io.internal.study.StudyJson;
import org.limitset.io.internal.text.Json;

/**
 * Simulated events, which are sent as they are made.
 *
 * @param model the model
 * @param request what is asked
 * @param replies where the events go
 */
record EventSets(Model model, Request request, Replies replies) {

    JsonNode simulate(List<Scenario> given) {
        if (request.has("years") == request.has("points")) {
            throw new InputException("give either years or points");
        }
        if (request.has("years") ? !given.isEmpty() : request.has("above") || request.flag("dates")) {
            throw new InputException("above and dates go with years, and given with points");
        }
        Simulation flows = model.simulation(
                        request.has("seed")
                                ? request.whole("seed")
                                : model.study().seed())
                .reporting(replies::reach);
        Simulation simulation = switch (request.text("scale")) {
            case "original" -> flows;
            case "years" -> flows.asReturnPeriods();
            default -> throw new InputException("scale must be 'original' or 'years'");
        };
        return request.has("years")
                ? years(simulation, request.whole("years"))
                : points(simulation, request.whole("points"), given);
    }

    private JsonNode years(Simulation all, long count) {
        Simulation kept =
                request.has("above") ? all.above(StudyJson.level(request.json().get("above"), "above")) : all;
        boolean dated = request.flag("dates");
        RowStream rows = new RowStream(
                replies, List.of("year", "event", "month", "day").subList(0, dated ? 4 : 2), all.stations());
        replies.begin("year", count);
        EventSet set = dated
                ? kept.datedYears(
                        count,
                        List.of(),
                        (year, event, date, flows) ->
                                rows.add(List.of(year, event, date.getMonthValue(), date.getDayOfMonth()), flows))
                : kept.years(count, List.of(), (year, event, flows) -> rows.add(List.of(year, event), flows));
        rows.flush();
        replies.warn(new EventSetText(set, model).warnings());
        return Json.object();
    }

    private JsonNode points(Simulation simulation, long count, List<Scenario> given) {
        RowStream rows = new RowStream(replies, List.of(), simulation.stations());
        Consumer<double[]> sink = flows -> rows.add(List.of(), flows);
        replies.begin("event", count);
        double probability = given.isEmpty()
                ? simulation.points(count, 1, Study.Scale.ORIGINAL, sink)
                : simulation.given(given.get(0), count, Study.Scale.ORIGINAL, sink);
        rows.flush();
        return Json.object().put("probability", probability);
    }
}
