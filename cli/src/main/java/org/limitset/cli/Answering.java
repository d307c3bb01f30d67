package org.limitset.cli;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import java.util.stream.Stream;
import org.limitset.cli.output.Summary;
import org.limitset.engine.Model;
import org.limitset.io.internal.results.Ask;
import org.limitset.io.internal.results.Results;
import org.limitset.io.internal.text.Json;
import picocli.CommandLine.Option;

/** What the commands that ask a saved model share: intervals, and printing as text or JSON. */
final class Answering {

    @Option(
            names = "--replicates",
            paramLabel = "N",
            description = "Bootstrap replicates for intervals (default: none).")
    private int count;

    @Option(names = "--json", description = "Print JSON instead.")
    private boolean json;

    /** Prints the answers to some questions, and then gives every warning. JSON shows a part of their results.json. */
    void print(Main main, Model model, List<? extends Ask<?, ?>> asks, String pointer) {
        Results results = Results.of(model, asks, count, new Progress(main.err()));
        main.out().print(json ? Json.text(part(results, pointer)) : Summary.of(results));
        main.warn(model.warnings());
        main.warn(results.warnings());
    }

    /** Each entry says its conditions, since the rest of results.json is not there to. */
    private static JsonNode part(Results results, String pointer) {
        JsonNode part = results.json().at(pointer);
        results.conditions()
                .ifPresent(words -> (part.isArray() ? part.valueStream() : Stream.of(part))
                        .forEach(entry -> ((ObjectNode) entry).put("conditions", words)));
        return part;
    }
}
