package org.limitset.cli.serve;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.lang.ref.SoftReference;
import java.nio.charset.StandardCharsets;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import org.limitset.engine.Model;
import org.limitset.io.internal.model.ModelJson;
import org.limitset.io.internal.model.Provenance;
import org.limitset.io.internal.model.Provenance.Input;
import org.limitset.io.internal.results.Ask;
import org.limitset.io.internal.results.Outcome;
import org.limitset.io.internal.results.Results;
import org.limitset.io.internal.results.Watcher;
import org.limitset.io.internal.study.Locations.Place;
import org.limitset.io.internal.study.StudyJson;
import org.limitset.io.internal.text.Json;

/**
 * The models that were used last. Any may be forgotten, since the client holds a handle that brings it back: its
 * {@code id}, its {@link Setup}, the text of its model.json and any {@link Origin}.
 */
final class LoadedModels {
    private static final int MOST = 32;

    private final Map<String, SoftReference<Loaded>> byId = new LinkedHashMap<>(MOST, 0.75f, true);

    /**
     * A model that can be asked.
     *
     * @param model the model
     * @param setup its plugins and threads
     * @param origin what it was fitted to; nothing if it was loaded, or an earlier release made its handle
     */
    record Loaded(Model model, Setup setup, Optional<Origin> origin) {

        List<Place> places() {
            return origin.map(Origin::places).orElse(List.of());
        }

        /** Answers without a bootstrap. A model with no origin goes by the name, and its events are its flows. */
        Outcome outcome(List<Ask<?, ?>> asks, String name) {
            String study = origin.map(Origin::study).orElseGet(() -> Json.text(StudyJson.write(model.study())));
            List<Input> inputs = origin.map(Origin::sources).orElse(List.of(Input.inMemory(name, Input.STUDY, study)));
            return Outcome.of(
                    Results.of(model, asks, 0, Watcher.NONE),
                    origin.map(from -> Frame.restored(from.frame()))
                            .orElse(model.events().flows()),
                    new Provenance(study, inputs, setup.limitset().plugins()),
                    origin.map(Origin::warnings).orElse(List.of()));
        }
    }

    /** Says that a model must be sent again. */
    static final class Forgotten extends RuntimeException {
        private static final long serialVersionUID = 1;
    }

    /** Keeps a model, and returns its handle. */
    ObjectNode keep(Loaded loaded, String json) {
        String id = UUID.randomUUID().toString();
        put(id, loaded);
        return loaded.setup()
                .json()
                .put("id", id)
                .put("json", json)
                .putPOJO("origin", loaded.origin().orElse(null));
    }

    /** Returns the models that a request is about. */
    List<Loaded> of(Request request, Replies replies) {
        if (request.has("saved")) {
            return request.items("saved").stream()
                    .map(handle -> restore(handle, replies))
                    .toList();
        }
        return request.texts("models").stream()
                .map(id -> Optional.ofNullable(byId.get(id))
                        .map(SoftReference::get)
                        .orElseThrow(Forgotten::new))
                .toList();
    }

    private Loaded restore(JsonNode json, Replies replies) {
        Request handle = new Request(json);
        Setup setup = Setup.of(handle, replies);
        Model model = ModelJson.read(
                handle.text("json").getBytes(StandardCharsets.UTF_8),
                setup.limitset(),
                Optional.empty(),
                replies::warn);
        Loaded loaded = new Loaded(
                model,
                setup,
                Optional.of(json.path("origin")).filter(JsonNode::isObject).map(Origin::of));
        put(handle.text("id"), loaded);
        return loaded;
    }

    private void put(String id, Loaded loaded) {
        byId.put(id, new SoftReference<>(loaded));
        if (byId.size() > MOST) {
            byId.remove(byId.keySet().iterator().next());
        }
    }
}
