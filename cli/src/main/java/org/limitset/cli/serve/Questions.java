package org.limitset.cli.serve;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import java.util.Map;
import org.limitset.api.InputException;
import org.limitset.cli.output.Summary;
import org.limitset.engine.Model;
import org.limitset.engine.result.Draws;
import org.limitset.engine.study.Conditions;
import org.limitset.engine.study.Keys;
import org.limitset.engine.study.Study;
import org.limitset.io.internal.results.Ask;
import org.limitset.io.internal.results.Result.Named;
import org.limitset.io.internal.results.Results;
import org.limitset.io.internal.study.StudyJson;
import org.limitset.io.internal.text.Json;

/** The one way to ask a model: a question's name, and study keys that take the place of the model's own. */
final class Questions {
    private Questions() {}

    /** Returns the text and tables of an answer, its JSON, its replicates' {@code draws} and each section's {@code doubts}. */
    static JsonNode answer(Model model, Study study, Request request, Replies replies) {
        String name = request.text("question");
        List<Ask<?, ?>> asks = Ask.by(model, study, List.of(name));
        if (asks.get(0).requests().isEmpty() && !request.flag("batch")) {
            throw new InputException("nothing is asked of '" + name + "'"
                    + (Double.isNaN(model.events().eventsPerYear())
                            ? " that undated rows can answer; set data.events-per-year in the fit"
                            : model.isJoint()
                                    ? "; give the years or other keys that ask for it"
                                    : " that one station, or peaks alone, can answer"));
        }
        int replicates = request.has("replicates")
                ? request.count("replicates")
                : request.count("fitted") > 0 && askedBefore(model, study, request) ? request.count("fitted") : 0;
        Results results = Results.of(model, asks, replicates, replies);
        results.replicates().ifPresent(all -> replies.warn(all.warnings()));
        ObjectNode reply = Columns.result(Summary.of(results), results.tables())
                .put("replicates", replicates)
                .put("conditions", model.change().conditions());
        reply.set("doubts", Json.array(results.sections(), section -> Json.texts(section.warnings())));
        List<Named> numbers = replicates == 0 ? List.of() : results.get(name).numbers();
        reply.set(
                "draws",
                Columns.json(
                        numbers.stream().map(Named::name).toList(),
                        k -> numbers.get(k).figure().draws().map(Draws::values).orElse(new double[0])));
        return reply.set("json", results.json());
    }

    /** Returns the model's study, with the request's keys in place of its own. */
    static Study study(Model model, Request request) {
        return StudyJson.read(StudyJson.write(model.study()).setAll(request.keys("study")));
    }

    /** Returns the model under the conditions that a request states. */
    static Model conditioned(Model model, Study study, Request request, Replies replies) {
        JsonNode keys = request.keys("study");
        Model under = model.under(new Conditions(
                keys.has("when") ? study.get(Keys.WHEN) : Map.of(),
                study.find(Keys.UPLIFT).filter(uplift -> keys.has("uplift"))));
        under.change().warnings().stream()
                .filter(warning -> !model.change().warnings().contains(warning))
                .forEach(replies::warn);
        return under;
    }

    /** Whether the model's own study asks all this too, perhaps by other names, so that its bootstrap covered it. */
    private static boolean askedBefore(Model model, Study study, Request request) {
        JsonNode own = StudyJson.write(model.study());
        JsonNode asked = StudyJson.write(study);
        return request.keys("study")
                .propertyStream()
                .allMatch(key -> unnamed(own, key.getKey()).containsAll(unnamed(asked, key.getKey())));
    }

    private static List<JsonNode> unnamed(JsonNode study, String key) {
        return new Request(study)
                .items(key).stream()
                        .map(item -> item instanceof ObjectNode keys ? keys.<JsonNode>without("name") : item)
                        .toList();
    }
}
