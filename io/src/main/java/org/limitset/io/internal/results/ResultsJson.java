package org.limitset.io.internal.results;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import org.limitset.engine.study.Study;
import org.limitset.io.internal.model.SnapshotJson;
import org.limitset.io.internal.text.Json;
import org.limitset.io.internal.text.Keyword;

/** results.json. Every key is always there, but for the intervals and {@code bootstrap}, which a bootstrap adds. */
public final class ResultsJson {
    private static final int FORMAT = 1;

    /** These keep their places, and any others follow them. */
    private static final List<String> FIRST = List.of(
            "margins",
            "threshold",
            "fit",
            "network",
            "jointExtremes",
            "queries",
            "returnLevels",
            "totals",
            "designs",
            "scenarios",
            "footprints",
            "chi");

    private ResultsJson() {}

    static JsonNode of(Outcome outcome) {
        Study study = outcome.model().study();
        ObjectNode json = Json.object().put("format", FORMAT);
        json.set("warnings", Json.texts(outcome.warnings()));
        json.set("data", SnapshotJson.data(outcome.model().events()));
        FIRST.forEach(json::putNull);
        outcome.results()
                .replicates()
                .ifPresent(all -> json.putObject("bootstrap")
                        .put("replicates", all.count())
                        .put("failed", all.failures().size())
                        .put("block", study.bootstrap().block())
                        .put("refit", Keyword.of(study.bootstrap().refit()))
                        .put("correction", Keyword.of(study.bootstrap().correction()))
                        .put("seed", study.seed()));
        return json.setAll(outcome.results().json());
    }
}
