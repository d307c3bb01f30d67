package org.limitset.cli.serve;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import org.limitset.api.InputException;
import org.limitset.cli.serve.LoadedModels.Loaded;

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
            case "report" -> analyses.report(loaded.get(0));
            case "compare" -> analyses.compare(loaded);
            default -> ask(request, loaded.get(0));
        };
    }

    private JsonNode ask(Request request, Loaded loaded) {
        try {
            Questions questions = new Questions(request, replies, loaded);
            return switch (request.text("op")) {
                case "probability" -> questions.probability();
                case "probabilities" -> questions.probabilities();
                case "levels" -> questions.levels();
                case "design" -> questions.design();
                case "scenario" -> questions.scenario();
                case "footprint" -> questions.footprint();
                case "simulate" -> questions.simulate();
                default -> throw new IllegalArgumentException("there is no operation '" + request.text("op") + "'");
            };
        } catch (InputException e) {
            // The caller wrote no study, and a list only when asking many questions.
            String place = request.text("op").equals("probabilities") ? "^study: " : "^study: (\\w+\\[1](\\.|: ))?";
            throw new InputException(String.valueOf(e.getMessage()).replaceFirst(place, ""), e);
        }
    }
}
