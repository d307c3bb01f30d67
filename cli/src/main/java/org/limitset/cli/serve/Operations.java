package org.limitset.cli.serve;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import org.limitset.api.InputException;
import org.limitset.cli.serve.LoadedModels.Loaded;
import org.limitset.engine.Model;
import org.limitset.engine.study.Study;

/** All that a client can ask for. */
final class Operations {
    private final Replies replies;
    private final LoadedModels models = new LoadedModels();

    Operations(Replies replies) {
        this.replies = replies;
    }

    JsonNode perform(Request request) {
        replies.begin("working");
        List<Loaded> loaded = models.of(request, replies);
        Analyses analyses = new Analyses(request, replies, models);
        return switch (request.text("op")) {
            case "read" -> analyses.read();
            case "fit" -> analyses.fit();
            case "load" -> analyses.load();
            case "compare" -> analyses.compare(loaded);
            case "events" -> Checks.events(loaded.get(0));
            case "checks" ->
                Columns.result("", loaded.get(0).model().diagnostics().ofFit());
            case "report" -> Checks.report(loaded.get(0));
            case "ask", "simulate" -> ask(request, loaded.get(0).model());
            default -> throw new IllegalArgumentException("there is no operation '" + request.text("op") + "'");
        };
    }

    private JsonNode ask(Request request, Model own) {
        try {
            Study study = Questions.study(own, request);
            Model model = Questions.conditioned(own, study, request, replies);
            return request.has("question")
                    ? Questions.answer(model, study, request, replies)
                    : new EventSets(model, request, replies).simulate(study.scenarios());
        } catch (InputException e) {
            // The caller wrote no study, and a list only when asking many questions.
            String place = request.flag("batch") ? "^study: " : "^study: (\\w+\\[1](\\.|: ))?";
            throw new InputException(String.valueOf(e.getMessage()).replaceFirst(place, ""), e);
        }
    }
}
